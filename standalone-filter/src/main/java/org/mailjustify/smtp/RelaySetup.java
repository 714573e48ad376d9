package org.mailjustify.smtp;

import static org.mailjustify.smtp.RelaySettings.HOSTNAME;
import static org.mailjustify.smtp.RelaySettings.LISTEN;
import static org.mailjustify.smtp.RelaySettings.MAX_CONNECTIONS;
import static org.mailjustify.smtp.RelaySettings.NEXT_HOP;
import static org.mailjustify.smtp.RelaySettings.NEXT_HOP_CA;
import static org.mailjustify.smtp.RelaySettings.NEXT_HOP_TLS;
import static org.mailjustify.smtp.RelaySettings.REQUIRE_TLS;
import static org.mailjustify.smtp.RelaySettings.TIMEOUT;
import static org.mailjustify.smtp.RelaySettings.TLS;
import static org.mailjustify.smtp.RelaySettings.TLS_CERTIFICATE;
import static org.mailjustify.smtp.RelaySettings.TLS_KEY;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mailjustify.server.Address;
import org.mailjustify.server.ConnectionLimits;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.smtp.tls.Tls;

/**
 * The relay's settings, found to agree with one another and with their files read. A connection
 * keeps the one that it began with.
 */
record RelaySetup(
    Settings settings,
    Address.Tcp nextHop,
    String hostname,
    Optional<Tls> clientTls,
    Optional<Tls> nextHopTls) {

  /** Reads the files that the settings name. A mistake is an {@link IllegalArgumentException}. */
  static RelaySetup of(Settings settings) {
    List<String> mistakes = new ArrayList<>();
    return read(settings, mistakes)
        .orElseThrow(() -> new IllegalArgumentException(String.join("; ", mistakes)));
  }

  /** Either the setup, or nothing and at least one more mistake. */
  static Optional<RelaySetup> read(Settings settings, List<String> mistakes) {
    Optional<Address.Tcp> nextHop = settings.get(NEXT_HOP);
    if (nextHop.isEmpty()) {
      mistakes.add("next-hop is not set: give --next-hop HOST:PORT, or set it under [relay]");
    } else if (nextHop.get().port() == 0) {
      mistakes.add("next-hop needs a port other than 0");
    } else if (nextHop.get().equals(settings.get(LISTEN))) {
      mistakes.add("next-hop is the relay's own address, " + nextHop.get());
    }
    Optional<Tls> clientTls = clientTls(settings, mistakes);
    Optional<Tls> nextHopTls = nextHop.flatMap(server -> nextHopTls(settings, server, mistakes));
    if (!mistakes.isEmpty()) {
      return Optional.empty();
    }
    String hostname = settings.get(HOSTNAME).orElseGet(RelaySetup::machineName);
    return nextHop.map(hop -> new RelaySetup(settings, hop, hostname, clientTls, nextHopTls));
  }

  <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  ConnectionLimits limits() {
    return new ConnectionLimits(get(MAX_CONNECTIONS), get(TIMEOUT));
  }

  /** TLS for clients, if it begins in this way. */
  Optional<Tls> clientTls(Tls.Mode mode) {
    return clientTls.filter(tls -> tls.mode() == mode);
  }

  private static Optional<Tls> clientTls(Settings settings, List<String> mistakes) {
    Optional<Path> certificate = settings.get(TLS_CERTIFICATE);
    if (certificate.isEmpty()) {
      if (settings.get(TLS) == Tls.Mode.IMPLICIT
          || settings.get(TLS_KEY).isPresent()
          || settings.get(REQUIRE_TLS)) {
        mistakes.add("TLS for clients needs tls-certificate");
      }
      return Optional.empty();
    }
    try {
      Path key = settings.get(TLS_KEY).orElse(certificate.get());
      return Optional.of(Tls.asServer(settings.get(TLS), certificate.get(), key));
    } catch (IOException e) {
      mistakes.add("tls-certificate and tls-key: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** TLS to the next hop, if it begins in this way. */
  Optional<Tls> nextHopTls(Tls.Mode mode) {
    return nextHopTls.filter(tls -> tls.mode() == mode);
  }

  private static Optional<Tls> nextHopTls(
      Settings settings, Address.Tcp server, List<String> mistakes) {
    Tls.Mode mode = settings.get(NEXT_HOP_TLS);
    if (mode == Tls.Mode.NONE) {
      if (settings.get(NEXT_HOP_CA).isPresent()) {
        mistakes.add("next-hop-ca needs next-hop-tls, or mail would go in clear");
      }
      return Optional.empty();
    }
    try {
      return Optional.of(Tls.asClient(mode, server, settings.get(NEXT_HOP_CA)));
    } catch (IOException e) {
      mistakes.add("next-hop-ca: " + e.getMessage());
      return Optional.empty();
    }
  }

  private static String machineName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "localhost";
    }
  }
}
