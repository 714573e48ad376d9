package org.mailjustify.layout;

/**
 * One line of a layout. Its narrow gaps come first.
 *
 * @param first the index of its first word
 * @param end the index after its last word
 * @param slack the columns that single spaces would leave over
 * @param margin the spaces before its first word
 * @param narrow the spaces in a narrow gap
 * @param wideGaps how many gaps have one space more
 */
public record Row(int first, int end, int slack, int margin, int narrow, int wideGaps) {
  static Row natural(int first, int end, int slack) {
    return new Row(first, end, slack, 0, 1, 0);
  }

  /** The spaces before a word that is not the row's first. */
  public int gapBefore(int word) {
    return word < end - wideGaps ? narrow : narrow + 1;
  }

  int widestGap() {
    return end - first == 1 ? 0 : gapBefore(end - 1);
  }

  boolean isShortLoneWord() {
    return end - first == 1 && slack > 0;
  }
}
