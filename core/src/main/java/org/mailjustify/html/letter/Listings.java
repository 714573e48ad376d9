package org.mailjustify.html.letter;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Spacing;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;

/**
 * Which kept lines need a fixed-width font. A rule keeps a line on mere suspicion, since that costs
 * nothing. A second font in a letter does, so this wants evidence.
 */
final class Listings {
  private static final Set<Kind> NO_TABLES =
      EnumSet.of(Kind.FENCED, Kind.SIGNATURE, Kind.HEADER, Kind.FOOTER, Kind.ATTRIBUTION);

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
  private static BitSet edgesOfCells(TextLine line, int leastGap) {
    BitSet edges = new BitSet();
    int end = line.indent() + line.first().width();
    for (int i = 1; i < line.wordCount(); i++) {
      Word before = line.word(i - 1);
      int start = end + Spacing.gapAfter(before, end);
      end = start + line.word(i).width();
      boolean wide = before.gapAfter() >= leastGap || line.range(i - 1, i + 1).hasTabInside();
      boolean led = before.endsLabel() || (i == 1 && line.marker().isSure());
      if (!led && (wide || line.wordIs(i, "|"))) {
        edges.set(2 * start);
        edges.set(2 * end + 1);
      }
    }
    return edges;
  }
}
