package org.mailjustify.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * Mends the lines before a very long word, such as a link.
 *
 * <p>Such a line often cannot be flush. The cost rules price it as if it were, and to escape that
 * price they cut it into two half-empty lines, or into a staircase of lone words.
 */
public final class ShortLines {
  /** Dearer than any layout, and safe to add a line's cost to. */
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  private ShortLines() {}

  /**
   * A layout with fewer short rows than a ragged one whose gaps go up to {@code maxGap}, or that
   * one. A short row holds all the words that fit, and costs as much as a lone word.
   */
  public static Layout fewer(Layout capped, Boxes boxes, int width, int maxGap) {
    long[] costs = new long[boxes.count() + 1];
    int[] ends = new int[boxes.count()];
    for (int first = boxes.count() - 1; first >= 0; first--) {
      costs[first] = IMPOSSIBLE;
      if (!boxes.isTied(first)) {
        choose(boxes, first, width, maxGap, costs, ends);
      }
    }
    if (costs[0] == IMPOSSIBLE) {
      return capped;
    }
    List<Row> rows = new ArrayList<>();
    for (int first = 0; first < boxes.count(); first = ends[first]) {
      int slack = width - boxes.span(first, ends[first]);
      rows.add(CostRule.RAGGED.space(first, ends[first], slack, ends[first] == boxes.count()));
    }
    Layout other = new Layout(costs[0], rows).withGapsUpTo(maxGap);
    return other.shortRows() < capped.shortRows() ? other : capped;
  }

  /** Tries the lines that start at a word, from the fullest down to the first short one. */
  private static void choose(
      Boxes boxes, int first, int width, int maxGap, long[] costs, int[] ends) {
    for (int end = boxes.fullestEnd(first, width); end > first; end--) {
      int gaps = end - first - 1;
      int slack = width - boxes.span(first, end);
      boolean free = slack <= 0 || end == boxes.count();
      boolean flush = slack <= gaps * (maxGap - 1);
      if (!free && !flush && costs[first] < IMPOSSIBLE) {
        return;
      }
      int line = free ? 0 : flush ? CostRule.FLUSH.cost(gaps, slack) : CostRule.LONE_WORD;
      if (line + costs[end] < costs[first]) {
        costs[first] = line + costs[end];
        ends[first] = end;
      }
    }
  }

  /**
   * The same layout, but that lone words share a single-spaced row where they stand before a word
   * too long to join them. This is for rules that have no limit to a gap.
   */
  public static Layout withoutStaircases(Layout layout, Boxes boxes, int width) {
    List<Row> rows = new ArrayList<>(layout.rows().size());
    for (Row row : layout.rows()) {
      int top = rows.size();
      while (top > 0
          && rows.get(top - 1).isShortLoneWord()
          && boxes.span(rows.get(top - 1).first(), row.first()) <= width) {
        top--;
      }
      if (rows.size() - top > 1 && boxes.span(rows.get(top).first(), row.first() + 1) > width) {
        int first = rows.get(top).first();
        rows.subList(top, rows.size()).clear();
        rows.add(Row.natural(first, row.first(), width - boxes.span(first, row.first())));
      }
      rows.add(row);
    }
    return new Layout(layout.cost(), rows);
  }
}
