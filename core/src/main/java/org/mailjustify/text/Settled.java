package org.mailjustify.text;

import java.util.List;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/**
 * Knows our own work. Once lines are justified they no longer show where a paragraph ended, and the
 * cubic rule's margins look like indents, so such lines are not divided afresh.
 */
final class Settled {
  private final TextOptions options;

  /** Whether any line is spread as only justification spreads it. */
  private final boolean justified;

  Settled(List<LineSignals> lines, TextOptions options) {
    this.options = options;
    boolean any = false;
    for (LineSignals line : lines) {
      any |= line.spread && line.columns == options.width();
    }
    this.justified = any;
  }

  /** Whether lines are as we would have left them. One that was edited since is not. */
  boolean holds(List<LineSignals> paragraph) {
    boolean cubic = options.style() == Style.CUBIC;
    for (int i = 0; i < paragraph.size(); i++) {
      if (!(cubic ? isCubic(paragraph.get(i)) : justified && isSet(paragraph, i))) {
        return false;
      }
    }
    return true;
  }

  /** Flush, or single-spaced where a paragraph ends or the next word does not fit. */
  private boolean isSet(List<LineSignals> paragraph, int index) {
    LineSignals line = paragraph.get(index);
    if (line.columns >= options.width()) {
      return line.columns == options.width() || line.wordCount() == 1;
    }
    if (line.stops != 0) {
      return false;
    }
    if (index + 1 == paragraph.size() || line.ending.isFinal()) {
      return true;
    }
    LineSignals next = paragraph.get(index + 1);
    return next.opening != WordClass.LOWER || line.reach(next) > options.width();
  }

  /** The gaps and the right margin differ by one at most, and the left margin has room for one. */
  private boolean isCubic(LineSignals line) {
    Words words = line.words;
    int first = line.firstWord() + (line.hasHang() ? 1 : 0);
    int right = options.width() - line.columns;
    if (right < 0) {
      return first == line.line.lastWord();
    }
    int narrowest = right;
    int widest = right;
    for (int word = first; word < line.line.lastWord(); word++) {
      int gap = words.start(word + 1) - words.end(word);
      narrowest = Math.min(narrowest, gap);
      widest = Math.max(widest, gap);
    }
    return widest - narrowest <= 1 && Math.max(line.indent, line.hang) >= widest - 1;
  }
}
