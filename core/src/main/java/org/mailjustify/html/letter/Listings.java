package org.mailjustify.html.letter;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Columns;

/**
 * Which kept lines need a fixed-width font. A rule keeps a line on mere suspicion, since that costs
 * nothing. A second font in a letter does, so this wants evidence.
 */
final class Listings {
  private static final Set<Kind> NO_TABLES =
      EnumSet.of(Kind.FENCED, Kind.SIGNATURE, Kind.HEADER, Kind.FOOTER, Kind.ATTRIBUTION);

  /** A word, and the white space before it. */
  private static final Pattern WORD = Pattern.compile("([ \\t]*+)([^ \\t]++)");

  private static final int TAB = 8;

  /** No justified line has a gap this wide, so it was made to line something up. */
  private static final int SURE_GAP = 5;

  private Listings() {}

  /** Whether lines have the syntax of a program, a command or a log. */
  static boolean areCode(Kind kind, List<TextLine> lines) {
    WordRange words = new WordRange(lines.get(0).first(), lines.get(lines.size() - 1).last());
    return switch (kind) {
      case CODE -> words.wordIs(0, "$") || (hasSeveralSigns(words) && words.tally().isSurelyCode());
      case LOG ->
          words.has(Word::holdsTimeWithSeconds)
              || (hasSeveralSigns(words) && words.tally().mayBeCode());
      default -> kind == Kind.FENCED;
    };
  }

  /** One lone identifier may be a name or a misprint. */
  private static boolean hasSeveralSigns(WordRange words) {
    return words.tally().formal > 1;
  }

  /** Whether two lines in three have a cell that starts, or ends, in the same column. */
  static boolean areTable(Kind kind, List<TextLine> lines) {
    if (lines.size() < 2 || NO_TABLES.contains(kind)) {
      return false;
    }
    Map<Integer, Integer> rows = new HashMap<>();
    for (TextLine line : lines) {
      edgesOfCells(line, kind == Kind.TABLE ? 2 : SURE_GAP).stream()
          .forEach(edge -> rows.put(edge, rows.getOrDefault(edge, 0) + 1));
    }
    return rows.values().stream().anyMatch(count -> count > 1 && 3 * count >= 2 * lines.size());
  }

  /**
   * Twice the column at which a cell starts, and one more than twice that at which it ends. What
   * follows a list's marker or a label is no cell.
   */
  private static BitSet edgesOfCells(TextLine shown, int leastGap) {
    String line = shown.content().decoded().stripTrailing();
    BitSet edges = new BitSet();
    if (!line.contains("  ") && line.indexOf('\t') < 0 && line.indexOf('|') < 0) {
      return edges;
    }
    int column = 0;
    boolean lead = true;
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String gap = word.group(1);
      boolean first = word.start() == 0;
      boolean wide = gap.length() >= leastGap || gap.indexOf('\t') >= 0;
      boolean cell = !lead && (wide || word.group(2).equals("|"));
      for (int i = 0; i < gap.length(); i++) {
        column += gap.charAt(i) == '\t' ? TAB - column % TAB : 1;
      }
      edges.set(2 * column, cell);
      column += Columns.of(word.group(2));
      edges.set(2 * column + 1, cell);
      lead =
          word.group(2).endsWith(":")
              || (first && shown.marker().isSure() && shown.wordCount() > 1);
    }
    return edges;
  }
}
