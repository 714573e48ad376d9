package org.mailjustify.audit;

import java.io.PrintStream;
import java.util.Locale;

/** One line of a terminal, redrawn at most ten times a second. */
final class ProgressBar {
  private static final int CELLS = 30;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final PrintStream terminal;
  private final long total;
  private long drawnAt;
  private int drawnLength;

  /** A total of 0 means that it is not known, as of a pipe. */
  ProgressBar(PrintStream terminal, long total) {
    this.terminal = terminal;
    this.total = total;
  }

  void show(long bytes, long messages) {
    long now = System.nanoTime();
    if (drawnLength > 0 && now - drawnAt < INTERVAL_NANOS) {
      return;
    }
    String line = bar(bytes) + String.format(Locale.ROOT, "%,d messages", messages);
    terminal.print("\r" + line);
    terminal.flush();
    drawnAt = now;
    drawnLength = line.length();
  }

  /** Frees the line for other output. */
  void erase() {
    if (drawnLength > 0) {
      terminal.print("\r" + " ".repeat(drawnLength) + "\r");
      terminal.flush();
      drawnLength = 0;
    }
  }

  private String bar(long bytes) {
    if (total == 0) {
      return "";
    }
    int percent = (int) Math.min(100, 100 * bytes / total);
    int full = CELLS * percent / 100;
    return String.format(
        Locale.ROOT, "[%s%s] %3d%%  ", "#".repeat(full), "-".repeat(CELLS - full), percent);
  }
}
