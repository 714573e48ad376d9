package org.mailjustify.smtp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.mailjustify.server.Address;
import org.mailjustify.server.Connection;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Listener;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Table;
import org.mailjustify.smtp.tls.Tls;
import org.mailjustify.smtp.wire.Reply;
import org.mailjustify.smtp.wire.SmtpWriter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The SMTP relay. Each client gets a connection of its own to the next hop and hears that server's
 * replies, so a message is accepted only when the next hop has it.
 */
public final class Relay implements AutoCloseable {
  /** The {@code [relay]} table. */
  public static final Table TABLE = new Table("relay", RelaySettings.ALL);

  private static final Logger LOG = LoggerFactory.getLogger(Relay.class);

  private final Filter filter;
  private final Address requested;
  private final Listener listener;
  private volatile RelaySetup setup;

  Relay(RelaySetup first, Filter filter) throws IOException {
    this.filter = filter;
    setup = first;
    requested = first.get(RelaySettings.LISTEN);
    listener = Listener.start(requested, first.limits(), filter.observer(), new Smtp());
  }

  /**
   * Starts a relay with the settings of {@link #TABLE}.
   *
   * @throws IllegalArgumentException naming the {@link #mistakes}, if there are any
   * @throws IOException if it cannot listen, with a message for the user
   */
  public static Relay start(Settings settings, Filter filter) throws IOException {
    return new Relay(RelaySetup.of(settings), filter);
  }

  /** Starts a relay with default settings but for its two addresses, each {@code HOST:PORT}. */
  public static Relay start(String listen, String nextHop, Filter filter) throws IOException {
    return start(
        Settings.DEFAULTS.with(RelaySettings.LISTEN, listen).with(RelaySettings.NEXT_HOP, nextHop),
        filter);
  }

  /** What no single value shows: a missing next hop, keys that disagree, unusable PEM files. */
  public static List<String> mistakes(Settings settings) {
    List<String> mistakes = new ArrayList<>();
    RelaySetup.read(settings, mistakes);
    return List.copyOf(mistakes);
  }

  /** Where it listens, with the port that it took if it was given 0. */
  public Address.Tcp address() {
    return (Address.Tcp) listener.address();
  }

  /** Where it sends mail. */
  public Address.Tcp nextHop() {
    return setup.nextHop();
  }

  /**
   * Takes new settings and reads the PEM files again, for connections yet to come.
   *
   * @throws IllegalArgumentException naming the {@link #mistakes}; nothing has then changed
   */
  public void reload(Settings settings) {
    RelaySetup next = RelaySetup.of(settings);
    if (!next.get(RelaySettings.LISTEN).equals(requested)) {
      LOG.warn("a new listen address needs a restart; still listening on {}", address());
    }
    setup = next;
    listener.limit(next.limits());
  }

  /** Stops listening, and returns when the messages in flight are finished. */
  @Override
  public void close() {
    listener.close();
  }

  private final class Smtp implements Listener.Protocol {
    @Override
    public void serve(Connection connection) throws IOException {
      RelaySetup current = setup;
      new SmtpSession(new Client(connection, current), current, filter).run();
    }

    @Override
    public void refuse(Connection connection) throws IOException {
      // Under implicit TLS nothing can be said without a handshake, which is the work we refuse.
      if (setup.clientTls(Tls.Mode.IMPLICIT).isEmpty()) {
        SmtpWriter output = new SmtpWriter(connection::write);
        Reply.TOO_MANY_CLIENTS.writeTo(output);
        output.flush();
      }
    }
  }
}
