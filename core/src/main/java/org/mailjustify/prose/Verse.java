package org.mailjustify.prose;

import org.mailjustify.text.TextLine;
import org.mailjustify.words.WordClass;

/**
 * The condition of the rule {@code lines-of-verse}. A poem's lines are about equally long and run
 * on, so each break alone looks like a wrap. Only all of them together give it away: by their
 * capitals, by their pauses, or by being narrower than wrapped prose is.
 */
final class Verse {
  /** Few lines of verse are as wide as this. */
  private static final int WIDE = 60;

  /** Prose is seldom wrapped more narrowly than this, even by a phone, and never below the next. */
  private static final int NARROWEST_USUAL_PROSE = 28;

  private static final int NARROWEST_PROSE = 19;

  /** So many breaks are not all alike by chance. */
  private static final int MANY_BREAKS = 3;

  private final Candidate text;
  private final int breaks;

  /** How many lines end in punctuation, the last aside. */
  private final int pauses;

  private int width;
  private int leastReach = Integer.MAX_VALUE;

  private Verse(Candidate text) {
    this.text = text;
    this.breaks = text.lines.size() - 1;
    this.pauses = text.countBreaks((above, below) -> !above.endsOpen());
    this.width = text.top.columns();
    for (int i = 1; i <= breaks; i++) {
      width = Math.max(width, text.lines.get(i).columns());
      leastReach = Math.min(leastReach, text.lines.get(i - 1).reach(text.lines.get(i)));
    }
  }

  static boolean is(Candidate text) {
    if (text.lines.size() == 1) {
      return false;
    }
    Verse verse = new Verse(text);
    return verse.hasPoetsCapitals()
        || (verse.isNarrow() ? !verse.isNarrowProse() : verse.breaksAtEveryPause());
  }

  /** German nouns start lines with capitals too, so there must be one more sign. */
  private boolean hasPoetsCapitals() {
    if (text.countBreaks((above, below) -> below.opensWith(WordClass.CAPITAL)) < breaks) {
      return false;
    }
    boolean forced = text.countBreaks(Verse::forcesCapital) > 0;
    return breaks >= MANY_BREAKS
        ? forced || mostlyPauses() || !text.isFinished()
        : forced && width < WIDE;
  }

  /** As on "And" or "Of" in mid-sentence. "I" always has one. */
  private static boolean forcesCapital(TextLine above, TextLine below) {
    int letters = below.first().width();
    return !above.isFinished() && letters > "I".length() && letters <= "And".length();
  }

  /** Lines that we have laid out at a narrow width must not count as narrow. */
  private boolean isNarrow() {
    return width < Math.min(Margin.NARROW, text.top.options().width() * 3 / 4);
  }

  private boolean breaksAtEveryPause() {
    return width < WIDE && breaks > 1 && pauses == breaks && someLineHadRoom();
  }

  /** Narrow lines are taken for verse unless they show that they are wrapped sentences. */
  private boolean isNarrowProse() {
    if (!text.isFinished() || (mostlyPauses() && someLineHadRoom())) {
      return false;
    }
    if (width < NARROWEST_USUAL_PROSE) {
      return width >= NARROWEST_PROSE && breaks > MANY_BREAKS && !someLineHadRoom();
    }
    return breaks >= MANY_BREAKS || (breaks == 2 && leastReach >= width);
  }

  private boolean mostlyPauses() {
    return pauses > breaks / 2;
  }

  private boolean someLineHadRoom() {
    return leastReach <= width;
  }
}
