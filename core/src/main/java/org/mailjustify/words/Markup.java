package org.mailjustify.words;

/** Words that mean something at the start of a line, to a reader or to a mail program. */
public final class Markup {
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
      case '-' -> words.length(word) == 1 || words.startsWith(word, "--") || words.is(word, "->");
      case '=', '_', '*', '~', '#', '+', '`' ->
          startsWithRow(words, word) || isListMarker(words, word);
      default -> isListMarker(words, word);
    };
  }

  private static boolean isListMarker(Words words, int word) {
    return ListMarker.of(words, word, words.count()).isSure();
  }

  /** Starts with three characters of a rule or a fence, such as {@code ===}. */
  public static boolean startsWithRow(Words words, int word) {
    int start = words.start(word);
    return words.length(word) >= 3 && allOf(RULE_CHARACTERS, words.text(), start, start + 3);
  }

  static boolean allOf(String allowed, byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      if (allowed.indexOf(text[at]) < 0) {
        return false;
      }
    }
    return true;
  }
}
