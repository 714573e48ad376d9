package org.mailjustify.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mailjustify.server.Address;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Table;

/** The HTTP server for {@code /metrics} and {@code /health}. */
public final class Metrics implements AutoCloseable {
  public static final Setting<Optional<Address.Tcp>> LISTEN =
      new Setting<>(
          "listen",
          Address.OPTIONAL_TCP,
          "",
          "Where to serve /metrics and /health over HTTP. When empty, they are not served.");

  /** The {@code [metrics]} table of the configuration. */
  public static final Table TABLE = new Table("metrics", List.of(LISTEN));

  private final HTTPServer server;
  private final Address address;
  private final Observer observer;
  private final AtomicBoolean healthy;

  private Metrics(HTTPServer server, Address address, Observer observer, AtomicBoolean healthy) {
    this.server = server;
    this.address = address;
    this.observer = observer;
    this.healthy = healthy;
  }

  /**
   * Starts to serve, as yet unhealthy.
   *
   * @throws IOException with a message for the user, which names the address and the cause
   */
  public static Metrics start(Address.Tcp address) throws IOException {
    PrometheusRegistry registry = new PrometheusRegistry();
    Meters meters = new Meters(registry);
    AtomicBoolean healthy = new AtomicBoolean();
    try {
      HTTPServer server =
          HTTPServer.builder()
              .inetAddress(address.resolve().getAddress())
              .port(address.port())
              .registry(registry)
              .registerHealthHandler(false) // the library's own is healthy even as we drain
              .defaultHandler(exchange -> answer(exchange, healthy.get() && meters.hasRoom()))
              .buildAndStart();
      return new Metrics(
          server, new Address.Tcp(address.host(), server.getPort()), meters, healthy);
    } catch (IOException e) {
      throw new IOException("cannot serve metrics on " + address + ": " + e.getMessage(), e);
    }
  }

  /** Where it listens, with the port that it took if it was given 0. */
  public Address address() {
    return address;
  }

  /** What a server tells of its work. */
  public Observer observer() {
    return observer;
  }

  /** Says whether the server takes new mail, as far as it has room. */
  public void healthy(boolean takesMail) {
    healthy.set(takesMail);
  }

  @Override
  public void close() {
    server.close();
  }

  private static void answer(HttpExchange exchange, boolean healthy) throws IOException {
    if (!"/health".equals(exchange.getRequestURI().getPath())) {
      send(exchange, HttpURLConnection.HTTP_NOT_FOUND, "Try /metrics or /health.\n");
    } else if (healthy) {
      send(exchange, HttpURLConnection.HTTP_OK, "ok\n");
    } else {
      send(exchange, HttpURLConnection.HTTP_UNAVAILABLE, "not taking mail\n");
    }
  }

  private static void send(HttpExchange exchange, int status, String text) throws IOException {
    try (exchange) {
      byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : text.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
