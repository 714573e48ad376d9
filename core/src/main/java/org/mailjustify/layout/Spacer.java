package org.mailjustify.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Chooses which gaps of each row are the wide ones, as a compositor would: those with the best
 * claim, and among equals those that lie evenly along the row and clear of the wide gaps above.
 *
 * <p>A row with three wide gaps is thought of as three equal stretches, and a wide gap pays for
 * each column between it and the middle of its own. Under a wide gap of the row above it pays for
 * the river that they would start. A dynamic programme finds the cheapest choice, and knows each
 * gap's column exactly, since the n-th wide gap has been pushed right by the n-1 before it.
 *
 * <p>An instance keeps its tables between paragraphs and is not thread-safe.
 */
public final class Spacer {
  /** One step of claim outweighs all other prices in a row. */
  private static final long CLAIM = 1L << 32;

  /** The price of a wide gap that touches one above, if only at a corner. */
  private static final int RIVER = 64;

  /** So many columns further off, the eye still joins the two. Each quarters the price. */
  private static final int BANKS = 2;

  /** By the column at which a wide gap would start, what it pays for the row above. */
  private int[] rivers = {};

  /** For each gap of the row: its column if all gaps were narrow, and the price of its claim. */
  private int[] columns = {};

  private long[] claims = {};

  /** By the number of narrow gaps before it, the least price up to the latest wide gap. */
  private long[] least = {};

  /** For each wide gap and each such number, whether that price has the gap just there. */
  private boolean[] taken = {};

  /**
   * The same rows with their wide gaps moved.
   *
   * @param claim for a word, how strong a claim the gap before it has to a spare space
   */
  public Layout respace(Layout layout, Boxes boxes, int width, IntUnaryOperator claim) {
    if (rivers.length <= width) {
      rivers = new int[width + 1];
    }
    Gaps gaps = new Gaps(boxes.count());
    List<Row> rows = new ArrayList<>(layout.rows().size());
    for (Row row : layout.rows()) {
      if (row.wideGaps() == 0) {
        rows.add(row);
        continue;
      }
      Arrays.fill(rivers, 0);
      if (!rows.isEmpty()) {
        markRivers(rows.get(rows.size() - 1), boxes, row.narrow() + 1);
      }
      survey(row, boxes, claim);
      price(row, width);
      widenCheapest(row, gaps);
      rows.add(row.with(gaps));
    }
    return new Layout(layout.cost(), rows);
  }

  private void markRivers(Row above, Boxes boxes, int wide) {
    int padding = 0;
    for (int word = above.first() + 1; word < above.end(); word++) {
      int gap = above.gapBefore(word);
      if (gap > 1) {
        int start = boxes.span(above.first(), word) + padding;
        int left = start - wide;
        int right = start + gap;
        int last = Math.min(right + BANKS, rivers.length - 1);
        for (int column = Math.max(left - BANKS, 0); column <= last; column++) {
          int apart = Math.max(0, Math.max(left - column, column - right));
          rivers[column] += RIVER >> (2 * apart);
        }
        padding += gap - 1;
      }
    }
  }

  private void survey(Row row, Boxes boxes, IntUnaryOperator claim) {
    if (columns.length < row.end() - row.first()) {
      columns = new int[2 * (row.end() - row.first())];
      claims = new long[columns.length];
      least = new long[columns.length];
    }
    for (int gap = 0, word = row.first() + 1; word < row.end(); gap++, word++) {
      // An outdented first row starts to the left of column 0.
      columns[gap] = boxes.span(row.first(), word) + gap * (row.narrow() - 1);
      claims[gap] = -CLAIM * claim.applyAsInt(word);
    }
  }

  private void price(Row row, int width) {
    int places = places(row);
    if (taken.length < row.wideGaps() * places) {
      taken = new boolean[2 * row.wideGaps() * places];
    }
    Arrays.fill(least, 0, places, 0);
    for (int wide = 0; wide < row.wideGaps(); wide++) {
      int middle = (2 * wide + 1) * width / (2 * row.wideGaps()) - 1;
      long best = Long.MAX_VALUE;
      for (int place = 0; place < places; place++) {
        int column = columns[wide + place] + wide;
        int own = Math.abs(column - middle) + rivers[Math.max(column, 0)];
        long total = least[place] + claims[wide + place] + own;
        taken[wide * places + place] = total < best;
        best = Math.min(best, total);
        least[place] = best;
      }
    }
  }

  private void widenCheapest(Row row, Gaps gaps) {
    for (int word = row.first() + 1; word < row.end(); word++) {
      gaps.set(word, row.narrow());
    }
    int places = places(row);
    int place = places - 1;
    for (int wide = row.wideGaps() - 1; wide >= 0; wide--) {
      while (!taken[wide * places + place]) {
        place--;
      }
      gaps.set(row.first() + 1 + wide + place, row.narrow() + 1);
    }
  }

  /** A wide gap has none of the narrow ones before it, or some, or all. */
  private static int places(Row row) {
    return row.end() - row.first() - row.wideGaps();
  }
}
