package org.mailjustify.typeset;

import java.util.Arrays;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Span;
import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.words.Columns;
import org.mailjustify.words.Words;

/**
 * What stands to the left of a paragraph's words: quote marks, an indent, a list marker.
 *
 * <p>The first line keeps whatever it had there, and later lines hang under the text.
 */
final class Frame {
  private static final byte[] NOTHING = {};

  final int firstWord;
  final int endWord;

  /** What the first line starts with. */
  final byte[] lead;

  final int leadColumns;

  /** What every later line starts with. */
  final byte[] hang;

  final int hangColumns;

  Frame(TextBlock block, Span span) {
    Words words = block.words();
    Line first = block.line(span.first());
    boolean item = span.kind() == Kind.LIST_ITEM;
    firstWord = first.firstWord() + (item ? 1 : 0);
    endWord = block.line(span.end() - 1).endWord();
    if (span.kind() == Kind.BLOCK) {
      lead = marksAlone(words, first);
      hang = lead;
    } else {
      Line model = block.line(span.indentLine());
      lead = before(words, first, firstWord);
      hang = item ? withoutMarker(words, first) : before(words, model, model.firstWord());
    }
    hangColumns = Columns.after(0, hang, 0, hang.length);
    leadColumns = item ? hangColumns : Columns.after(0, lead, 0, lead.length);
  }

  private static byte[] before(Words words, Line line, int word) {
    int end = words.start(word);
    return end == line.start() ? NOTHING : Arrays.copyOfRange(words.text(), line.start(), end);
  }

  /** The bare rule keeps no indent. */
  private static byte[] marksAlone(Words words, Line line) {
    if (line.depth() == 0) {
      return NOTHING;
    }
    byte[] marks = Arrays.copyOfRange(words.text(), line.start(), line.marksEnd() + 1);
    marks[marks.length - 1] = ' ';
    return marks;
  }

  /** Tabs around the marker stay, so the text lines up at any tab stop. */
  private static byte[] withoutMarker(Words words, Line line) {
    int marker = line.firstWord();
    TextBuffer blanked =
        new TextBuffer(words.start(marker + 1) - line.start(), TextBuffer.UNLIMITED);
    blanked.write(words.text(), line.start(), words.start(marker));
    for (int column = 0; column < words.width(marker); column++) {
      blanked.write(' ');
    }
    blanked.write(words.text(), words.end(marker), words.start(marker + 1));
    return blanked.toArray();
  }

  /** Whether the other frame gives its paragraph the same shape. */
  boolean isLike(Frame other) {
    return firstWord == other.firstWord
        && endWord == other.endWord
        && leadColumns == other.leadColumns
        && Arrays.equals(hang, other.hang);
  }
}
