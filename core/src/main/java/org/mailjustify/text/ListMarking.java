package org.mailjustify.text;

import java.util.List;
import org.mailjustify.words.ListMarker;
import org.mailjustify.words.NoBreakSpaces;

/**
 * Whether a line starts a list item, and where its text then starts.
 *
 * @param hang the column of the text, or -1 if there is no marker for later lines to hang behind
 * @param text the words after that marker, and after an indent of no-break spaces
 */
record ListMarking(boolean startsItem, int hang, WordRange text) {
  /** The items of a list start at most so many lines apart, as far as we look. */
  private static final int SIBLING_LINES = 8;

  static ListMarking of(TextLine line) {
    Word head = new Word(line.words, afterIndent(line));
    ListMarker marker = ListMarker.of(line.words, head.index(), line.to);
    boolean item = startsItem(line, head, marker);
    if (!item || !marker.standsApart()) {
      return new ListMarking(item, -1, new WordRange(line.words, head.index(), line.to));
    }
    Word first = new Word(line.words, Math.min(endOfMarker(line).index() + 1, line.to - 1));
    return new ListMarking(true, Spacing.columnOf(first, line), new WordRange(first, line.last()));
  }

  /** The index of a line's first word that is more than no-break spaces, or else of its last. */
  static int afterIndent(TextLine line) {
    int word = line.from;
    while (word < line.to - 1 && NoBreakSpaces.fill(line.words, word)) {
      word++;
    }
    return word;
  }

  /** The last word of a line's marker. A tick box is two words, and may follow a bullet. */
  static Word endOfMarker(TextLine line) {
    int head = afterIndent(line);
    int box = ListMarker.isEmptyBox(line.words, head, line.to) ? head : head + 1;
    return new Word(line.words, ListMarker.isEmptyBox(line.words, box, line.to) ? box + 1 : head);
  }

  private static boolean startsItem(TextLine line, Word head, ListMarker marker) {
    if (marker == ListMarker.NONE || (marker.standsApart() && head.index() == line.to - 1)) {
      return false;
    }
    // A lone "o" is a word in many languages, but a bullet before a capital or a wide gap.
    boolean bullet =
        marker == ListMarker.LETTER
            && (head.next().wordClass().isCapitalised() || Spacing.gapAfter(head, 0) > 1);
    return marker.isSure() || bullet || hasSibling(line, head.index(), marker);
  }

  /** Whether a line nearby has the marker before or after this one, as 2.1 has before 2.2. */
  private static boolean hasSibling(TextLine line, int head, ListMarker marker) {
    List<TextLine> lines = line.section().lines();
    int end = Math.min(lines.size(), line.index() + SIBLING_LINES + 1);
    for (TextLine other : lines.subList(Math.max(0, line.index() - SIBLING_LINES), end)) {
      int its = afterIndent(other);
      if (other.index() != line.index()
          && !other.isEmpty()
          && ListMarker.of(line.words, its, other.to) == marker
          && marker.follows(line.words, Math.min(head, its), Math.max(head, its))) {
        return true;
      }
    }
    return false;
  }
}
