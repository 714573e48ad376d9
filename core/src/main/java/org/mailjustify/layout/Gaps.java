package org.mailjustify.layout;

/** The spaces before each word of a paragraph, for the rows whose gaps follow no pattern. */
public final class Gaps {
  private final short[] spaces;

  /** There is a place after the last word too, so that a writer need not test for it. */
  Gaps(int words) {
    spaces = new short[words + 1];
  }

  void set(int word, int gap) {
    spaces[word] = (short) gap;
  }

  int before(int word) {
    return spaces[word];
  }

  /** The spaces between the words from {@code first} up to {@code end}. */
  int within(int first, int end) {
    int sum = 0;
    for (int word = first + 1; word < end; word++) {
      sum += spaces[word];
    }
    return sum;
  }
}
