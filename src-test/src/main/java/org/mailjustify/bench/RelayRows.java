package org.mailjustify.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.mailjustify.bench.Scoreboard.Unit;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Sender;

/** The relay between smtp-source and smtp-sink, writing its log to a file. */
final class RelayRows {
  private static final String HAPROXY =
      """
      listen smtp
        mode tcp
        maxconn 256
        timeout connect 1m
        timeout client 5m
        timeout server 5m
        bind %s
        server sink %s
      """;

  private final Trial trial;
  private final Scoreboard board;
  private final int ours = Ports.free();
  private final int peer = Ports.free();

  RelayRows(Trial trial) {
    this.trial = trial;
    this.board = trial.board();
  }

  void rate() throws Exception {
    try (Load load = new Load(trial.scratch());
        Child haproxy = haproxy(load);
        Child relay = Child.start(relay(load))) {
      haproxy.awaitPort(peer);
      relay.awaitPort(ours);
      load.send(ours, trial.amount(200_000));
      load.sendSingly(ours, trial.amount(5000));
      load.send(peer, trial.amount(5000));
      Load.requireRewritten(relay);

      int many = trial.amount(15_000);
      double[] kept =
          trial.byTurns(5, List.of(() -> load.send(ours, many), () -> load.send(peer, many)));
      board
          .pair("16 open connections / HAProxy", Unit.PER_SECOND, kept[0], kept[1])
          .speedAtLeast(0.8);

      // Few enough that the closed connections do not use up the ports.
      int few = trial.amount(3000);
      double[] single =
          trial.byTurns(
              3, List.of(() -> load.sendSingly(ours, few), () -> load.sendSingly(peer, few)));
      board
          .pair("one message a connection / HAProxy", Unit.PER_SECOND, single[0], single[1])
          .withoutTarget();
      latency(load);
    }
  }

  void memory() throws Exception {
    int total = trial.amount(1_000_000);
    try (Load load = new Load(trial.scratch());
        Child relay = Child.start(relay(load))) {
      relay.awaitPort(ours);
      load.send(ours, total / 10);
      Load.requireRewritten(relay);
      double earlyResident = resident(relay);
      double earlyHeap = liveHeap(relay);
      load.send(ours, total - total / 10);
      String when = String.format(Locale.ROOT, " after %,d / after %,d", total, total / 10);
      board.pair("resident" + when, Unit.MEBIBYTES, resident(relay), earlyResident).withoutTarget();
      board.pair("live heap" + when, Unit.MEBIBYTES, liveHeap(relay), earlyHeap).costAtMost(1.1);
    }
  }

  /** One client that sends a message through each way in turn, from MAIL to the last reply. */
  private void latency(Load load) throws IOException {
    double[][] micros = new double[3][trial.amount(4000)];
    try (Sender relay = new Sender(ours);
        Sender haproxy = new Sender(peer);
        Sender direct = new Sender(load.sinkPort())) {
      List<Sender> ways = List.of(relay, haproxy, direct);
      // The second lap overwrites the first, which warms up this client.
      for (int i = 0; i < 2 * micros[0].length; i++) {
        for (int way = 0; way < ways.size(); way++) {
          long start = System.nanoTime();
          ways.get(way).send("ann@example.org", "bob@example.net", Load.MESSAGE);
          micros[way][i % micros[way].length] = 1e6 * Trial.secondsSince(start);
        }
      }
    }
    added("median", 0.5, micros);
    added("99th percentile", 0.99, micros);
  }

  private void added(String name, double share, double[][] micros) {
    double direct = Trial.quantile(micros[2], share);
    board
        .pair(
            "added latency, " + name + " / HAProxy",
            Unit.MICROSECONDS,
            Trial.quantile(micros[0], share) - direct,
            Trial.quantile(micros[1], share) - direct)
        .withoutTarget();
  }

  private ProcessBuilder relay(Load load) {
    return Trial.mailjustify(
        "relay", "--listen", Ports.address(ours), "--next-hop", Ports.address(load.sinkPort()));
  }

  private Child haproxy(Load load) throws IOException {
    Path file = trial.scratch().resolve("haproxy.cfg");
    Files.writeString(file, HAPROXY.formatted(Ports.address(peer), Ports.address(load.sinkPort())));
    return Child.start(Requires.program("haproxy"), "-db", "-f", file.toString());
  }

  /** The histogram follows a full collection, and ends "Total INSTANCES BYTES". */
  private static double liveHeap(Child java) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram = Child.run(jcmd, "" + java.pid(), "GC.class_histogram").strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1024.0 / 1024;
  }

  private static double resident(Child process) throws IOException {
    String kibibytes = Child.run(Requires.program("ps"), "-o", "rss=", "-p", "" + process.pid());
    return Long.parseLong(kibibytes.strip()) / 1024.0;
  }
}
