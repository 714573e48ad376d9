package org.mailjustify.text;

import java.util.List;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Utf8;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/** Decides whether a run is prose, by the words it holds. Each test is a reason to keep it. */
final class RunRule {
  /** No mail program wraps so narrowly, although some people do. */
  private static final int NARROW = 45;

  private static final int NARROWEST_PROSE = 28;

  /** Few lines of verse are wider. */
  private static final int VERSE_WIDTH = 60;

  /** A name in a script without spaces is narrower than this; a clause is wider. */
  private static final int UNSPACED_NAME = 20;

  private RunRule() {}

  /** {@link Kind#PROSE}, or what else the run is. */
  static Kind of(Run run, int width) {
    if (run.tally.controls > 0) {
      return Kind.CONTROL;
    }
    if (run.tally.unspaced > 0 && isUnspaced(run)) {
      return Kind.UNSPACED;
    }
    if (isAligned(run.lines)) {
      return Kind.TABLE;
    }
    Kind notice = Notices.of(run);
    if (notice != null) {
      return notice;
    }
    if (isFormal(run)) {
      return Kind.CODE;
    }
    if (!hasSentences(run)) {
      return Kind.NAMES;
    }
    if (splitsWord(run)) {
      return Kind.HYPHENATED;
    }
    return run.lines.size() > 1 && isVerse(run, width) ? Kind.VERSE : Kind.PROSE;
  }

  /** Much of it has no spaces, or a line ends inside such text. A name or two does no harm. */
  private static boolean isUnspaced(Run run) {
    Words words = run.words;
    for (LineSignals line : run.lines.subList(1, run.lines.size())) {
      if (line.opening == WordClass.UNSPACED
          && WordClass.of(words, line.firstWord() - 1) == WordClass.UNSPACED) {
        return true;
      }
    }
    for (int word = run.firstWord(); word <= run.lastWord(); word++) {
      if (words.width(word) > UNSPACED_NAME && WordClass.of(words, word) == WordClass.UNSPACED) {
        return true;
      }
    }
    return 2 * run.tally.unspaced > run.tally.plain();
  }

  /** Wide gaps that end in the same column on most lines. */
  private static boolean isAligned(List<LineSignals> lines) {
    int aligned = 0;
    for (int i = 1; i < lines.size(); i++) {
      aligned += (lines.get(i - 1).stops & lines.get(i).stops) != 0 ? 1 : 0;
    }
    return aligned > 0 && 2 * aligned >= lines.size() - 1;
  }

  /** Sentences may be about code and name much of it. Without their shape, a little is enough. */
  private static boolean isFormal(Run run) {
    Tally tally = run.tally;
    if (run.opens() || run.closes()) {
      boolean whole =
          run.opens() ? run.closes() : run.isSentence() && run.last.ending == Ending.STOP;
      return tally.formal * (whole ? 2 : 4) > tally.plain();
    }
    boolean shortLine = run.isLooseLine() && tally.total <= Notices.MOST_WORDS;
    return (shortLine ? tally.formal > 0 : tally.formal * 10 > tally.plain())
        || ShapeRule.isCommand(run.first)
        || run.words.lastByte(run.lastWord()) == ';'
        || 3 * listed(run) > tally.total;
  }

  /**
   * The words with a hyphen, a digit or a comma, of which lists of packages and fields are made.
   */
  private static int listed(Run run) {
    int count = 0;
    byte[] text = run.words.text();
    for (int word = run.firstWord(); word <= run.lastWord(); word++) {
      int at = run.words.start(word);
      while (at < run.words.end(word) && "-,0123456789".indexOf(text[at]) < 0) {
        at++;
      }
      count += at < run.words.end(word) ? 1 : 0;
    }
    return count;
  }

  /** Every language with capitals writes much of a sentence without them, German too. */
  private static boolean hasSentences(Run run) {
    Tally tally = run.tally;
    int percentLower = run.closes() ? 25 : 40;
    boolean shouted = run.closes() && tally.total >= 12 && 4L * tally.upper >= 3L * tally.total;
    return shouted
        || (tally.plain() >= 2 && 100L * tally.lower >= (long) percentLower * tally.total);
  }

  private static boolean splitsWord(Run run) {
    Words words = run.words;
    for (int i = 1; i < run.lines.size(); i++) {
      int word = run.lines.get(i - 1).line.lastWord();
      if (words.lastByte(word) == '-'
          && run.lines.get(i).opening == WordClass.LOWER
          && words.length(word) > 1) {
        int hyphen = words.end(word) - 1;
        int before = Utf8.previous(words.text(), words.start(word), hyphen);
        if (Character.isLetter(Utf8.codePoint(words.text(), before, hyphen))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Verse starts its lines with capitals, ends them at pauses, or is narrow and uneven. */
  private static boolean isVerse(Run run, int width) {
    int breaks = run.lines.size() - 1;
    int margin = run.first.columns;
    int leastReach = Integer.MAX_VALUE;
    int capitals = 0;
    int pauses = 0;
    // German nouns start lines with capitals too, but "And" in mid-sentence is a poet's.
    boolean forcedCapital = false;
    for (int i = 1; i <= breaks; i++) {
      LineSignals above = run.lines.get(i - 1);
      LineSignals line = run.lines.get(i);
      int opener = run.words.width(line.firstWord());
      boolean capital = line.opening == WordClass.CAPITAL;
      margin = Math.max(margin, line.columns);
      leastReach = Math.min(leastReach, above.reach(line));
      capitals += capital ? 1 : 0;
      pauses += above.ending != Ending.OPEN ? 1 : 0;
      forcedCapital |= capital && !above.ending.isFinal() && opener >= 2 && opener <= 3;
    }
    boolean pausing = 2 * pauses > breaks;
    if (capitals == breaks
        && (breaks > 2
            ? forcedCapital || pausing || !run.closes()
            : forcedCapital && margin < VERSE_WIDTH)) {
      return true;
    }
    if (margin >= Math.min(NARROW, width - width / 4)) {
      return margin < VERSE_WIDTH && breaks > 1 && pauses == breaks;
    }
    boolean provenWraps = breaks > 2 || (breaks == 2 && leastReach >= margin);
    return !provenWraps || pausing || margin < NARROWEST_PROSE || !run.closes();
  }
}
