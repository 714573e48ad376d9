package org.mailjustify.mta;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.OpenDkim;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Scratch;
import org.mailjustify.rig.Sink;

/**
 * The mail server of example.org, joined to mailjustify by its sample, and the mail that it has
 * delivered. It has the user ann, signs with DKIM, and forwards team@example.org to another domain.
 */
abstract class Site implements AutoCloseable {
  static final int SIZE_LIMIT = 1_000_000;

  /** Every site's configuration of mailjustify. */
  static final String RULES =
      """
      [[rule]]
      recipient = "narrow@example.net"
      width = 60
      """;

  /** On loopback, as all is here, but none of the site's own addresses. */
  static final String FAR_AWAY = "127.0.0.2";

  final Sandbox machine = new Sandbox();
  final OpenDkim dkim = new OpenDkim();
  final int smtp = Ports.free();
  final int submission = Ports.free();
  private final Scratch folder = Scratch.create();
  private final Map<String, String> delivered = new ConcurrentHashMap<>();
  final Sink world = new Sink(message -> delivered.put(Letters.id(message), message));
  private Child server;
  private Child mailjustify;

  Site() throws IOException {}

  /** Writes the mail server's configuration, with or without the lines that the guide adds. */
  abstract void configure(int nextHop, boolean joined) throws IOException;

  /** Runs the mail server in the foreground. */
  abstract String daemon();

  /** Takes a message from a local program. */
  abstract String sendmailCommand();

  /** Makes the mail server try its waiting mail now. */
  abstract void flush() throws IOException;

  /** Makes mailjustify ready for mail. */
  abstract void up() throws IOException;

  void down() throws IOException {
    mailjustify.close();
  }

  /** Starts the mail server afresh. */
  final void start(boolean joined) throws IOException {
    start(world.port(), joined);
  }

  /** The same, with a next hop that passes mail on to the {@link #world}. */
  final void start(int nextHop, boolean joined) throws IOException {
    if (server != null) {
      server.kill();
      server.close();
    }
    machine.run(
        """
        mkdir -p /etc/ssl/private
        test -e /etc/ssl/private/mail.key ||
          openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=mail.example.org \\
            -keyout /etc/ssl/private/mail.key -out /etc/ssl/certs/mail.pem
        """);
    configure(nextHop, joined);
    server = machine.serve(daemon(), submission);
  }

  /** Starts one of our servers. */
  final void serve(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.addAll(List.of("--config", folder.write("mailjustify.toml", RULES)));
    mailjustify = Child.mailjustify(command.toArray(String[]::new)).awaitOutput("listening");
  }

  /** What our server has logged, once it has logged some text. */
  final String log(String text) {
    return mailjustify.awaitOutput(text).output();
  }

  /** Sends a message as a user who is away from home and logs in. */
  void submit(String message, String recipients) throws IOException {
    swaks(
        FAR_AWAY,
        message,
        submission,
        recipients,
        "--tls",
        "--auth=PLAIN",
        "-au",
        "ann",
        "-ap",
        "secret");
  }

  /** Sends a message as another server would, from an address on loopback. */
  final void receive(String client, String message, String recipient) throws IOException {
    swaks(client, message, smtp, recipient);
  }

  /** Hands over a message as a local program would. */
  final void sendmail(String message, String recipient) throws IOException {
    machine.run(
        sendmailCommand() + " -i -f ann@example.org -- " + recipient,
        message.replace("\r\n", "\n"));
  }

  /** Submits a message, and returns it as it was delivered. */
  final String pass(String message) throws IOException {
    submit(message, "bob@example.net");
    return delivered(Letters.id(message));
  }

  final boolean hasDelivered(String id) {
    return delivered.containsKey(id);
  }

  final String delivered(String id) {
    await("the delivery of " + id)
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofMinutes(1))
        .until(() -> hasDelivered(id));
    return delivered.get(id);
  }

  /** What the mail server has printed. */
  final String serverOutput() {
    return server.output();
  }

  @Override
  public final void close() throws IOException {
    try (folder;
        world;
        dkim;
        Child ours = mailjustify;
        Child theirs = server) {
      machine.close();
    }
  }

  final void swaks(String client, String message, int port, String recipients, String... options)
      throws IOException {
    Path data = folder.path().resolve("data");
    Files.writeString(data, message.replace("\r\n.", "\r\n..") + ".", ISO_8859_1);
    List<String> command = new ArrayList<>(List.of("swaks", "--server", Ports.address(port)));
    command.addAll(List.of("--local-interface", client, "--ehlo", "far.example.com"));
    command.addAll(List.of("--from", "ann@example.org", "--to=" + recipients));
    command.addAll(List.of("--data", "@" + data, "--no-data-fixup", "--suppress-data"));
    command.addAll(List.of(options));
    Child.run(new ProcessBuilder(command));
  }
}
