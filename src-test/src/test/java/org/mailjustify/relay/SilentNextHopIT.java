package org.mailjustify.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.LoopbackServer;
import org.mailjustify.rig.Ports;

/** A next hop that takes connections and never greets. */
class SilentNextHopIT {
  private final int port = Ports.free();
  private final int metrics = Ports.free();

  @Test
  void healthFollowsTheFreePlacesAndStoppingCutsNobodyOff() throws IOException {
    try (LoopbackServer silent =
            new LoopbackServer(relay -> relay.getInputStream().readAllBytes());
        Child relay =
            Child.mailjustify(
                    "relay",
                    "--listen=" + Ports.address(port),
                    "--next-hop=" + Ports.address(silent.port()),
                    "--metrics-listen=" + Ports.address(metrics),
                    "--max-connections=1")
                .awaitOutput("listening")) {
      Socket impatient = connect();
      awaitHealth(503);
      impatient.close();
      awaitHealth(200);

      try (Socket patient = connect()) {
        awaitHealth(503);
        relay.signal("TERM");
        assertThat(new String(patient.getInputStream().readAllBytes(), ISO_8859_1))
            .startsWith("421 4.3.2 Shutting down");
      }
      assertThat(relay.awaitExit()).isZero();
      assertThat(relay.output()).doesNotContain("cutting off");
    }
  }

  private Socket connect() throws IOException {
    return new Socket(InetAddress.getLoopbackAddress(), port);
  }

  private void awaitHealth(int status) {
    await().atMost(Duration.ofMinutes(1)).until(() -> health() == status);
  }

  private int health() throws IOException {
    URI page = URI.create("http://" + Ports.address(metrics) + "/health");
    HttpURLConnection request = (HttpURLConnection) page.toURL().openConnection(Proxy.NO_PROXY);
    try {
      return request.getResponseCode();
    } finally {
      request.disconnect();
    }
  }
}
