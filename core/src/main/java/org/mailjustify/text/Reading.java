package org.mailjustify.text;

import java.util.List;
import java.util.Set;

/** Decides whether lines that run into one another are prose, by the words they hold. */
final class Reading {
  /** How mail programs end the line above a quotation. */
  private static final Set<String> WROTE =
      Set.of("wrote:", "writes:", "said:", "schrieb:", "écrit", "escribió:", "scritto:", "пишет:");

  /** Narrower lines are taken for verse unless they look wrapped by a program. */
  private static final int NARROW = 45;

  private final List<Signals> lines;
  private final Signals first;
  private final Signals last;
  private final Tally tally = new Tally();

  Reading(List<Signals> lines) {
    this.lines = lines;
    this.first = lines.get(0);
    this.last = lines.get(lines.size() - 1);
    for (Signals line : lines) {
      tally.add(line.tally);
    }
  }

  /** {@link Kind#PROSE}, or what else the lines are. */
  Kind kind(int width) {
    if (tally.count(WordClass.CONTROL) > 0) {
      return Kind.CONTROL;
    }
    if (isUnspaced()) {
      return Kind.UNSPACED;
    }
    if (isAligned()) {
      return Kind.TABLE;
    }
    if (isAttribution()) {
      return Kind.ATTRIBUTION;
    }
    if (isFormal()) {
      return Kind.CODE;
    }
    if (!hasSentences()) {
      return Kind.NAMES;
    }
    return isVerse(width) ? Kind.VERSE : Kind.PROSE;
  }

  /** Whether it starts and ends as a sentence does. */
  boolean isSentence() {
    return (first.opening.isPlain() || first.hasHang()) && last.ending.isFinal();
  }

  /** Much of it has no spaces, or a line ends inside such text. A name or two does no harm. */
  private boolean isUnspaced() {
    int unspaced = tally.count(WordClass.UNSPACED);
    if (unspaced == 0) {
      return false;
    }
    for (int i = 0; i < lines.size(); i++) {
      Signals line = lines.get(i);
      boolean runsOn = i > 0 && line.opening == WordClass.UNSPACED;
      if (runsOn && WordClass.of(line.words, line.firstWord() - 1) == WordClass.UNSPACED) {
        return true;
      }
      for (int word = line.firstWord(); word < line.line.endWord(); word++) {
        if (line.words.width(word) > 20 && WordClass.of(line.words, word) == WordClass.UNSPACED) {
          return true;
        }
      }
    }
    return 2 * unspaced > tally.plain();
  }

  /** Wide gaps that end in the same column on most lines. */
  private boolean isAligned() {
    int aligned = 0;
    for (int i = 1; i < lines.size(); i++) {
      aligned += (lines.get(i - 1).stops & lines.get(i).stops) != 0 ? 1 : 0;
    }
    return aligned > 0 && 2 * aligned >= lines.size() - 1;
  }

  /** A short lead-in with a date or an address, and with a verb of writing or a time of day. */
  private boolean isAttribution() {
    if (last.ending != Ending.COLON || tally.total() > 25) {
      return false;
    }
    int numbers = tally.count(WordClass.NUMBER);
    int links = tally.count(WordClass.LINK);
    int lastWord = last.line.lastWord();
    int verb =
        last.words.length(lastWord) == 1 && lastWord > first.firstWord() ? lastWord - 1 : lastWord;
    return WROTE.contains(last.words.keyword(verb))
        ? numbers + links > 0 || 2 * tally.count(WordClass.LOWER) < tally.total()
        : numbers > 1 && numbers + links > 2 && 2 * tally.count(WordClass.LOWER) < tally.total();
  }

  /** Sentences may be about code and name much of it. Without their shape, a little is enough. */
  private boolean isFormal() {
    boolean opens =
        first.opening == WordClass.CAPITAL || first.opening == WordClass.UPPER || first.hasHang();
    boolean closes = last.ending.isFinal();
    if (!opens
        && !closes
        && (Shapes.isCommand(first) || last.words.lastByte(last.line.lastWord()) == ';')) {
      return true;
    }
    if (!opens && first.words.lastByte(first.firstWord()) == ':') {
      return true; // a program's message, after its name
    }
    int wordsPerSymbol = opens && closes ? 2 : opens || closes ? 4 : 10;
    return tally.formal() * wordsPerSymbol > tally.plain();
  }

  /** Every language with capitals writes most of a sentence's words without them, German too. */
  private boolean hasSentences() {
    int total = tally.total();
    boolean closes = last.ending.isFinal();
    if (closes && total >= 12 && 10 * tally.count(WordClass.UPPER) >= 8 * total) {
      return true;
    }
    return tally.count(WordClass.LOWER) * (closes ? 4 : 2.5) >= total && tally.plain() >= 2;
  }

  /** Lines that each start with a capital, or narrow ones that a program would have filled. */
  private boolean isVerse(int width) {
    int margin = 0;
    int breaks = lines.size() - 1;
    int capitals = 0;
    int pauses = 0;
    for (int i = 0; i <= breaks; i++) {
      margin = Math.max(margin, lines.get(i).columns);
      capitals += i > 0 && lines.get(i).opening == WordClass.CAPITAL ? 1 : 0;
      pauses += i < breaks && lines.get(i).ending != Ending.OPEN ? 1 : 0;
    }
    if (breaks == 0) {
      return false;
    }
    if (breaks > 2 && capitals == breaks) {
      return true;
    }
    if (margin >= Math.min(NARROW, width - width / 4)) {
      return margin < 60 && breaks > 1 && pauses == breaks;
    }
    for (int i = 1; i <= breaks && breaks < 3; i++) {
      if (lines.get(i - 1).reach(lines.get(i)) < margin) {
        return true;
      }
    }
    return breaks < 2 || 2 * pauses > breaks || margin < 28 || !last.ending.isFinal();
  }
}
