package org.mailjustify.words;

/**
 * The ways in which people mark the items of a list. Some markers are also words or numbers that a
 * wrap can put first on a line, so they count only beside a sibling.
 */
public enum ListMarker {
  NONE,
  /** A bullet, a symbol, an arrow or a tick box: {@code -}, {@code ✓}, {@code ->}, {@code [x]}. */
  BULLET,
  /**
   * A counter with its punctuation: {@code 1.}, {@code 1/}, {@code (iv)}, {@code II.}, {@code а)}.
   */
  COUNTER,
  /** The letter {@code o}, which is a word in many languages. */
  LETTER,
  /** A bare number, with or without levels: {@code 2}, {@code 2.1}, {@code #2}, {@code 2º}. */
  NUMBER,
  /** A count of things: {@code 2x}, or {@code 2} before {@code x}. */
  QUANTITY,
  /** A bullet with no space after it: {@code -item}. */
  GLUED_BULLET,
  /** A counter with no space after it: {@code 1)item}. */
  GLUED_COUNTER;

  private static final String BULLETS = "-*+•·‣⁃–—※";
  private static final int LONGEST = 9;
  private static final int EMOJI_STYLE = 0xFE0F;

  /** The marker that a word would be at the start of a line that ends before {@code endWord}. */
  public static ListMarker of(Words words, int word, int endWord) {
    byte[] text = words.text();
    int start = NoBreakSpaces.after(text, words.start(word), words.end(word));
    int end = NoBreakSpaces.before(text, start, words.end(word));
    if (start == end
        || (isLetter(text[start])
            && isLetter(text[end - 1])
            && text[Math.min(start + 1, end - 1)] != ')')) {
      return end - start == 1 && text[start] == 'o' ? LETTER : NONE;
    }
    ListMarker whole = end - start > LONGEST ? NONE : ofWhole(text, start, end);
    if (whole == NONE) {
      return isEmptyBox(words, word, endWord) ? BULLET : ofGlued(text, start, end);
    }
    boolean times = word + 1 < endWord && (words.is(word + 1, "x") || isTimesSign(words, word + 1));
    return whole == NUMBER && times ? QUANTITY : whole;
  }

  /** Whether a word and the next are {@code [ ]}, or {@code ( )}. */
  public static boolean isEmptyBox(Words words, int word, int endWord) {
    return word + 1 < endWord
        && words.length(word) == 1
        && ((words.is(word, "[") && words.is(word + 1, "]"))
            || (words.is(word, "(") && words.is(word + 1, ")")));
  }

  /** Whether nothing but a list starts a line so. */
  public boolean isSure() {
    return this == BULLET || this == COUNTER;
  }

  /** Whether no space parts it from the item's text. */
  public boolean isGlued() {
    return this == GLUED_BULLET || this == GLUED_COUNTER;
  }

  /** Whether it is a word of its own, behind which the item's text can hang. */
  public boolean standsApart() {
    return this != NONE && this != QUANTITY && !isGlued();
  }

  /** Whether two words with this marker can start neighbouring items, in this order. */
  public boolean follows(Words words, int earlier, int later) {
    return switch (this) {
      case GLUED_BULLET -> words.firstByte(earlier) == words.firstByte(later);
      case NUMBER, GLUED_COUNTER -> isNext(levels(words, earlier), levels(words, later));
      default -> true;
    };
  }

  private static ListMarker ofWhole(byte[] text, int start, int end) {
    byte open = text[start];
    int stem = end - 1;
    boolean counter =
        switch (text[stem]) {
          case '.' -> isCounter(text, start, stem);
          case ')' ->
              isCounter(text, open == '(' ? start + 1 : start, withoutStop(text, start, stem));
          case ']' -> open == '[' && isCounter(text, start + 1, stem);
          case '/', '-' -> isNumber(text, start, withoutStop(text, start, stem), 2);
          default -> false;
        };
    if (counter || isBullet(text, start, end)) {
      return counter ? COUNTER : BULLET;
    }
    if (text[stem] == 'x' && isNumber(text, start, stem, 3)) {
      return QUANTITY;
    }
    int sign = Utf8.previous(text, start, end);
    boolean ordinal = "º°ª".indexOf(Utf8.codePoint(text, sign, end)) >= 0;
    return isLevels(text, open == '#' ? start + 1 : start, ordinal ? sign : end) ? NUMBER : NONE;
  }

  private static ListMarker ofGlued(byte[] text, int start, int end) {
    if (end - start > 3 && isLetter(text[start]) && text[start + 1] == ')') {
      return GLUED_COUNTER;
    }
    int stem =
        text[start] == '(' && end > start + 1 && isDigit(text[start + 1]) ? start + 1 : start;
    while (stem < end && stem < start + 3 && isDigit(text[stem])) {
      stem++;
    }
    if (stem == end) {
      return NONE;
    }
    int mark = Utf8.codePoint(text, stem, end);
    int next = Utf8.next(text, stem, end);
    if (next == end || text[end - 1] == '*' || !opensText(Utf8.codePoint(text, next, end))) {
      return NONE;
    }
    if (stem > start) {
      return ").-/".indexOf(mark) >= 0 ? GLUED_COUNTER : NONE;
    }
    return BULLETS.indexOf(mark) >= 0 || isSymbol(mark) ? GLUED_BULLET : NONE;
  }

  private static boolean opensText(int c) {
    return Character.isLetter(c) || "\"“«¿¡".indexOf(c) >= 0;
  }

  private static boolean isBullet(byte[] text, int start, int end) {
    int first = Utf8.codePoint(text, start, end);
    int next = Utf8.next(text, start, end);
    if (next == end || (end - next == 3 && Utf8.codePoint(text, next, end) == EMOJI_STYLE)) {
      return BULLETS.indexOf(first) >= 0 || isSymbol(first);
    }
    if (end - start == 2) {
      return (first == '-' && text[next] == '-')
          || ((first == '-' || first == '=') && text[next] == '>')
          || (first == '[' && text[next] == ']');
    }
    boolean boxed = first == '[' && text[end - 1] == ']' && Utf8.next(text, next, end) == end - 1;
    return boxed && !Character.isLetterOrDigit(Utf8.codePoint(text, next, end));
  }

  /** Arrows, shapes, dingbats and emoji, and the private characters of Word's symbol fonts. */
  private static boolean isSymbol(int c) {
    if (c < '←' || Scripts.isBoxDrawing(c) || c == 0xFFFD) {
      return false;
    }
    int type = Unicode.type(c);
    return c <= '⇿' || type == Character.OTHER_SYMBOL || type == Character.PRIVATE_USE;
  }

  /** A number, one letter, or a Roman numeral. */
  private static boolean isCounter(byte[] text, int from, int to) {
    if (from >= to) {
      return false;
    }
    if (Utf8.next(text, from, to) == to && Character.isLetter(Utf8.codePoint(text, from, to))) {
      return true;
    }
    return isLevels(text, from, to)
        || (to - from <= 4
            && (Markup.allOf("ivx", text, from, to) || Markup.allOf("IVX", text, from, to)));
  }

  /** Up to three digits; or levels of one or two, with stops between them and no leading zero. */
  private static boolean isLevels(byte[] text, int from, int to) {
    int level = from;
    for (int at = from; at < to; at++) {
      if (text[at] == '.') {
        if (!isNumber(text, level, at, 2) || text[level] == '0') {
          return false;
        }
        level = at + 1;
      }
    }
    return level == from
        ? isNumber(text, from, to, 3)
        : isNumber(text, level, to, 2) && text[level] != '0';
  }

  /**
   * The letter or the numbers that a word starts with, up to three, packed with the first highest.
   */
  private static int levels(Words words, int word) {
    int packed = 0;
    int at = words.start(word);
    if (isLetter(words.text()[at])) {
      return words.text()[at] << 16;
    }
    at += isDigit(words.text()[at]) ? 0 : 1;
    for (int level = 0; level < 3; level++) {
      int number = 0;
      for (; at < words.end(word) && isDigit(words.text()[at]); at++) {
        number = Math.min(255, 10 * number + words.text()[at] - '0');
      }
      at += at < words.end(word) && words.text()[at] == '.' ? 1 : 0;
      packed = packed << 8 | number;
    }
    return packed;
  }

  /** A lower level goes up; or any goes up by one, and those below it start again. */
  private static boolean isNext(int earlier, int later) {
    if (later >> 16 == earlier >> 16 && (earlier & 0xFF00) != 0) {
      return later > earlier;
    }
    for (int shift = 0; shift <= 16; shift += 8) {
      if (later >> shift == (earlier >> shift) + 1 && (later & ((1 << shift) - 1) & ~0x0101) == 0) {
        return true;
      }
    }
    return false;
  }

  private static int withoutStop(byte[] text, int from, int to) {
    return to > from && text[to - 1] == '.' ? to - 1 : to;
  }

  private static boolean isNumber(byte[] text, int from, int to, int mostDigits) {
    return to > from && to - from <= mostDigits && Markup.allOf("0123456789", text, from, to);
  }

  private static boolean isTimesSign(Words words, int word) {
    return words.length(word) == 2
        && Utf8.codePoint(words.text(), words.start(word), words.end(word)) == '×';
  }

  private static boolean isDigit(byte value) {
    return value >= '0' && value <= '9';
  }

  private static boolean isLetter(byte value) {
    return (value | 0x20) >= 'a' && (value | 0x20) <= 'z';
  }
}
