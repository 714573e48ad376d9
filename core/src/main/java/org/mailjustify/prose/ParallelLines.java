package org.mailjustify.prose;

import java.util.List;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.words.Ending;
import org.mailjustify.words.WordClass;

/**
 * The condition of the rule {@code parallel-lines}: the likenesses between two lines that make them
 * the items of a list without markers.
 */
final class ParallelLines {
  /** A list is followed for so many lines in each direction. */
  private static final int MOST_STEPS = 8;

  private ParallelLines() {}

  /** Whether the lines beside a break start or end alike, by more than chance. */
  static boolean meetAt(LineBreak at) {
    return !at.below().hangs()
        && ((!at.below().opensWith(WordClass.LOWER) && at.group().isField(at.below()))
            || startWithOneWord(at)
            || startWithOneMark(at)
            || startWithFigures(at)
            || areClauses(at)
            || areSteps(at)
            || areIntroduced(at));
  }

  private static boolean startWithOneWord(LineBreak at) {
    TextLine above = at.above();
    if (!at.below().first().isSameAs(above.first())) {
      return false;
    }
    boolean wrapped = at.margin().showsWrapping();
    if (above.first().isGrammar()) {
      // "I" and "the" start many lines, so the line above must look like an item too.
      return !wrapped && !above.hasFullStop() && !above.endsInGrammar();
    }
    return !wrapped || (at.endsFirstLine() && !above.endsInGrammar());
  }

  /** As in "@kim" or "! Mind the step". Quotes and brackets open words of prose. */
  private static boolean startWithOneMark(LineBreak at) {
    Word first = at.below().first();
    return first.startsWithAnyOf("@!?+=~^&")
        && first.firstCharacter() == at.start().first().firstCharacter();
  }

  /** With times or dates, or else with quantities where no sentence ends. */
  private static boolean startWithFigures(LineBreak at) {
    TextLine above = at.above();
    TextLine below = at.below();
    if (!below.opensWith(WordClass.NUMBER) || !above.opensWith(WordClass.NUMBER)) {
      return false;
    }
    return (below.startsWithLongNumber() && above.startsWithLongNumber())
        || (!at.margin().showsWrapping()
            && at.endsFirstLine()
            && !above.startsItem()
            && !above.hasFullStop()
            && !below.hasFullStop());
  }

  /** Two lines in a row end in a semicolon, as in a contract. */
  private static boolean areClauses(LineBreak at) {
    TextLine before = at.group().above(at.above());
    return endsClause(at.above())
        && (endsClause(at.below()) || (before != null && endsClause(before)));
  }

  /** It ends in a semicolon, perhaps with "and" or the like behind it. */
  private static boolean endsClause(TextLine line) {
    return (line.last().endsWith(";") && line.ending() == Ending.COMMA)
        || (line.wordCount() > 1 && line.last().previous().endsWith(";") && line.endsInSmallWord());
  }

  /** Lines in lower case, each a phrase that could stand alone, and no sentence among them. */
  private static boolean areSteps(LineBreak at) {
    if (!isStep(at.start(), at) || !isStep(at.above(), at) || !isStep(at.below(), at)) {
      return false;
    }
    List<TextLine> lines = at.group().lines;
    int index = at.group().indexOf(at.below());
    int first = index - 1;
    int end = index + 1;
    while (first > 0 && index - first < MOST_STEPS && isStep(lines.get(first - 1), at)) {
      first--;
    }
    while (end < lines.size() && end - index < MOST_STEPS && isStep(lines.get(end), at)) {
      end++;
    }
    boolean opens =
        first == 0 || lines.get(first - 1).isFinished() || isStep(lines.get(first - 1), at);
    boolean closes = !at.group().runsOn(lines.get(end - 1)) || isStep(lines.get(end), at);
    return opens
        && closes
        && (end - first > 2 || 3 * at.below().columns() >= 2 * at.above().columns());
  }

  /** Under a colon, lines without punctuation of which one has plainly been ended by its author. */
  private static boolean areIntroduced(LineBreak at) {
    List<TextLine> lines = at.group().lines;
    int index = at.group().indexOf(at.below());
    int first = index;
    while (first > 0 && index - first < MOST_STEPS && lines.get(first - 1).endsOpen()) {
      first--;
    }
    if (first == 0
        || first == index
        || lines.get(first - 1).ending() != Ending.COLON
        || at.margin().isFull(lines.get(first - 1))) {
      return false;
    }
    boolean typed = false;
    for (TextLine line : lines.subList(first, Math.min(lines.size(), index + MOST_STEPS))) {
      if (!line.endsOpen() || line.endsInSpace() || line.startsItem() || line.hasFullStop()) {
        return false;
      }
      typed |= at.group().runsOn(line) && at.margin().isShort(line);
    }
    return typed;
  }

  private static boolean isStep(TextLine line, LineBreak at) {
    return line.opensWith(WordClass.LOWER)
        && line.endsOpen()
        && !line.first().isGrammar()
        && (!line.endsInGrammar() || at.margin().isShort(line))
        && !line.hasFullStop();
  }
}
