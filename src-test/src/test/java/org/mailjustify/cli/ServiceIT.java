package org.mailjustify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.rig.Letters.PROSE;
import static org.mailjustify.rig.Letters.letter;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;

/** The relay and the milter as processes: their start, their signals and their end. */
class ServiceIT {
  private final BlockingQueue<String> delivered = new LinkedBlockingQueue<>();
  private final int port = Ports.free();
  private final int metrics = Ports.free();

  @Test
  void sighupReloadsWithoutDroppingAConnection(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("mailjustify.toml"), "width = 50\n");
    try (Sink sink = new Sink(delivered::add);
        Child relay = relay(sink, "--config", file.toString(), "--style", "cubic");
        Sender sender = new Sender(port)) {
      assertThat(resultHeader(sender)).contains("50", "cubic");

      Files.writeString(file, "width = 60\nstyle = \"email\"\n");
      relay.signal("HUP");
      relay.awaitOutput("reloaded");
      assertThat(resultHeader(sender)).contains("60", "cubic");

      Files.writeString(file, "width = 40\nwidht = 40\n");
      relay.signal("HUP");
      assertThat(relay.awaitOutput("keeping the old settings").output()).contains(file + ":2");
      assertThat(resultHeader(sender)).contains("60");

      Files.writeString(file, "width = 40\n[relay]\ntls-certificate = \"" + file + ".pem\"\n");
      relay.signal("HUP");
      relay.awaitOutput(file + ".pem");
      assertThat(resultHeader(sender)).contains("60");
    }
  }

  @Test
  void sigtermTurnsUnhealthyAndFinishesTheMessageInFlight() throws Exception {
    try (Sink sink = new Sink(delivered::add);
        Child relay = relay(sink, "--metrics-listen", Ports.address(metrics));
        Sender sender = new Sender(port)) {
      assertThat(get("/health").getResponseCode()).isEqualTo(200);
      sender.command("MAIL FROM:<ann@example.org>");
      sender.command("RCPT TO:<bob@example.net>");
      sender.command("DATA");

      relay.signal("TERM");
      relay.awaitOutput("stopping");
      assertThat(get("/health").getResponseCode()).isEqualTo(503);
      assertThat(new String(get("/metrics").getInputStream().readAllBytes(), UTF_8))
          .contains("mailjustify_open_connections 1.0");

      assertThat(sender.command(letter("last", PROSE) + ".")).startsWith("250");
      assertThat(relay.awaitExit()).isZero();
      assertThat(delivered).hasSize(1);
    }
  }

  @Test
  void theMilterNamesThePortThatItTookAndHeedsBothSignals() throws Exception {
    try (Child milter = Child.mailjustify("milter", "--listen", "127.0.0.1:0")) {
      String line = milter.awaitOutput("milter listening on 127.0.0.1:").output().strip();
      assertThat(Ports.isOpen(Integer.parseInt(line.replaceAll("(?s).*:", "")))).isTrue();

      milter.signal("HUP");
      milter.awaitOutput("reloaded").signal("TERM");
      assertThat(milter.awaitExit()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "milter --listen %s",
        "relay --next-hop 127.0.0.1:1 --listen %s --metrics-listen 127.0.0.1:0",
        "milter --listen 127.0.0.1:0 --metrics-listen %s"
      })
  void aPortInUseIsOneClearLine(String command) throws IOException {
    try (ServerSocket taken = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        Child server =
            Child.mailjustify(command.formatted(Ports.address(taken.getLocalPort())).split(" "))) {
      assertThat(server.awaitExit()).isEqualTo(1);
      assertThat(server.output()).hasLineCount(1).contains(Ports.address(port), "in use");
    }
  }

  @Test
  void aRelayWithoutANextHopIsWrongUsage() throws IOException {
    try (Child relay = Child.mailjustify("relay", "--listen", "127.0.0.1:0")) {
      assertThat(relay.awaitExit()).isEqualTo(2);
      assertThat(relay.output()).hasLineCount(1).contains("next-hop");
    }
  }

  private Child relay(Sink sink, String... flags) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("relay", "--listen", Ports.address(port)));
    arguments.addAll(List.of("--next-hop", Ports.address(sink.port())));
    arguments.addAll(List.of(flags));
    return Child.mailjustify(arguments.toArray(String[]::new)).awaitOutput("listening");
  }

  private String resultHeader(Sender sender) throws IOException {
    sender.send("ann@example.org", "bob@example.net", letter("one", PROSE));
    return delivered
        .remove()
        .lines()
        .filter(line -> line.startsWith("X-Justified"))
        .findAny()
        .orElseThrow();
  }

  private HttpURLConnection get(String path) throws IOException {
    URI uri = URI.create("http://" + Ports.address(metrics) + path);
    return (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
  }
}
