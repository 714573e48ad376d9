package org.mailjustify.layout;

/**
 * How a line is spaced and what it costs. Every rule spreads a line's spaces as evenly as it can,
 * since a gap's cost is convex.
 */
public enum CostRule {
  /**
   * Lines are flush on both sides, and a gap of n costs (n-1)². Gaps of 2, 2, 2 and 3 cost 1 + 1 +
   * 1 + 4 = 7. A word alone on its line is set left and costs {@link #LONE_WORD}.
   */
  FLUSH,

  /** As {@link #FLUSH}, but the last line has single spaces and costs nothing. */
  RAGGED,

  /**
   * Both margins count as gaps, and a gap of n costs n³. Two words with 7 columns to spare get 2, 3
   * and 2, which cost 8 + 27 + 8 = 43.
   */
  CUBIC;

  /** The price of a flush line that one word cannot fill. */
  static final int LONE_WORD = 500;

  private static final int LISTED_GAPS = 32;
  private static final int LISTED_SLACK = 128;

  /** The flush lines of ordinary mail are looked up, which spares the inner loop a division. */
  private static final int[] LISTED = new int[LISTED_GAPS * LISTED_SLACK];

  static {
    for (int i = LISTED_SLACK; i < LISTED.length; i++) {
      LISTED[i] = squares(i / LISTED_SLACK, i % LISTED_SLACK);
    }
  }

  /**
   * The cost of a line of two or more words, which never falls as words are taken from it. The
   * dearest, a cubic line of 998 spaces, fits an int.
   *
   * @param gaps the number of gaps between words
   * @param slack the columns left over when each gap has one space
   */
  int cost(int gaps, int slack) {
    if (this == CUBIC) {
      return cubes(gaps, slack);
    }
    boolean listed = gaps < LISTED_GAPS && slack < LISTED_SLACK;
    return listed ? LISTED[gaps * LISTED_SLACK + slack] : squares(gaps, slack);
  }

  /** The cost of a line of one word. Its slack is negative if the word is too wide. */
  int costAlone(int slack) {
    if (slack <= 0) {
      return 0;
    }
    return this == CUBIC ? cubes(0, slack) : LONE_WORD;
  }

  private static int squares(int gaps, int slack) {
    int extra = slack / gaps;
    return gaps * extra * extra + (slack - extra * gaps) * (2 * extra + 1);
  }

  private static int cubes(int gaps, int slack) {
    int slots = gaps + 2;
    int narrow = (slack + gaps) / slots;
    int wide = (slack + gaps) % slots;
    return slots * narrow * narrow * narrow + wide * (3 * narrow * (narrow + 1) + 1);
  }

  /** Spaces the words from {@code first} up to {@code end}. */
  Row space(int first, int end, int slack, boolean last) {
    int gaps = end - first - 1;
    if (slack < 0) {
      return Row.natural(first, end, slack);
    }
    if (this == CUBIC) {
      // Spare spaces go between words first, where a gap may not be empty, and then to the right.
      int narrow = (slack + gaps) / (gaps + 2);
      int wide = (slack + gaps) % (gaps + 2);
      return new Row(first, end, slack, narrow, narrow, Math.min(wide, gaps));
    }
    if (gaps == 0 || (last && this == RAGGED)) {
      return Row.natural(first, end, slack);
    }
    return new Row(first, end, slack, 0, 1 + slack / gaps, slack % gaps);
  }
}
