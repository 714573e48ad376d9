package org.mailjustify.text;

import org.jspecify.annotations.Nullable;
import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Columns;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Keywords;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Tally;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/** What can be seen in one line of words, without regard to its neighbours. */
final class LineSignals {
  /** Programs whose names start no sentence, and whose arguments can be plain words. */
  private static final Keywords COMMANDS =
      Keywords.of(
          "sudo apt apt-get aptitude yum dnf apk brew pip pip3 npm npx yarn cargo gem mvn gradle"
              + " git svn cvs docker kubectl systemctl curl wget ssh scp rsync cd ls cp mv rm mkdir"
              + " chmod chown grep echo printf select");

  final Words words;
  final Line line;

  /** The line above it in its block, which may have no words. */
  final @Nullable Line above;

  /** The column of its first word. */
  final int indent;

  /** The column after its last word. */
  final int columns;

  final WordClass opening;
  final Ending ending;
  final Tally tally = new Tally();

  /** The column of the text after its list marker, or -1 if it has none. */
  final int hang;

  /**
   * A bit for each column, modulo 64, at which a word stands after a gap that is wider than
   * punctuation or justification explains.
   */
  final long stops;

  /** Whether its gaps alone show columns: a tab, a gulf, or several stops. */
  final boolean tabular;

  /** How justification has spread it, if it has. */
  final Spread spread;

  LineSignals(TextBlock block, int index, TextOptions options) {
    words = block.words();
    line = block.line(index);
    above = index == 0 ? null : block.line(index - 1);
    byte[] text = words.text();
    int first = line.firstWord();
    indent = Columns.after(0, text, line.start(), words.start(first));
    opening = WordClass.of(words, first);
    ending = Ending.of(words, line.lastWord());
    boolean marked = line.wordCount() > 1 && hasMarker();
    int textWord = marked ? first + 1 : first;
    hang =
        marked
            ? Columns.after(
                indent + words.width(first), text, words.end(first), words.start(textWord))
            : -1;

    int column = marked ? hang : indent;
    long found = 0;
    boolean gulf = false;
    for (int word = textWord; word < line.endWord(); word++) {
      tally.add(word == first ? opening : WordClass.of(words, word), words.width(word));
      if (word > textWord) {
        int from = words.end(word - 1);
        int gap =
            text[from] == ' ' && words.start(word) == from + 1 ? 1 : gapAfter(word - 1, column);
        column += gap;
        if (gap > 1 || text[from] == '\t') {
          boolean tab = text[from] == '\t' || text[words.start(word) - 1] == '\t';
          int usual = Ending.of(words, word - 1) == Ending.STOP ? 4 : 1;
          found |= gap > usual || tab ? 1L << column : 0;
          gulf |= tab || gap > usual + 3 || (gap > 2 && Long.bitCount(found) > 1);
        }
      }
      column += words.width(word);
    }
    columns = column;
    spread =
        found == 0 ? Spread.NONE : Spread.of(words, textWord, line.endWord(), columns, options);
    boolean justified = spread != Spread.NONE;
    stops = justified ? 0 : found;
    tabular = gulf && !justified;
  }

  boolean hasHang() {
    return hang >= 0;
  }

  /** Where this line would end with the first word of the next on it. */
  int reach(LineSignals next) {
    return columns + 1 + words.width(next.firstWord());
  }

  /** Whether it ends in a short word in lower case, as articles and prepositions are. */
  boolean dangles() {
    return ending == Ending.OPEN
        && words.width(line.lastWord()) <= 3
        && WordClass.of(words, line.lastWord()) == WordClass.LOWER;
  }

  /** Whether it starts with a number as long as a time or a date. */
  boolean isStamped() {
    return opening == WordClass.NUMBER
        && words.width(line.firstWord()) >= 5
        && Character.isDigit(words.firstByte(line.firstWord()))
        && words.lastByte(line.firstWord()) != ',';
  }

  /** Whether it starts with one word and a colon, as a field does. */
  boolean isLabelled() {
    return words.lastByte(firstWord()) == ':'
        || (wordCount() > 2
            && opening != WordClass.LOWER
            && words.lastByte(firstWord() + 1) == ':');
  }

  /** Whether it starts with a program's name. That counts only where no sentence is running. */
  boolean isCommand() {
    return opening == WordClass.LOWER && COMMANDS.contains(words.keyword(firstWord()));
  }

  int firstWord() {
    return line.firstWord();
  }

  int wordCount() {
    return line.wordCount();
  }

  /** A lone "o" is a word in many languages, and a bullet only before a capital or a wide gap. */
  private boolean hasMarker() {
    int first = line.firstWord();
    return Markup.isListMarker(words, first)
        || (words.is(first, "o")
            && (WordClass.of(words, first + 1).isCapitalised() || gapAfter(first, 0) > 1));
  }

  private int gapAfter(int word, int column) {
    return Columns.after(column, words.text(), words.end(word), words.start(word + 1)) - column;
  }
}
