package org.mailjustify.typeset.paragraph;

import java.util.Arrays;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.Row;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Words;

/**
 * A paragraph whose new lines have been chosen.
 *
 * @param hasBoundSpan whether some of its words were laid out as one, as a telephone number's are
 */
public record JustifiedParagraph(
    TextBlock block, Indentation indentation, Layout layout, boolean hasBoundSpan) {

  /** Writes it with the line end that its last line had, and returns what was written. */
  public Bytes write(Buffer out) {
    int start = out.length();
    String lineEnd = block.first().section().usesCrlf(block.first()) ? "\r\n" : "\n";
    out.write(indentation.lead);
    for (Row row : layout.rows()) {
      if (row.first() > 0) {
        out.write(lineEnd);
        out.write(indentation.hang);
      }
      write(row, out);
    }
    Bytes last = block.last().bytes();
    out.copy(last.array, block.last().end(), last.to);
    return out.since(start);
  }

  /** The words of one of its new lines. */
  public WordRange wordsOf(Row row) {
    return indentation.text.range(row.first(), row.end());
  }

  private void write(Row row, Buffer out) {
    Words words = indentation.text.first().words();
    int base = indentation.text.first().index();
    int length = row.spaces();
    for (int word = row.first(); word < row.end(); word++) {
      length += words.length(base + word);
    }
    int at = out.claim(length);
    byte[] line = out.array();
    Arrays.fill(line, at, at + length, (byte) ' ');
    at += row.margin();
    for (int word = row.first(); word < row.end(); word++) {
      int size = words.length(base + word);
      System.arraycopy(words.text(), words.start(base + word), line, at, size);
      at += size + row.gapBefore(word + 1);
    }
  }
}
