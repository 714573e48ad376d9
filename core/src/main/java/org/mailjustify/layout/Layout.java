package org.mailjustify.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * A paragraph broken into rows.
 *
 * @param cost the least cost under the rule that chose the breaks
 * @param rows the lines, in order
 */
public record Layout(long cost, List<Row> rows) {
  /** Whether no gap is wider than {@code maxGap} and no word stands short and alone. */
  public boolean isEven(int maxGap) {
    for (Row row : rows) {
      if (row.widestGap() > maxGap || row.isShortLoneWord()) {
        return false;
      }
    }
    return true;
  }

  /** How many rows before the last stop short of the width. */
  public int shortRows() {
    int count = 0;
    for (int index = 0; index < rows.size() - 1; index++) {
      Row row = rows.get(index);
      count += row.slack() > 0 && !row.isPadded() ? 1 : 0;
    }
    return count;
  }

  /** The gaps between words, in reading order. */
  public List<Integer> gaps() {
    List<Integer> gaps = new ArrayList<>();
    for (Row row : rows) {
      for (int word = row.first() + 1; word < row.end(); word++) {
        gaps.add(row.gapBefore(word));
      }
    }
    return List.copyOf(gaps);
  }

  /** The same breaks, with single spaces in any row that would need a gap over {@code maxGap}. */
  public Layout withGapsUpTo(int maxGap) {
    List<Row> capped = new ArrayList<>(rows.size());
    for (Row row : rows) {
      capped.add(row.widestGap() > maxGap ? Row.natural(row.first(), row.end(), row.slack()) : row);
    }
    return new Layout(cost, capped);
  }
}
