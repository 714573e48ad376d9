package org.mailjustify.layout;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the layout of least cost by dynamic programming, from the last word back to the first.
 *
 * <p>Each word tries at most one line's worth of breaks, so time is linear in the number of words
 * at a given width. An instance keeps its tables between paragraphs and is not thread-safe.
 */
public final class LineBreaker {
  /** The widest line. */
  public static final int MAX_WIDTH = 998;

  /** Costs are needed for one line ahead, which holds fewer words than this power of two. */
  private static final int WINDOW = 1024;

  /** Dearer than any layout, and safe to add a line's cost to. */
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  private final long[] costs = new long[WINDOW];

  /** For each word, how many words the best line that starts with it holds. */
  private short[] lengths = new short[64];

  /** The cheapest layout, or null when tied words leave none. */
  public @Nullable Layout layOut(Boxes boxes, int width, Rule rule) {
    if (width < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException("width " + width);
    }
    int count = boxes.count();
    if (count > lengths.length) {
      lengths = new short[Math.max(count, 2 * lengths.length)];
    }
    Tails tails = new Tails(boxes, width, rule, lengths);
    costs[count % WINDOW] = 0;
    int fullest = count;
    for (int first = count - 1; first >= 0; first--) {
      while (fullest > first + 1 && boxes.span(first, fullest) > width) {
        fullest--;
      }
      costs[first % WINDOW] =
          boxes.isTied(first) ? IMPOSSIBLE : breakLine(boxes, width, rule, tails, first, fullest);
    }
    if (costs[0] >= IMPOSSIBLE) {
      return null;
    }
    List<Row> rows = new ArrayList<>();
    for (int first = 0; first < count; first += lengths[first]) {
      rows.add(tails.row(first));
    }
    return new Layout(costs[0], rows);
  }

  /**
   * The {@link Rule#FLUSH} layout if it looks even; otherwise the {@link Rule#RAGGED} one, with
   * single spaces in any row that would need a gap over {@code maxGap}.
   */
  public @Nullable Layout layOutEvenly(Boxes boxes, int width, int maxGap) {
    Layout flush = layOut(boxes, width, Rule.FLUSH);
    if (flush == null || flush.isEven(maxGap)) {
      return flush;
    }
    Layout ragged = layOut(boxes, width, Rule.RAGGED);
    if (ragged == null) {
      return null;
    }
    List<Row> rows = new ArrayList<>(ragged.rows().size());
    for (Row row : ragged.rows()) {
      rows.add(row.widestGap() > maxGap ? Row.natural(row.first(), row.end(), row.slack()) : row);
    }
    return new Layout(ragged.cost(), rows);
  }

  /** Chooses the line that starts at {@code first}, and returns the cost from there to the end. */
  private long breakLine(Boxes boxes, int width, Rule rule, Tails tails, int first, int fullest) {
    if (rule == Rule.RAGGED && fullest == boxes.count()) {
      lengths[first] = (short) (fullest - first);
      return 0;
    }
    // Fullest line first: it has the narrowest gaps, so it wins ties, and lines only get dearer.
    long least = IMPOSSIBLE;
    int best = first + 1;
    for (int end = fullest; end > first + 1; end--) {
      long line = rule.cost(end - first - 1, width - boxes.span(first, end));
      if (line >= least) {
        break;
      }
      long total = line + costs[end & (WINDOW - 1)];
      best = total < least ? end : best;
      least = Math.min(total, least);
    }
    lengths[first] = (short) (best - first);

    // A lone word has a flat price, which may undercut a line of two.
    long alone = rule.cost(0, width - boxes.span(first, first + 1));
    alone += costs[(first + 1) & (WINDOW - 1)];
    if (alone < least
        || (alone == least
            && least < IMPOSSIBLE
            && rule != Rule.CUBIC
            && tails.readsNoLater(first + 1, first))) {
      lengths[first] = 1;
      return alone;
    }
    return least;
  }
}
