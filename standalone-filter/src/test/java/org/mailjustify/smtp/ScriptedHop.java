package org.mailjustify.smtp;

import static org.awaitility.Awaitility.await;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;

/** A next hop that records raw bytes, accepts everything, and does otherwise where told to. */
final class ScriptedHop implements AutoCloseable {
  /** Cues for {@link #on}, beside the beginnings of commands. */
  static final String GREETING = "(greeting)";

  static final String FINAL_DOT = "(final dot)";

  /** What to do in place of the usual reply. */
  interface Action {
    void perform(Peer relay) throws Exception;
  }

  static final Action HANG_UP = Peer::close;

  final List<String> commands = new CopyOnWriteArrayList<>();

  /** Each as on the wire, without its final dot. */
  final List<String> messages = new CopyOnWriteArrayList<>();

  /** What had come of each message whose connection ended before the final dot. */
  final List<String> fragments = new CopyOnWriteArrayList<>();

  final AtomicInteger connections = new AtomicInteger();

  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Map<String, Action> script = new ConcurrentHashMap<>();

  private final Thread acceptor;

  ScriptedHop() throws IOException {
    offer("PIPELINING", "8BITMIME");
    acceptor = background(this::accept);
  }

  int port() {
    return server.getLocalPort();
  }

  void offer(String... extensions) {
    on("EHLO", "250-hop.test\r\n250-" + String.join("\r\n250-", extensions) + "\r\n250 HELP");
  }

  void on(String cue, String reply) {
    on(cue, relay -> relay.write(reply + "\r\n"));
  }

  void on(String cue, Action action) {
    script.put(cue, action);
  }

  void asUsual(String cue) {
    script.remove(cue);
  }

  void speakTls(String mode, SSLContext context) {
    if (mode.equals("implicit")) {
      on(
          GREETING,
          relay -> {
            relay.startTls(context, false);
            relay.write("220 hop.test ready\r\n");
          });
    } else {
      offer("STARTTLS");
      on(
          "STARTTLS",
          relay -> {
            offer("DSN");
            relay.write("220 go on\r\n554 forged in clear\r\n");
            relay.startTls(context, false);
          });
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    // The port stays open until the thread that waits on it has woken.
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(1))
        .until(() -> !acceptor.isAlive());
  }

  private Void accept() throws IOException {
    while (true) {
      Socket socket = server.accept();
      connections.incrementAndGet();
      background(() -> serve(new Peer(socket)));
    }
  }

  private Void serve(Peer relay) throws Exception {
    try (relay) {
      answer(relay, GREETING, "220 hop.test ready");
      while (true) {
        String command = relay.line();
        commands.add(command);
        if (!command.equals("DATA")) {
          answer(relay, command, command.equals("QUIT") ? "221 hop bye" : "250 hop ok");
        } else if (answer(relay, command, "354 hop listens")) {
          readMessage(relay);
          answer(relay, FINAL_DOT, "250 hop queued it");
        }
      }
    }
  }

  private void readMessage(Peer relay) throws IOException {
    StringBuilder wire = new StringBuilder("\r\n");
    try {
      relay.readThrough("\r\n.\r\n", wire);
    } catch (EOFException e) {
      fragments.add(wire.substring(2));
      throw e;
    }
    messages.add(wire.substring(2, wire.length() - 3));
  }

  /** Returns whether the usual reply was given. */
  private boolean answer(Peer relay, String cue, String usual) throws Exception {
    for (Map.Entry<String, Action> line : script.entrySet()) {
      if (cue.startsWith(line.getKey())) {
        line.getValue().perform(relay);
        return false;
      }
    }
    relay.write(usual + "\r\n");
    return true;
  }

  /** The work ends with the exception of a closed socket, which the task swallows. */
  private static Thread background(Callable<Void> work) {
    Thread thread = new Thread(new FutureTask<>(work));
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
