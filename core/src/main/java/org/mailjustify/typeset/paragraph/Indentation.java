package org.mailjustify.typeset.paragraph;

import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Columns;

/**
 * What stands to the left of a paragraph's words: quote marks, an indent, a list marker. The first
 * line keeps whatever it had there, and later lines hang under the text.
 */
public final class Indentation {
  /** The words that are laid out. */
  public final WordRange text;

  /** What the first line starts with. */
  final Bytes lead;

  final int leadColumns;

  /** What every later line starts with. */
  final Bytes hang;

  final int hangColumns;

  public Indentation(TextBlock block) {
    TextLine first = block.first();
    TextLine model = block.indentModel();
    // The bare rule drops indents, and knows no lists.
    boolean bare = block.kind() == Kind.BLOCK;
    Word start = bare ? first.first() : first.afterMarker().first();
    text = new WordRange(start, block.last().last());
    lead = bare ? marksAlone(first) : before(start, first);
    Bytes blankLead = start.index() == first.first().index() ? lead : blanked(start, first);
    if (block.kind() == Kind.LIST_ITEM) {
      hang = blankLead;
    } else {
      hang = model == null ? marksAlone(first) : before(model.first(), model);
    }
    leadColumns = Columns.after(0, blankLead.array, blankLead.from, blankLead.to);
    hangColumns = Columns.after(0, hang.array, hang.from, hang.to);
  }

  /** Whether another has the same words of its section, and gives them the same shape. */
  public boolean isLike(Indentation other) {
    return text.first().index() == other.text.first().index()
        && text.wordCount() == other.text.wordCount()
        && leadColumns == other.leadColumns
        && hang.sameAs(other.hang);
  }

  private static Bytes before(Word word, TextLine line) {
    return line.bytes().range(line.bytes().from, word.start());
  }

  private static Bytes marksAlone(TextLine line) {
    return line.depth() == 0 ? line.marks() : Bytes.of(line.marks() + " ");
  }

  /**
   * What stands before a word, with spaces for the marker. Tabs stay, so it lines up at any stop.
   */
  private static Bytes blanked(Word start, TextLine line) {
    Buffer blanked = new Buffer(start.start() - line.bytes().from);
    blanked.write(before(line.first(), line));
    for (Word word = line.first(); word.index() < start.index(); word = word.next()) {
      blanked.write(" ".repeat(word.width()));
      blanked.write(line.bytes().array, word.end(), word.gapAfter());
    }
    return blanked.bytes();
  }
}
