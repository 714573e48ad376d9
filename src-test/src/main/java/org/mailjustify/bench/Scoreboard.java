package org.mailjustify.bench;

import java.io.PrintStream;
import java.util.Locale;

/** Prints each figure beside its peer's, with their ratio and whether that meets the target. */
final class Scoreboard {
  /** The unit of a figure. More is better only of a rate. */
  enum Unit {
    SECONDS("%.2f s"),
    MILLISECONDS("%.2f ms"),
    MICROSECONDS("%.1f us"),
    PER_SECOND("%.0f/s"),
    MEBIBYTES("%.1f MiB");

    private final String format;

    Unit(String format) {
      this.format = format;
    }

    String of(double value) {
      return String.format(Locale.ROOT, format, value);
    }
  }

  /** Our figure and the one beside it. Each method prints their line. */
  final class Pair {
    private final String what;
    private final Unit unit;
    private final double ours;
    private final double peer;

    private Pair(String what, Unit unit, double ours, double peer) {
      this.what = what;
      this.unit = unit;
      this.ours = ours;
      this.peer = peer;
    }

    /** We should be so many times as fast. */
    void speedAtLeast(double target) {
      print(speed(), "speed", verdict(">= " + target, speed() >= target));
    }

    /** Our figure should be at most so many times the peer's. */
    void costAtMost(double target) {
      print(ours / peer, "cost", verdict("<= " + target, ours / peer <= target));
    }

    void withoutTarget() {
      if (unit == Unit.PER_SECOND) {
        print(speed(), "speed", "");
      } else {
        print(ours / peer, "cost", "");
      }
    }

    private double speed() {
      return unit == Unit.PER_SECOND ? ours / peer : peer / ours;
    }

    private void print(double ratio, String of, String verdict) {
      String times = String.format(Locale.ROOT, "%.2f x %-5s", ratio, of);
      line(what, unit.of(ours), unit.of(peer), times, verdict);
    }
  }

  /** A figure that has no peer. Each method prints its line. */
  final class Figure {
    private final String what;
    private final Unit unit;
    private final double ours;

    private Figure(String what, Unit unit, double ours) {
      this.what = what;
      this.unit = unit;
      this.ours = ours;
    }

    void atMost(long target) {
      line(what, unit.of(ours), "", "", verdict("<= " + target, ours <= target));
    }

    void withoutTarget() {
      line(what, unit.of(ours), "", "", "");
    }
  }

  private final PrintStream out;

  Scoreboard(PrintStream out) {
    this.out = out;
  }

  void heading(String input, boolean brief) {
    out.printf(
        "%d cores, %s %s, JMH on Java %s; %s%s%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        System.getProperty("java.version"),
        input,
        brief ? "; a short run, whose figures are noise" : "");
    line("", "ours", "beside", "ratio        ", "target");
  }

  void row(String name) {
    out.println(name);
  }

  void note(String text) {
    out.println("  " + text);
  }

  Pair pair(String what, Unit unit, double ours, double peer) {
    return new Pair(what, unit, ours, peer);
  }

  Figure figure(String what, Unit unit, double ours) {
    return new Figure(what, unit, ours);
  }

  private static String verdict(String target, boolean met) {
    return String.format("%-7s %s", target, met ? "met" : "MISSED");
  }

  private void line(String what, String ours, String peer, String ratio, String verdict) {
    out.println(
        String.format("  %-44s %11s %11s %15s  %s", what, ours, peer, ratio, verdict)
            .stripTrailing());
  }
}
