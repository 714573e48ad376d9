package org.mailjustify.text;

import org.mailjustify.words.Columns;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Words;

/**
 * What the gaps between a line's words show. Wide ones are a table's, unless they are even.
 *
 * @param columns the column after the last word
 * @param stops a bit for each column, modulo 64, at which a word stands after a wide gap
 * @param tabular whether the gaps alone show columns: a tab, a very wide gap, or several wide ones
 * @param justified whether they are the even, wide gaps of justified prose, perhaps edited since
 */
public record Spacing(int columns, long stops, boolean tabular, boolean justified) {
  /** Typists put up to so many spaces after a sentence. */
  private static final int WIDEST_AFTER_SENTENCE = 4;

  /** A gap with more spaces than these beyond the usual is a table's, even if it is alone. */
  private static final int MOST_STRAY_SPACES = 3;

  /** No justified line has wider gaps, unless the bare rule set it. */
  private static final int WIDEST_EVEN_GAP = 6;

  /** A line that is not flush needs so many wide gaps to look justified. */
  private static final int LEAST_WIDE_GAPS = 3;

  static Spacing of(TextLine line) {
    Words words = line.words;
    byte[] text = words.text();
    Word first = line.afterMarker().first();
    int column = columnOf(first, line) + first.width();
    long stops = 0;
    boolean tabular = false;
    for (int word = first.index() + 1; word < line.to; word++) {
      int from = words.end(word - 1);
      int to = words.start(word);
      if (to == from + 1 && text[from] == ' ') {
        column++;
      } else {
        int gap = Columns.after(column, text, from, to) - column;
        column += gap;
        boolean tab = text[from] == '\t' || text[to - 1] == '\t';
        int usual = Ending.of(words, word - 1) == Ending.STOP ? WIDEST_AFTER_SENTENCE : 1;
        stops |= gap > usual || tab ? 1L << column : 0;
        tabular |= tab || gap > usual + MOST_STRAY_SPACES || (gap > 2 && Long.bitCount(stops) > 1);
      }
      column += words.width(word);
    }
    boolean flush = column == line.options().width();
    boolean spread = Long.bitCount(stops) >= LEAST_WIDE_GAPS && !line.tally().isMostlyNames();
    return stops != 0 && (flush || spread) && hasEvenGaps(line)
        ? new Spacing(column, 0, false, true)
        : new Spacing(column, stops, tabular, false);
  }

  /** Whether it and another line's have a wide gap that ends in the same column. */
  public boolean linesUpWith(Spacing other) {
    return (stops & other.stops) != 0;
  }

  /** The column at which a word of a line starts. */
  static int columnOf(Word word, TextLine line) {
    int column = line.indent();
    for (Word before = line.first(); before.index() < word.index(); before = before.next()) {
      column += before.width();
      column += gapAfter(before, column);
    }
    return column;
  }

  /** The width of the gap after a word that ends at a column. */
  public static int gapAfter(Word word, int column) {
    return Columns.after(column, word.words().text(), word.end(), word.next().start()) - column;
  }

  /**
   * Whether the wide gaps differ by one at most. An edit leaves single spaces where it adds words,
   * and one wider gap where it takes them out, so one gap among many may differ.
   */
  private static boolean hasEvenGaps(TextLine line) {
    WordRange text = line.afterMarker();
    int[] counts = new int[WIDEST_EVEN_GAP + 2];
    for (int i = 0; i + 1 < text.wordCount(); i++) {
      counts[Math.min(text.word(i).gapAfter(), WIDEST_EVEN_GAP + 1)]++;
    }
    int alike = 0;
    for (int gap = 2; gap < WIDEST_EVEN_GAP; gap++) {
      alike = Math.max(alike, counts[gap] + counts[gap + 1]);
    }
    int wide = text.wordCount() - 1 - counts[1];
    int needed = wide > LEAST_WIDE_GAPS ? wide - 1 : wide;
    // Justifying makes a gap of three only once the others have two.
    boolean mostAreWide = 2 * wide >= line.wordCount() - 1;
    return alike >= needed
        && (counts[2] >= needed || mostAreWide)
        && line.words.find('\t', text.first().start(), line.end()) == line.end();
  }
}
