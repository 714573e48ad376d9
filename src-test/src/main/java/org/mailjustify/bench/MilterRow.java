package org.mailjustify.bench;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.mailjustify.bench.Scoreboard.Unit;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Postfix;

/** Three instances of Postfix: with our milter, with one that only echoes, and with none. */
final class MilterRow {
  private final Trial trial;

  MilterRow(Trial trial) {
    this.trial = trial;
  }

  void rate() throws Exception {
    Postfix.require();
    int port = Ports.free();
    try (Load load = new Load(trial.scratch());
        Child milter = Child.start(Trial.mailjustify("milter", "--listen", Ports.address(port)));
        EchoMilter echo = new EchoMilter();
        Postfix ours = Postfix.withMilter(port, load.sinkPort());
        Postfix peer = Postfix.withMilter(echo.port(), load.sinkPort());
        Postfix alone = Postfix.alone(load.sinkPort())) {
      milter.awaitPort(port);
      int count = trial.amount(2500);
      deliver(load, ours, 5 * count);
      deliver(load, peer, 2 * count);
      deliver(load, alone, count / 2);
      Load.requireRewritten(milter);
      if (echo.bodies() != 2 * count) {
        throw new IOException("the echoing milter saw " + echo.bodies() + " of " + 2 * count);
      }
      double[] rates =
          trial.byTurns(
              5,
              List.of(
                  () -> deliver(load, ours, count),
                  () -> deliver(load, peer, count),
                  () -> deliver(load, alone, count)));
      Scoreboard board = trial.board();
      board
          .pair("Postfix with ours / with an echoing milter", Unit.PER_SECOND, rates[0], rates[1])
          .speedAtLeast(0.85);
      board.pair("Postfix with ours / alone", Unit.PER_SECOND, rates[0], rates[2]).withoutTarget();
    }
  }

  /** Messages a second, counted until the queue is empty, so that no turn leaves work behind. */
  private static double deliver(Load load, Postfix postfix, int count) throws IOException {
    long start = System.nanoTime();
    load.send(postfix.port(), count);
    await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(Duration.ofMinutes(5))
        .until(postfix::queueIsEmpty);
    return count / Trial.secondsSince(start);
  }
}
