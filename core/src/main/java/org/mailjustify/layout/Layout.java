package org.mailjustify.layout;

import java.util.List;

/**
 * A paragraph broken into rows.
 *
 * @param cost the least cost under the rule that chose the breaks
 * @param rows the lines, in order
 */
public record Layout(long cost, List<Row> rows) {
  /** Whether no gap is wider than {@code maxGap} and no word stands short and alone. */
  boolean isEven(int maxGap) {
    for (Row row : rows) {
      if (row.widestGap() > maxGap || row.isShortLoneWord()) {
        return false;
      }
    }
    return true;
  }
}
