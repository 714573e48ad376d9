package org.mailjustify.words;

/** Words that mean something at the start of a line, to a reader or to a mail program. */
public final class Markup {
  private static final String BULLETS = "-*+•·◦▪‣●■–—";
  private static final String RULE_CHARACTERS = "-=_*~#+`";

  private Markup() {}

  /** Whether a line that started with this word would read as more than running text. */
  public static boolean isMarkup(Words words, int word) {
    if (words.lastByte(word) >= 'a'
        && words.firstByte(word) >= 'a'
        && words.firstByte(word) <= 'z') {
      return false;
    }
    return switch (words.firstByte(word)) {
      case '>', '|' -> true;
      case 'F' -> words.is(word, "From") || isListMarker(words, word);
      case '-' -> words.length(word) == 1 || words.startsWith(word, "--");
      case '=', '_', '*', '~', '#', '+', '`' -> isRule(words, word) || isListMarker(words, word);
      default -> isListMarker(words, word);
    };
  }

  /** A bullet, or a counter such as {@code 1.}, {@code b)}, {@code (iv)} or {@code [2]}. */
  public static boolean isListMarker(Words words, int word) {
    if (words.length(word) > 6) {
      return false;
    }
    byte[] text = words.text();
    int start = words.start(word);
    int end = words.end(word);
    byte open = text[start];
    return switch (text[end - 1]) {
      case '.' -> isCounter(text, start, end - (words.endsWith(word, "..") ? 0 : 1));
      case ')' -> isCounter(text, open == '(' ? start + 1 : start, end - 1);
      case ']' -> open == '[' && isCounter(text, start + 1, end - 1);
      case '-' -> open == '-' && end - start <= 2;
      default ->
          words.width(word) == 1
              && (open < '0' && Utf8.next(text, start, end) == end)
              && BULLETS.indexOf(Utf8.codePoint(text, start, end)) >= 0;
    };
  }

  /** Up to three digits, one letter, or a small Roman numeral. */
  private static boolean isCounter(byte[] text, int from, int to) {
    int end = to - from > 1 && text[to - 1] == '.' ? to - 1 : to;
    if (end - from == 1 && Character.isLetter(text[from])) {
      return true;
    }
    return end > from
        && end - from <= 3
        && (allOf("0123456789", text, from, end) || allOf("ivx", text, from, end));
  }

  /** Starts with three characters of a rule or a fence, such as {@code ===}. */
  public static boolean isRule(Words words, int word) {
    int start = words.start(word);
    return words.length(word) >= 3 && allOf(RULE_CHARACTERS, words.text(), start, start + 3);
  }

  private static boolean allOf(String allowed, byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (allowed.indexOf(text[at]) < 0) {
        return false;
      }
    }
    return true;
  }
}
