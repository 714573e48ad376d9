package org.mailjustify.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;

class SigtermIT {
  @Test
  void messageInFlightIsFinished() throws IOException {
    List<String> delivered = new CopyOnWriteArrayList<>();
    int port = Ports.free();
    try (Sink sink = new Sink(delivered::add);
        Child relay =
            Child.mailjustify(
                    "relay",
                    "--listen",
                    Ports.address(port),
                    "--next-hop",
                    Ports.address(sink.port()))
                .awaitPort(port);
        Sender sender = new Sender(port)) {
      sender.command("MAIL FROM:<ann@example.org>");
      sender.command("RCPT TO:<bob@example.net>");
      sender.command("DATA");

      relay.signal("TERM");
      await().atMost(Duration.ofMinutes(1)).until(() -> !Ports.isOpen(port));

      assertThat(sender.command("Subject: late\r\n\r\nJust in time.\r\n.")).startsWith("250");
      assertThat(relay.awaitExit()).isZero();
      assertThat(delivered).singleElement().asString().endsWith("Just in time.\r\n");
      assertThat(relay.output()).contains("reply=250");
    }
  }
}
