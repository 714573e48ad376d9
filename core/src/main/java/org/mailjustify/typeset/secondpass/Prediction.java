package org.mailjustify.typeset.secondpass;

import java.util.List;
import org.mailjustify.layout.Row;
import org.mailjustify.prose.Region;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.text.Section;
import org.mailjustify.typeset.paragraph.JustifiedParagraph;
import org.mailjustify.words.Ending;

/** Knows the sections that are sure to pass a {@link SecondReading}, and so need none. Most are. */
public final class Prediction {
  private Prediction() {}

  /**
   * Whether a section is one paragraph of the sender's that will be found settled: its new lines
   * are flush, one plainly shows our spacing, and none can open a region.
   *
   * @param before the region that is open before it; {@code after} is open after it
   */
  public static boolean isStable(List<JustifiedParagraph> laidOut, Region before, Region after) {
    JustifiedParagraph paragraph = laidOut.get(0);
    Style style = paragraph.block().first().options().style();
    boolean outsideRegions = (before.isNone() || before.isStart()) && after.isNone();
    if (!outsideRegions
        || !isAlone(paragraph)
        || style == Style.CUBIC
        || paragraph.hasBoundSpan()) {
      return false;
    }
    boolean showsStyle = false;
    for (Row row : paragraph.layout().rows()) {
      boolean flush = row.isPadded() || row.slack() == 0;
      boolean last = row.end() == paragraph.indentation().text.wordCount();
      if (!(flush || last) || Region.mayOpenAt(paragraph.wordsOf(row))) {
        return false;
      }
      showsStyle = showsStyle || (row.isPadded() && showsStyle(paragraph, row, style));
    }
    return showsStyle;
  }

  /** Quotes that are kept have no words, so those may stand around it. */
  private static boolean isAlone(JustifiedParagraph paragraph) {
    Section section = paragraph.block().first().section();
    return paragraph.block().lines().size() == section.lines().size()
        || paragraph.indentation().text.wordCount() == section.wordCount();
  }

  /**
   * Whether a padded row has a wide gap that no typist would have put there. Style email puts one
   * last, and style book one before a narrower gap. The first gap does not count, since that may
   * seem to follow a list marker.
   */
  private static boolean showsStyle(JustifiedParagraph paragraph, Row row, Style style) {
    for (int word = row.end() - 1; word > row.first() + 1; word--) {
      boolean telling =
          style == Style.BOOK
              ? word < row.end() - 1 && row.gapBefore(word) > row.gapBefore(word + 1)
              : word == row.end() - 1;
      if (telling && paragraph.indentation().text.word(word - 1).ending() != Ending.STOP) {
        return true;
      }
    }
    return false;
  }
}
