package org.mailjustify.layout;

/**
 * The words at which each line can start, if a paragraph is to take as few lines as possible.
 *
 * <p>A line starts no later than when all lines before it are filled, and no earlier than when all
 * from it on are. That leaves about half of the words to try. The best layout nearly always starts
 * its lines between those bounds, and {@link #leastCostOutside} tells when that is certain.
 */
final class LikelyLineStarts {
  /** A longer paragraph would cost too much for the proof to succeed. */
  private static final int MOST_LINES = 40;

  private final int[] earliest = new int[MOST_LINES + 1];
  private final int[] latest = new int[MOST_LINES + 1];
  private int lines;

  /** The columns left over on all lines together, which is the same wherever they break. */
  private int slack;

  /** Turns to a paragraph. Returns false if it is too long. */
  boolean measure(Boxes boxes, int width) {
    lines = 0;
    slack = 0;
    for (int first = 0; first < boxes.count(); first = latest[lines]) {
      if (lines == MOST_LINES) {
        return false;
      }
      latest[++lines] = boxes.fullestEnd(first, width);
      slack += Math.max(0, width - boxes.span(first, latest[lines]));
    }
    earliest[lines] = boxes.count();
    for (int line = lines - 1; line > 0; line--) {
      earliest[line] = boxes.fullestStart(earliest[line + 1], width);
    }
    return true;
  }

  int lines() {
    return lines;
  }

  /** The words that can start a line. The line after the last starts where the words end. */
  Range starts(int line) {
    return new Range(earliest[line], latest[line]);
  }

  /**
   * No layout with more lines costs less than this. Either it has a lone word to pay for, or it has
   * more slack in fewer gaps, and at best spreads that over all of them alike.
   */
  int leastCostOutside(int width, CostRule rule) {
    int gaps = latest[lines] - lines - 1;
    if (gaps < 1) {
      return 0;
    }
    int added = rule == CostRule.RAGGED ? 0 : width + 1; // the added line may be the free one
    return Math.min(rule.cost(gaps, slack + added), CostRule.LONE_WORD);
  }
}
