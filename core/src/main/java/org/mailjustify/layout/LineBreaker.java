package org.mailjustify.layout;

import org.jspecify.annotations.Nullable;

/**
 * Finds the layout of least cost by dynamic programming, from the last word back to the first.
 *
 * <p>Each word tries at most one line's worth of breaks, so time is linear in the number of words
 * at a given width. Most paragraphs need only the words in their {@link LikelyLineStarts}. An
 * instance keeps its tables between paragraphs and is not thread-safe.
 */
public final class LineBreaker {
  /** The widest line. */
  public static final int MAX_WIDTH = 998;

  /** Costs are needed for one line ahead, which holds fewer words than this power of two. */
  private static final int WINDOW = 1024;

  private static final int WRAP = WINDOW - 1;

  /** Dearer than any layout, and safe to add a line's cost to. */
  private static final long IMPOSSIBLE = Long.MAX_VALUE / 2;

  private final LikelyLineStarts likely = new LikelyLineStarts();
  private long[] costs = new long[64];

  /** For each word, how many words the best line that starts with it holds. */
  private short[] lengths = new short[64];

  /** The cheapest layout, or null when tied words leave none. */
  public @Nullable Layout layOut(Boxes boxes, int width, CostRule rule) {
    if (width < 1 || width > MAX_WIDTH) {
      throw new IllegalArgumentException("width " + width);
    }
    if (rule != CostRule.CUBIC && likely.measure(boxes, width)) {
      BestSuffixes suffixes = start(boxes, width, rule);
      for (int line = likely.lines() - 1; line >= 0; line--) {
        choose(suffixes, likely.starts(line), likely.starts(line + 1));
      }
      if (costs[0] < likely.leastCostOutside(width, rule)) {
        return new Layout(costs[0], suffixes.rows());
      }
    }
    return tryAllWords(boxes, width, rule);
  }

  /** The general case, to which tests hold the short cut. */
  @Nullable Layout tryAllWords(Boxes boxes, int width, CostRule rule) {
    BestSuffixes suffixes = start(boxes, width, rule);
    choose(suffixes, new Range(1, boxes.count() - 1), new Range(1, boxes.count()));
    // The first word is apart, since an outdent can make its line end later than the next word's.
    choose(suffixes, new Range(0, 0), new Range(1, boxes.fullestEnd(0, width)));
    return costs[0] < IMPOSSIBLE ? new Layout(costs[0], suffixes.rows()) : null;
  }

  private BestSuffixes start(Boxes boxes, int width, CostRule rule) {
    int count = boxes.count();
    if (count > lengths.length) {
      lengths = new short[Math.max(count, 2 * lengths.length)];
    }
    if (count >= costs.length && costs.length < WINDOW) {
      costs = new long[Math.min(2 * count, WINDOW)];
    }
    costs[count & WRAP] = 0;
    return new BestSuffixes(boxes, width, rule, lengths);
  }

  /**
   * Chooses the best line from each of some starts, among the ends whose costs are known by then.
   */
  private void choose(BestSuffixes suffixes, Range starts, Range ends) {
    Boxes boxes = suffixes.boxes;
    CostRule rule = suffixes.rule;
    int[] offsets = boxes.offsets();
    int fullest = ends.latest();
    for (int first = starts.latest(); first >= starts.earliest(); first--) {
      int margin = offsets[first] + suffixes.width + 1;
      while (offsets[fullest] > margin && fullest > first + 1) {
        fullest--;
      }
      if (boxes.isTied(first) || (rule == CostRule.RAGGED && fullest == boxes.count())) {
        lengths[first] = (short) (fullest - first);
        costs[first & WRAP] = boxes.isTied(first) ? IMPOSSIBLE : 0;
        continue;
      }

      // Fullest line first: it has the narrowest gaps, so it wins ties, and lines only get dearer.
      long least = IMPOSSIBLE;
      int best = first + 1;
      for (int end = fullest; end >= Math.max(first + 2, ends.earliest()); end--) {
        int line = rule.cost(end - first - 1, margin - offsets[end]);
        if (line >= least) {
          break;
        }
        long total = line + costs[end & WRAP];
        if (total < least) {
          least = total;
          best = end;
        }
      }
      lengths[first] = (short) (best - first);

      // A lone word has a flat price, which may undercut a line of two.
      if (first + 1 >= ends.earliest()) {
        long alone = rule.costAlone(margin - offsets[first + 1]) + costs[(first + 1) & WRAP];
        if (alone < least
            || (alone == least && least < IMPOSSIBLE && suffixes.prefersAlone(first))) {
          lengths[first] = 1;
          least = alone;
        }
      }
      costs[first & WRAP] = least;
    }
  }
}
