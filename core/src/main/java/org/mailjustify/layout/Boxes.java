package org.mailjustify.layout;

import java.util.Arrays;

/** The words of one paragraph as the line breaker sees them: widths. Reusable, not thread-safe. */
public final class Boxes {
  /** Where each word would start if all stood on one line with single spaces. */
  private int[] offsets = new int[64];

  private boolean[] tied = new boolean[64];
  private int count;

  /** Starts a paragraph of at most so many words. */
  public void reset(int words) {
    if (words >= offsets.length) {
      int capacity = Math.max(words + 1, 2 * offsets.length);
      offsets = new int[capacity];
      tied = new boolean[capacity];
    } else {
      Arrays.fill(tied, 0, count, false);
    }
    count = 0;
  }

  /** Adds a word. */
  public void add(int width) {
    offsets[count + 1] = offsets[count] + width + 1;
    count++;
  }

  /** Ties the word added last to the one before it, so that it cannot start a line. */
  public void tie() {
    tied[count - 1] = count > 1;
  }

  int count() {
    return count;
  }

  boolean isTied(int word) {
    return tied[word];
  }

  /** The width of the words from {@code first} up to {@code end}, with single spaces. */
  int span(int first, int end) {
    return offsets[end] - offsets[first] - 1;
  }
}
