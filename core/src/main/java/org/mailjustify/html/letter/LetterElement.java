package org.mailjustify.html.letter;

import java.util.List;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Columns;

/**
 * Lines of a letter that are set alike, in one element.
 *
 * @param depth the number of quote marks that were taken off each
 * @param spaced whether a blank line stands above
 */
record LetterElement(Form form, int depth, boolean spaced, List<TextLine> lines) {
  /** How lines are set. */
  enum Form {
    /** Joined and justified. */
    PARAGRAPH,
    /** The same, hanging behind the first word. */
    ITEM,
    /** Each as a line, in the reader's font. */
    LINES,
    /** Each as a line, in a fixed-width font. */
    LISTING,
    /** The same, but in a smaller font if that keeps its rows whole. */
    GRID,
    /** A row of dashes or the like, cut off where the page ends. */
    RULE;

    boolean isFixedWidth() {
      return this == LISTING || this == GRID;
    }

    boolean reflows() {
      return this == PARAGRAPH || this == ITEM;
    }
  }

  /** The text of the lines, with a character between them. */
  Bytes joined(char between) {
    Buffer text = new Buffer(80L * lines.size());
    for (TextLine line : lines) {
      text.write(line.content());
      text.write(between);
    }
    text.truncate(text.length() - 1);
    return text.bytes();
  }

  /** The width of the widest line, with a tab at its widest. */
  int columns() {
    return lines.stream()
        .mapToInt(line -> Columns.of(line.content().decoded().replace("\t", " ".repeat(8))))
        .max()
        .orElse(0);
  }
}
