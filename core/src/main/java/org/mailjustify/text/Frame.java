package org.mailjustify.text;

import java.util.Arrays;

/**
 * What stands to the left of a paragraph's words: quote marks, an indent, a list marker.
 *
 * <p>The first line keeps whatever it had there, and later lines hang under the text.
 */
final class Frame {
  final int firstWord;
  final int endWord;

  /** The offset after what the first line keeps. */
  final int leadEnd;

  final int leadColumns;

  /** What every later line starts with. */
  final byte[] hang;

  final int hangColumns;

  Frame(Block block, Span span) {
    Words words = block.words();
    byte[] text = words.text();
    Line first = block.line(span.first());
    int lead = words.start(first.firstWord());
    endWord = block.line(span.end() - 1).endWord();
    switch (span.kind()) {
      case BLOCK -> {
        firstWord = first.firstWord();
        leadEnd = first.depth() == 0 ? first.start() : Math.min(lead, first.marksEnd() + 1);
        hang = Arrays.copyOfRange(text, first.start(), leadEnd);
        leadColumns = Columns.after(0, text, first.start(), leadEnd);
      }
      case LIST_ITEM -> {
        int marker = first.firstWord();
        firstWord = marker + 1;
        leadEnd = words.start(firstWord);
        Output blanked = new Output(leadEnd - first.start(), Output.UNLIMITED);
        blanked.write(text, first.start(), lead);
        for (int column = 0; column < words.width(marker); column++) {
          blanked.write(' ');
        }
        blanked.write(text, words.end(marker), leadEnd);
        hang = blanked.toArray();
        leadColumns = Columns.after(0, hang, 0, hang.length);
      }
      default -> {
        Line model = block.line(span.indentLine());
        firstWord = first.firstWord();
        leadEnd = lead;
        hang = Arrays.copyOfRange(text, model.start(), words.start(model.firstWord()));
        leadColumns = Columns.after(0, text, first.start(), lead);
      }
    }
    hangColumns = Columns.after(0, hang, 0, hang.length);
  }

  /** Whether the other frame gives its paragraph the same shape. */
  boolean isLike(Frame other) {
    return firstWord == other.firstWord
        && endWord == other.endWord
        && leadColumns == other.leadColumns
        && Arrays.equals(hang, other.hang);
  }
}
