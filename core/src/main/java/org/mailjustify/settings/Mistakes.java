package org.mailjustify.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers what is wrong with one file, so that its author can mend it all at once. */
final class Mistakes {
  private record Mistake(int line, String what) {}

  private final String file;
  private final List<Mistake> found = new ArrayList<>();

  Mistakes(String file) {
    this.file = file;
  }

  void add(int line, String what) {
    found.add(new Mistake(line, what));
  }

  /** For a fault of the whole file, after which nothing more can be checked. */
  ConfigurationException unreadable(String why) {
    return new ConfigurationException(List.of(oneLine(file + ": " + why)));
  }

  void throwIfAny() throws ConfigurationException {
    if (!found.isEmpty()) {
      throw new ConfigurationException(lines());
    }
  }

  List<String> lines() {
    return found.stream()
        .sorted(Comparator.comparingInt(Mistake::line))
        .map(mistake -> oneLine(file + ":" + mistake.line() + ": " + mistake.what()))
        .toList();
  }

  /** Mistakes quote the file, and go to terminals and logs. */
  private static String oneLine(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
