package org.mailjustify.layout;

import org.jspecify.annotations.Nullable;

/**
 * One line of a layout.
 *
 * @param first the index of its first word
 * @param end the index after its last word
 * @param slack the columns that single spaces would leave over
 * @param margin the spaces before its first word
 * @param narrow the spaces in a narrow gap
 * @param wideGaps how many gaps have one space more
 * @param listed its gaps one by one, or null if the narrow ones simply come first
 */
public record Row(
    int first, int end, int slack, int margin, int narrow, int wideGaps, @Nullable Gaps listed) {
  Row(int first, int end, int slack, int margin, int narrow, int wideGaps) {
    this(first, end, slack, margin, narrow, wideGaps, null);
  }

  static Row natural(int first, int end, int slack) {
    return new Row(first, end, slack, 0, 1, 0);
  }

  /** The spaces before a word that is not the row's first. */
  public int gapBefore(int word) {
    if (listed != null) {
      return listed.before(word);
    }
    return word < end - wideGaps ? narrow : narrow + 1;
  }

  /** All its spaces, those of the margin too. */
  public int spaces() {
    return margin
        + (listed == null ? (end - first - 1) * narrow + wideGaps : listed.within(first, end));
  }

  /** Whether any gap has more than one space. */
  public boolean isPadded() {
    return narrow > 1 || wideGaps > 0;
  }

  Row with(Gaps gaps) {
    return new Row(first, end, slack, margin, narrow, wideGaps, gaps);
  }

  int widestGap() {
    return end - first == 1 ? 0 : narrow + Integer.signum(wideGaps);
  }

  boolean isShortLoneWord() {
    return end - first == 1 && slack > 0;
  }
}
