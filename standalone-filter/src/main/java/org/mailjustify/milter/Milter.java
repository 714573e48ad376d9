package org.mailjustify.milter;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.List;
import org.mailjustify.server.Address;
import org.mailjustify.server.Connection;
import org.mailjustify.server.ConnectionLimits;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Listener;
import org.mailjustify.server.Networks;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Syntax;
import org.mailjustify.settings.Table;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The milter as a server: its settings, and a {@link MilterSession} for each connection. */
public final class Milter implements AutoCloseable {
  static final Setting<Address> LISTEN =
      new Setting<>(
          "listen",
          Address.TCP_OR_UNIX,
          "127.0.0.1:10027",
          "Where the milter waits for the mail server.");

  static final Setting<Networks> NETWORKS =
      new Setting<>(
          "networks",
          Networks.SYNTAX,
          Networks.LOOPBACK,
          "SMTP clients whose mail is outbound even without AUTH. Other mail is left alone.");

  // Postfix is silent for as long as its client takes to send a message. Libmilter also waits 2h.
  static final Setting<Duration> TIMEOUT =
      new Setting<>(
          "timeout", ConnectionLimits.TIME, "2h", "How long the mail server may keep us waiting.");

  static final Setting<Integer> MAX_CONNECTIONS =
      new Setting<>(
          "max-connections",
          Syntax.range(1, 10_000),
          "512",
          "Connections served at once. The mail server opens one for each of its SMTP clients.");

  /** The {@code [milter]} table. */
  public static final Table TABLE =
      new Table("milter", List.of(LISTEN, NETWORKS, TIMEOUT, MAX_CONNECTIONS));

  private static final Logger LOG = LoggerFactory.getLogger(Milter.class);

  private final MilterProtocol protocol;
  private final Address requested;
  private final Listener listener;

  private Milter(Settings first, Filter filter) throws IOException {
    protocol = new MilterProtocol(filter, first.get(NETWORKS));
    requested = first.get(LISTEN);
    listener = Listener.start(requested, limits(first), filter.observer(), protocol);
  }

  /**
   * Starts a milter with the settings of {@link #TABLE}.
   *
   * @throws IOException if it cannot listen, with a message for the user
   */
  public static Milter start(Settings settings, Filter filter) throws IOException {
    return new Milter(settings, filter);
  }

  /** Where it listens, with the port that it took if it was given 0. */
  public Address address() {
    return listener.address();
  }

  /** Takes new settings, without dropping a connection. */
  public void reload(Settings next) {
    if (!next.get(LISTEN).equals(requested)) {
      LOG.warn("a new listen address needs a restart; still listening on {}", address());
    }
    protocol.networks = next.get(NETWORKS);
    listener.limit(limits(next));
  }

  /** Stops listening, and returns when the messages in flight are finished. */
  @Override
  public void close() {
    listener.close();
  }

  private static ConnectionLimits limits(Settings settings) {
    return new ConnectionLimits(settings.get(MAX_CONNECTIONS), settings.get(TIMEOUT));
  }

  private static final class MilterProtocol implements Listener.Protocol {
    private final Filter filter;
    private volatile Networks networks;

    MilterProtocol(Filter filter, Networks networks) {
      this.filter = filter;
      this.networks = networks;
    }

    @Override
    public void serve(Connection server) throws IOException {
      try (MilterSession session =
          new MilterSession(Streams.from(server), Streams.to(server), filter, this::isListed)) {
        boolean wasBusy = false;
        while (session.step()) {
          if (wasBusy && !session.inFlight() && server.stopping()) {
            return;
          }
          wasBusy = session.inFlight();
          server.busy(wasBusy);
        }
      } catch (ProtocolException e) {
        LOG.warn("hung up on a client that broke the milter protocol: {}", e.getMessage());
      }
    }

    /** The protocol has no word for "busy". Hung up on, the mail server takes us to be down. */
    @Override
    public void refuse(Connection server) {
      LOG.warn("turned the mail server away: max-connections is reached");
    }

    private boolean isListed(InetAddress client) {
      return networks.contains(client);
    }
  }
}
