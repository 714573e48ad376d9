package org.mailjustify.text.block;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.words.BoundSpans;
import org.mailjustify.words.Words;

/** The mark that justification leaves on a line: gaps of spaces that differ by one at most. */
public enum Spread {
  /** The line does not bear it. */
  NONE,
  /** The narrow gaps come first, as style email has them. */
  IN_ORDER,
  /** A narrow gap follows a wide one, as only style book has it. */
  SCATTERED;

  /** Text may have been justified elsewhere to another width, but seldom to less than this. */
  private static final int LEAST_FOREIGN_WIDTH = 60;

  /** That of a line of so many columns, between its words from {@code first} up to {@code end}. */
  public static Spread of(Words words, int first, int end, int columns, TextOptions options) {
    if (columns < Math.min(options.width(), LEAST_FOREIGN_WIDTH)) {
      return NONE;
    }
    Spread spread = ofGaps(words, first, end, null);
    boolean ourWidth =
        options.style() == Style.CUBIC ? columns <= options.width() : columns == options.width();
    if (ourWidth && spread != writtenBy(options.style())) {
      BitSet bound = BoundSpans.find(words, first, end, columns, 0);
      spread = bound == null ? spread : ofGaps(words, first, end, bound);
    }
    // A table's row can have scattered gaps too, so they count only where they can be ours.
    boolean ours = ourWidth && writtenBy(options.style()) == SCATTERED;
    return spread == SCATTERED && !ours ? NONE : spread;
  }

  /** The spread that shows a style's own hand. */
  private static Spread writtenBy(Style style) {
    return style == Style.BOOK ? SCATTERED : IN_ORDER;
  }

  /** The single spaces of a bound span are no gaps. */
  private static Spread ofGaps(Words words, int first, int end, @Nullable BitSet bound) {
    int narrowest = Integer.MAX_VALUE;
    int widest = 0;
    boolean scattered = false;
    for (int word = first + 1; word < end; word++) {
      int gap = words.start(word) - words.end(word - 1);
      for (int at = words.end(word - 1); at < words.start(word); at++) {
        if (words.text()[at] != ' ') {
          return NONE;
        }
      }
      if (gap == 1 && bound != null && bound.get(word - first)) {
        continue;
      }
      scattered |= gap < widest;
      narrowest = Math.min(narrowest, gap);
      widest = Math.max(widest, gap);
    }
    return widest - narrowest > 1 ? NONE : scattered ? SCATTERED : IN_ORDER;
  }
}
