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

  /** The most words in an attribution, an error message or a footer. */
  private static final int SHORT_NOTICE = 30;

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
    if (tally.controls > 0) {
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
    if (isProgramMessage()) {
      return Kind.LOG;
    }
    if (isFooter()) {
      return Kind.FOOTER;
    }
    if (isCaptionedLink()) {
      return Kind.LINK;
    }
    if (isFormal()) {
      return Kind.CODE;
    }
    if (!hasSentences()) {
      return Kind.NAMES;
    }
    if (splitsWord()) {
      return Kind.HYPHENATED;
    }
    return isVerse(width) ? Kind.VERSE : Kind.PROSE;
  }

  /** Whether it starts and ends as a sentence does. */
  boolean isSentence() {
    return (first.opening.isPlain() || first.hasHang()) && last.ending.isFinal();
  }

  /** Much of it has no spaces, or a line ends inside such text. A name or two does no harm. */
  private boolean isUnspaced() {
    int unspaced = tally.unspaced;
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
    if (last.ending != Ending.COLON || tally.total > SHORT_NOTICE) {
      return false;
    }
    int numbers = tally.numbers;
    int links = tally.links;
    int lastWord = last.line.lastWord();
    int verb =
        last.words.length(lastWord) == 1 && lastWord > first.firstWord() ? lastWord - 1 : lastWord;
    return WROTE.contains(last.words.keyword(verb))
        ? numbers + links > 0 || 2 * tally.lower < tally.total
        : numbers > 1 && numbers + links > 2 && (links > 0 ? 3 : 4) * tally.lower < 2 * tally.total;
  }

  /**
   * It starts with a program's name or a stamp, chains causes with colons, or ends at "FILE line
   * 12".
   */
  private boolean isProgramMessage() {
    Words words = first.words;
    int head = first.firstWord();
    if (words.lastByte(head) == ':'
        && Character.isLowerCase(words.firstByte(head))
        && (first.opening != WordClass.LOWER || last.ending != Ending.STOP)) {
      return true;
    }
    boolean stamped =
        first.isStamped() || (first.opening == WordClass.UPPER && words.lastByte(head) == ':');
    if (stamped && !first.hasHang() && lines.size() == 1 && !last.ending.isFinal()) {
      return true;
    }
    if (tally.formal == 0 || tally.total > SHORT_NOTICE) {
      return false;
    }
    int colons = 0;
    for (int word = head + 1; word < last.line.lastWord(); word++) {
      colons += words.lastByte(word) == ':' ? 1 : 0;
      if (words.is(word, "line")
          && words.width(word - 1) > 12
          && WordClass.of(words, word - 1) == WordClass.IDENTIFIER
          && WordClass.of(words, word + 1) == WordClass.NUMBER) {
        return true;
      }
    }
    return colons > 1 && !last.ending.isFinal();
  }

  /** A link and the way off a list. */
  private boolean isFooter() {
    if (tally.links == 0 || tally.total > SHORT_NOTICE) {
      return false;
    }
    for (int word = first.firstWord(); word < last.line.endWord(); word++) {
      if (first.words.startsWith(word, "unsubscri")) {
        return true;
      }
    }
    return false;
  }

  private boolean isCaptionedLink() {
    return !last.ending.isFinal()
        && tally.plain() < 10 * tally.links
        && lines.size() == 1
        && !first.hasHang();
  }

  private boolean splitsWord() {
    byte[] text = first.words.text();
    for (int i = 1; i < lines.size(); i++) {
      int word = lines.get(i - 1).line.lastWord();
      int end = first.words.end(word);
      if (first.words.length(word) > 1
          && text[end - 1] == '-'
          && lines.get(i).opening == WordClass.LOWER
          && Character.isLetter(
              Utf8.codePoint(text, Utf8.previous(text, first.words.start(word), end - 1), end))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The words with a hyphen, a digit or a comma, of which lists of packages and fields are made.
   */
  private int listed() {
    int count = 0;
    byte[] text = first.words.text();
    for (int word = first.firstWord(); word < last.line.endWord(); word++) {
      int at = first.words.start(word);
      while (at < first.words.end(word) && "-,0123456789".indexOf(text[at]) < 0) {
        at++;
      }
      count += at < first.words.end(word) ? 1 : 0;
    }
    return count;
  }

  /** Sentences may be about code and name much of it. Without their shape, a little is enough. */
  private boolean isFormal() {
    boolean opens = first.opening.isCapitalised() || first.hasHang();
    boolean closes = last.ending.isFinal();
    if (!opens
        && !closes
        && (Shapes.isCommand(first) || last.words.lastByte(last.line.lastWord()) == ';')) {
      return true;
    }
    if (!opens
        && !closes
        && (3 * listed() > tally.total
            || (lines.size() == 1 && tally.total <= SHORT_NOTICE && tally.formal > 0))) {
      return true;
    }
    int wordsPerSymbol = opens && closes ? 2 : opens || closes ? 4 : 10;
    return tally.formal * wordsPerSymbol > tally.plain();
  }

  /** Every language with capitals writes most of a sentence's words without them, German too. */
  private boolean hasSentences() {
    int total = tally.total;
    boolean closes = last.ending.isFinal();
    if (closes && total >= 12 && 10 * tally.upper >= 8 * total) {
      return true;
    }
    return tally.lower * (closes ? 4 : 2.5) >= total && tally.plain() >= 2;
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
