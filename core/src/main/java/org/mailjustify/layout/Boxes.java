package org.mailjustify.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The words of one paragraph as the line breaker sees them: widths. Reusable, not thread-safe.
 *
 * <p>Words that are {@link #bind bound} count as one from then on, until a layout is {@link #unbind
 * unbound}.
 */
public final class Boxes {
  /** Where each word would start if all stood on one line with single spaces. */
  private int[] offsets = new int[64];

  private boolean[] tied = new boolean[64];
  private boolean anyTied;
  private int count;

  /** If any words are bound: for each box and for the end, the index that its first word had. */
  private int @Nullable [] firstWords;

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
    firstWords = null;
    count = to - from;
    int offset = indent;
    for (int word = 0; word < count; word++) {
      offset += widths[from + word] + 1;
      offsets[word + 1] = offset;
    }
  }

  /** Makes one box of each of these words and the word before it, with a single space between. */
  public void bind(BitSet bound) {
    int[] firsts = new int[count - bound.cardinality() + 1];
    for (int box = 0, word = 0; box < firsts.length; box++, word = bound.nextClearBit(word + 1)) {
      firsts[box] = word;
      offsets[box] = offsets[word];
    }
    count = firsts.length - 1;
    firstWords = firsts;
  }

  /** The index of the word that a box starts with. */
  public int firstWord(int box) {
    return firstWords == null ? box : firstWords[box];
  }

  /** A layout of these boxes as one of their words. */
  public Layout unbind(Layout layout) {
    if (firstWords == null) {
      return layout;
    }
    Gaps gaps = new Gaps(firstWord(count));
    List<Row> rows = new ArrayList<>(layout.rows().size());
    for (Row row : layout.rows()) {
      int first = firstWord(row.first());
      int end = firstWord(row.end());
      for (int word = first + 1; word < end; word++) {
        gaps.set(word, 1);
      }
      for (int box = row.first() + 1; box < row.end(); box++) {
        gaps.set(firstWord(box), row.gapBefore(box));
      }
      rows.add(new Row(first, end, row.slack(), row.margin(), row.narrow(), row.wideGaps(), gaps));
    }
    return new Layout(layout.cost(), rows);
  }

  public boolean hasBoundWords() {
    return firstWords != null;
  }

  /** The width of the widest box. */
  public int widest() {
    int widest = 0;
    for (int box = 0; box < count; box++) {
      widest = Math.max(widest, span(box, box + 1));
    }
    return widest;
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

  public int count() {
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
