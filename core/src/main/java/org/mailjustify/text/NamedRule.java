package org.mailjustify.text;

import java.util.Locale;

/** A piece of judgement that a user can name in a report, and a developer can read alone. */
public interface NamedRule {
  /** A rule that says what kind of text some lines are. */
  interface OfKind extends NamedRule {
    /** What it takes them for. */
    Kind kind();
  }

  /** The name of its constant. */
  String name();

  /** When it applies, in one sentence. */
  String description();

  /** The name in reports, such as {@code runs-on}. */
  default String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
