package org.mailjustify.layout;

import java.util.Arrays;

/** The words of one paragraph as the line breaker sees them: widths. Reusable, not thread-safe. */
public final class Boxes {
  /** Where each word would start if all stood on one line with single spaces. */
  private int[] offsets = new int[64];

  private boolean[] tied = new boolean[64];
  private boolean anyTied;
  private int count;

  /**
   * Turns to the paragraph whose words have some of these widths.
   *
   * @param indent how much further in than the rest its first line starts; negative for an outdent
   */
  public void reset(int[] widths, int from, int to, int indent) {
    if (to - from >= offsets.length) {
      offsets = new int[Math.max(to - from + 1, 2 * offsets.length)];
      tied = new boolean[offsets.length];
    } else if (anyTied) {
      Arrays.fill(tied, 0, count, false);
    }
    anyTied = false;
    count = to - from;
    int offset = indent;
    for (int word = 0; word < count; word++) {
      offset += widths[from + word] + 1;
      offsets[word + 1] = offset;
    }
  }

  /** Ties a word other than the first to the one before it, so that it cannot start a line. */
  public void tie(int word) {
    tied[word] = true;
    anyTied = true;
  }

  /**
   * For the inner loop. After the last word's offset comes the one that a further word would have.
   */
  int[] offsets() {
    return offsets;
  }

  int count() {
    return count;
  }

  /** Where the fullest line that starts at a word ends. It holds that word at least. */
  int fullestEnd(int first, int width) {
    int margin = offsets[first] + width + 1;
    int end = first + 1;
    while (end < count && offsets[end + 1] <= margin) {
      end++;
    }
    return end;
  }

  /** Where the fullest line but the first starts, if it ends at {@code end}. */
  int fullestStart(int end, int width) {
    int margin = offsets[end] - width - 1;
    int first = end - 1;
    while (first > 1 && offsets[first - 1] >= margin) {
      first--;
    }
    return first;
  }

  boolean isTied(int word) {
    return tied[word];
  }

  /** The width of the words from {@code first} up to {@code end}, with single spaces. */
  int span(int first, int end) {
    return offsets[end] - offsets[first] - 1;
  }
}
