package org.mailjustify.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.mailjustify.bench.Scoreboard.Unit;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Corpus;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Sender;

/** The resident size of each server, as the launcher starts it and as Linux counts it. */
final class FootprintRows {
  private static final long LARGEST_PEAK = 128;

  private final Trial trial;
  private final Scoreboard board;

  FootprintRows(Trial trial) {
    this.trial = trial;
    this.board = trial.board();
  }

  void resident() throws Exception {
    if (!Files.exists(Path.of("/proc/self/status"))) {
      throw Requires.missing("there is no /proc");
    }
    try (Load load = new Load(trial.scratch())) {
      relay(load);
      milter(load);
    }
  }

  private void relay(Load load) throws Exception {
    int port = Ports.free();
    String nextHop = Ports.address(load.sinkPort());
    try (Child relay = start("relay", "--listen", Ports.address(port), "--next-hop", nextHop)) {
      measure("relay", relay, load, port);
    }
  }

  private void milter(Load load) throws Exception {
    int port = Ports.free();
    try (Postfix postfix = Postfix.withMilter(port, load.sinkPort());
        Child milter = start("milter", "--listen", Ports.address(port))) {
      measure("milter", milter, load, postfix.port());
    }
  }

  private void measure(String name, Child server, Load load, int port) throws Exception {
    size(name + ", idle", server, "VmRSS").withoutTarget();
    load.send(port, trial.amount(40_000));
    size(name + ", peak under load", server, "VmHWM").atMost(LARGEST_PEAK);

    String large = new Corpus().letter(trial.amount(60_000_000));
    try (Sender sender = new Sender(port)) {
      sender.send("ann@example.org", "bob@example.net", large);
    }
    await().until(() -> server.output().matches("(?s).* bytes=\\d{7}.*"));
    Load.requireRewritten(server);
    size(name + ", peak with 60 MB of prose", server, "VmHWM").withoutTarget();
    Thread.sleep(Duration.ofSeconds(trial.amount(60)));
    size(name + ", a minute later", server, "VmRSS").withoutTarget();
  }

  private Scoreboard.Figure size(String what, Child server, String field) throws IOException {
    String line =
        Files.readAllLines(Path.of("/proc/" + server.pid() + "/status")).stream()
            .filter(each -> each.startsWith(field))
            .findFirst()
            .orElseThrow();
    return board.figure(what, Unit.MEBIBYTES, Long.parseLong(line.replaceAll("\\D", "")) / 1024.0);
  }

  private static Child start(String... arguments) throws IOException {
    return Child.start(Trial.mailjustify(arguments)).awaitOutput("listening");
  }
}
