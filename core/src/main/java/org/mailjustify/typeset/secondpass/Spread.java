package org.mailjustify.typeset.secondpass;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.WordRange;

/** The mark that justification leaves on a line: gaps of spaces that differ by one at most. */
enum Spread {
  /** The line does not bear it. */
  NONE,
  /** The narrow gaps come first, as style email has them. */
  IN_ORDER,
  /** A narrow gap follows a wide one, as only style book has it. */
  SCATTERED;

  static Spread of(TextLine line) {
    WordRange text = line.afterMarker();
    Spread spread = ofGaps(line, null);
    if (spread == (line.options().style() == Style.BOOK ? SCATTERED : IN_ORDER)) {
      return spread;
    }
    BitSet bound = text.boundWords(line.options().width(), 0);
    return bound == null ? spread : ofGaps(line, bound);
  }

  /** The single spaces of a bound span are no gaps. */
  private static Spread ofGaps(TextLine line, @Nullable BitSet bound) {
    WordRange text = line.afterMarker();
    int narrowest = Integer.MAX_VALUE;
    int widest = 0;
    boolean scattered = false;
    for (int word = 1; word < text.wordCount(); word++) {
      int gap = text.word(word - 1).gapAfter();
      if (gap > 1 || bound == null || !bound.get(word)) {
        scattered |= gap < widest;
        narrowest = Math.min(narrowest, gap);
        widest = Math.max(widest, gap);
      }
    }
    if (widest < 2 || widest - narrowest > 1 || text.hasTabInside()) {
      return NONE;
    }
    return scattered ? SCATTERED : IN_ORDER;
  }
}
