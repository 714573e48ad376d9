package org.mailjustify.words;

/**
 * Finds the no-break spaces (U+00A0) that HTML editors make of an indent. They are part of a word.
 */
public final class NoBreakSpaces {
  private NoBreakSpaces() {}

  /** Whether a word starts with one. */
  public static boolean lead(Words words, int word) {
    return isAt(words.text(), words.start(word), words.end(word));
  }

  /** Whether a word has nothing else. */
  public static boolean fill(Words words, int word) {
    return after(words.text(), words.start(word), words.end(word)) == words.end(word);
  }

  /** The offset after those that some bytes start with. */
  static int after(byte[] text, int from, int to) {
    int at = from;
    while (isAt(text, at, to)) {
      at += 2;
    }
    return at;
  }

  /** The offset before those that some bytes end with. */
  static int before(byte[] text, int from, int to) {
    int at = to;
    while (at - 2 >= from && isAt(text, at - 2, to)) {
      at -= 2;
    }
    return at;
  }

  private static boolean isAt(byte[] text, int at, int to) {
    return at + 1 < to && text[at] == (byte) 0xC2 && text[at + 1] == (byte) 0xA0;
  }
}
