package org.mailjustify.postfix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;

/** Postfix and our jar, joined by one of the samples, and the mail that they have delivered. */
final class Deployment implements AutoCloseable {
  enum Way {
    MILTER,
    CONTENT_FILTER,
    PROXY_FILTER
  }

  final Postfix postfix;
  Child mailjustify;
  private final Map<String, String> delivered = new ConcurrentHashMap<>();
  private final List<String> command = new ArrayList<>();
  private final int back = Ports.free();
  private final Sink sink;

  /** The flags are for mailjustify, and the settings for Postfix. */
  Deployment(Way way, List<String> flags, String... settings) throws IOException {
    Postfix.require();
    int port = Ports.free();
    command.addAll(
        way == Way.MILTER
            ? List.of("milter")
            : List.of("relay", "--next-hop", Ports.address(back)));
    command.addAll(List.of("--listen", Ports.address(port)));
    command.addAll(flags);
    start();
    sink = new Sink(message -> delivered.put(Letters.id(message), message));
    postfix =
        switch (way) {
          case MILTER -> Postfix.withMilter(port, sink.port(), settings);
          case CONTENT_FILTER -> Postfix.withContentFilter(port, back, sink.port(), settings);
          case PROXY_FILTER -> Postfix.withProxyFilter(port, back, sink.port(), settings);
        };
  }

  void start() throws IOException {
    mailjustify = Child.mailjustify(command.toArray(String[]::new)).awaitOutput("listening");
  }

  void submit(String message) throws IOException {
    try (Sender sender = new Sender(postfix.port())) {
      sender.send("ann@example.org", "bob@example.net", message);
    }
  }

  /** Submits a message as a client with these attributes of XCLIENT. */
  void submitFrom(String client, String message) throws IOException {
    try (Sender sender = new Sender(postfix.port())) {
      sender.command("XCLIENT " + client);
      sender.command("EHLO far.test");
      sender.send("ann@example.org", "bob@example.net", message);
    }
  }

  void sendmail(String message) throws IOException {
    postfix.sendmail(
        "ann@example.org", "bob@example.net", message.replace("\r\n", "\n").getBytes(ISO_8859_1));
  }

  /** Runs commands that name the services as the samples do. */
  void administer(String commands) throws IOException {
    postfix.administer(commands.replace("127.0.0.1:10026/", Ports.address(back) + "/"));
  }

  /** Submits a message, and returns it as it was delivered. */
  String pass(String message) throws IOException {
    submit(message);
    return delivered(Letters.id(message));
  }

  String delivered(String id) {
    return await()
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofMinutes(1))
        .until(() -> delivered.get(id), message -> message != null);
  }

  @Override
  public void close() throws IOException {
    try (sink;
        postfix) {
      mailjustify.close();
    }
  }
}
