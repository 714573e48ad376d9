package org.mailjustify.server;

import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mailjustify.settings.Syntax;

/** Where a server listens, as a user writes it. Its {@code toString} gives that form back. */
public sealed interface Address {
  /** {@code HOST:PORT} or {@code [::1]:PORT}. */
  Syntax<Tcp> TCP =
      new Syntax<>("HOST:PORT", "an address such as 127.0.0.1:10025", List.of(), Tcp::parse);

  /** As {@link #TCP}, or nothing. */
  Syntax<Optional<Tcp>> OPTIONAL_TCP =
      new Syntax<>(
          TCP.label(),
          "an address such as 127.0.0.1:2525",
          List.of(),
          text -> text.isEmpty() ? Optional.empty() : Optional.of(Tcp.parse(text)));

  /** As {@link #TCP}, or {@code unix:PATH}. */
  Syntax<Address> TCP_OR_UNIX =
      new Syntax<>(
          "HOST:PORT|unix:PATH",
          "an address such as 127.0.0.1:8890 or unix:/run/mailjustify/milter.sock",
          List.of(),
          text -> text.startsWith(Unix.SCHEME) ? Unix.parse(text) : Tcp.parse(text));

  /** The cause of an UnsupportedAddressTypeException, which names none. */
  String NO_IPV6 = "IPv6 is not available";

  /** Looks the address up, afresh each time. */
  SocketAddress resolve() throws UnknownHostException;

  /**
   * A host's name or number, without brackets, and a port. Listening on port 0 takes a free one.
   */
  record Tcp(String host, int port) implements Address {
    private static final Pattern FORM =
        Pattern.compile("(?:\\[([\\w:.%]+)]|([\\w.-]+)):(\\d{1,5})");

    private static Tcp parse(String text) {
      Matcher form = FORM.matcher(text);
      if (!form.matches() || Integer.parseInt(form.group(3)) > 65_535) {
        throw new IllegalArgumentException();
      }
      String host = form.group(1) != null ? form.group(1) : form.group(2);
      return new Tcp(host, Integer.parseInt(form.group(3)));
    }

    @Override
    public InetSocketAddress resolve() throws UnknownHostException {
      InetSocketAddress resolved = new InetSocketAddress(host, port);
      if (resolved.isUnresolved()) {
        throw new UnknownHostException("unknown host " + host);
      }
      return resolved;
    }

    @Override
    public String toString() {
      return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
  }

  /** A Unix domain socket. */
  record Unix(Path path) implements Address {
    private static final String SCHEME = "unix:";

    private static Unix parse(String text) {
      if (text.equals(SCHEME)) {
        throw new IllegalArgumentException();
      }
      return new Unix(Path.of(text.substring(SCHEME.length())));
    }

    @Override
    public UnixDomainSocketAddress resolve() {
      return UnixDomainSocketAddress.of(path);
    }

    @Override
    public String toString() {
      return SCHEME + path;
    }
  }
}
