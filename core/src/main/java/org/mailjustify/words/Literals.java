package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.Pattern;

/** Text between marks that is meant letter for letter: code in backticks, and a quoted path. */
final class Literals {
  /** Besides the two of ASCII. */
  private static final String OPENING_QUOTES = "“”‘„‚«»";

  private static final String CLOSING_QUOTES = "“”‘’«»";

  /** What may stand around the marks in a sentence. */
  private static final String BEFORE = "([*";

  private static final String AFTER = ")]*.,:;!?";

  /**
   * More words in quotes are a message or a command that names a file, unless a root opens them.
   */
  private static final int MOST_WORDS_WITHOUT_ROOT = 5;

  /** Compiled only once a quotation may be a path. */
  private static final class Paths {
    /** A drive, a share, a variable, or the root, home or current folder. */
    static final Pattern ROOT =
        Pattern.compile("(?:[A-Za-z]:|~|\\.\\.?|%\\w+%|\\$\\w+)?[/\\\\]|\\w+\\\\");

    /** A backslash or two slashes between names, or a file's extension. */
    static final Pattern PART =
        Pattern.compile("\\S\\\\\\S|[^\\s/]/[^/]+/\\S|[\\p{L}\\d)]{2}\\.[a-z][a-z\\d]{1,3}$");
  }

  private Literals() {}

  /**
   * The index after the literal that a word opens, or the word's own if it opens none.
   *
   * @param room how many columns are searched for the closing mark
   */
  static int end(Words words, int word, int to, int room) {
    byte[] text = words.text();
    int at = words.start(word);
    int end = words.end(word);
    while (at < end - 1 && BEFORE.indexOf(text[at]) >= 0) {
      at++;
    }
    int mark = Utf8.codePoint(text, at, end);
    if (mark != '`' && !isAmong(OPENING_QUOTES, mark)) {
      return word;
    }
    int inside = mark == '`' ? afterBackticks(text, at, end) : Utf8.next(text, at, end);
    int columns = -1;
    for (int last = word; last < to && (columns += words.width(last) + 1) <= room; last++) {
      int from = Math.max(inside, words.start(last));
      int closer =
          mark == '`'
              ? backticks(text, from, words.end(last), inside - at)
              : closingQuote(text, from, words.end(last));
      if (closer >= 0) {
        // In `this' and `that', the second backtick opens too.
        boolean closes = closer > words.start(last) || inside == end;
        boolean literal = mark == '`' || isPath(text, inside, closer, last - word + 1);
        return closes && literal ? last + 1 : word;
      }
    }
    return word;
  }

  /** Where a run of just so many backticks starts, as in Markdown, or -1. */
  private static int backticks(byte[] text, int from, int to, int count) {
    for (int at = from, after; at < to; at = Math.max(after, at + 1)) {
      after = afterBackticks(text, at, to);
      if (after - at == count) {
        return at;
      }
    }
    return -1;
  }

  private static int afterBackticks(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] == '`') {
      at++;
    }
    return at;
  }

  /** Where the quotation mark is that ends a word, but for its punctuation, or -1. */
  private static int closingQuote(byte[] text, int from, int to) {
    int end = to;
    while (end > from && AFTER.indexOf(text[end - 1]) >= 0) {
      end--;
    }
    if (end == from) {
      return -1;
    }
    int last = Utf8.previous(text, from, end);
    return isAmong(CLOSING_QUOTES, Utf8.codePoint(text, last, end)) ? last : -1;
  }

  private static boolean isAmong(String quotes, int c) {
    return c < 0x80 ? c == '"' || c == '\'' : quotes.indexOf(c) >= 0;
  }

  private static boolean isPath(byte[] text, int from, int to, int wordCount) {
    int end = text[to - 1] == '.' || text[to - 1] == ',' ? to - 1 : to;
    int sign = from;
    while (sign < end && text[sign] != '/' && text[sign] != '\\' && text[sign] != '.') {
      sign++;
    }
    if (wordCount == 1 || sign >= end) {
      return false;
    }
    String quoted = new String(text, from, end - from, UTF_8).strip();
    return Paths.ROOT.matcher(quoted).lookingAt()
        || (wordCount <= MOST_WORDS_WITHOUT_ROOT && Paths.PART.matcher(quoted).find());
  }
}
