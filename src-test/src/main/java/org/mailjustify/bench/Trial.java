package org.mailjustify.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.mailjustify.rig.Corpus;
import org.mailjustify.rig.Project;

/**
 * What the rows share: their input, how long to run, and the way of taking turns.
 *
 * @param mail a folder of messages, or "" for made-up ones
 * @param brief whether only to show that a row works
 */
record Trial(String mail, boolean brief, Path scratch, Scoreboard board) {
  static List<String> messages(String mail) throws IOException {
    return mail.isEmpty() ? new Corpus().mixed(1000) : Corpus.read(Path.of(mail));
  }

  /** Our command as a user starts it, with the launcher's own choice of Java and options. */
  static ProcessBuilder mailjustify(String... arguments) {
    List<String> command = new ArrayList<>(List.of(Project.file("mailjustify").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  /** An amount of work, or a fiftieth of it in a short run. */
  int amount(int full) {
    return brief ? Math.max(1, full / 50) : full;
  }

  /**
   * Each contender's median. They take turns, and a different one opens each round, so that a
   * change in the machine's load falls on all alike.
   */
  double[] byTurns(int rounds, List<Callable<Double>> contenders) throws Exception {
    double[][] results = new double[contenders.size()][amount(rounds)];
    for (int round = 0; round < amount(rounds); round++) {
      for (int turn = 0; turn < contenders.size(); turn++) {
        int contender = (round + turn) % contenders.size();
        results[contender][round] = contenders.get(contender).call();
      }
    }
    return Arrays.stream(results).mapToDouble(values -> quantile(values, 0.5)).toArray();
  }

  static double quantile(double[] values, double share) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double rank = share * (sorted.length - 1);
    return (sorted[(int) Math.floor(rank)] + sorted[(int) Math.ceil(rank)]) / 2;
  }

  static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}
