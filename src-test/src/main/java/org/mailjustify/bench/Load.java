package org.mailjustify.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Corpus;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Requires;

/** Postfix's smtp-source and smtp-sink, with 16 clients and 2.5 KB of prose in each message. */
final class Load implements AutoCloseable {
  static final String MESSAGE = new Corpus().letter(2500);

  private final String source = Requires.program("smtp-source");
  private final int sinkPort = Ports.free();
  private final Path file;
  private final Child sink;

  Load(Path scratch) throws IOException {
    file =
        Files.writeString(scratch.resolve("load.eml"), MESSAGE.replace("\r\n", "\n"), ISO_8859_1);
    List<String> command = new ArrayList<>(List.of(Requires.program("smtp-sink")));
    if ("root".equals(System.getProperty("user.name"))) {
      command.addAll(List.of("-u", "nobody"));
    }
    command.addAll(List.of(Ports.address(sinkPort), "1024"));
    sink = Child.start(new ProcessBuilder(command)).awaitPort(sinkPort);
  }

  int sinkPort() {
    return sinkPort;
  }

  /** Sends over connections that stay open, and returns the messages a second. */
  double send(int port, int count) throws IOException {
    return run(port, count, List.of("-d"));
  }

  /** Sends each message over a connection of its own, and returns the messages a second. */
  double sendSingly(int port, int count) throws IOException {
    return run(port, count, List.of());
  }

  /** A filter that passed the load on untouched would look fast. */
  static void requireRewritten(Child server) throws IOException {
    String log = server.output();
    if (!log.contains("outcome=rewritten") || log.contains("outcome=unchanged")) {
      throw new IOException("the load was not justified:\n" + log.lines().limit(5).toList());
    }
  }

  @Override
  public void close() {
    sink.close();
  }

  private double run(int port, int count, List<String> flags) throws IOException {
    List<String> command = new ArrayList<>(List.of(source, "-s", "16", "-m", "" + count));
    command.addAll(flags);
    command.addAll(List.of("-M", "client.test", "-f", "ann@example.org", "-t", "bob@example.net"));
    command.addAll(List.of("-F", file.toString(), Ports.address(port)));
    long start = System.nanoTime();
    try (Child clients = Child.start(new ProcessBuilder(command))) {
      if (clients.awaitExit(Duration.ofMinutes(30)) != 0) {
        throw new IOException("smtp-source failed: " + clients.output());
      }
      return count / Trial.secondsSince(start);
    }
  }
}
