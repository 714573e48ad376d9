package org.mailjustify.prose;

import java.util.List;
import org.jspecify.annotations.Nullable;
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

  /**
   * The last line of a wrapped phrase is short. A second step has this share of the first's width.
   */
  private static final double LEAST_OF_SECOND_STEP = 2.0 / 3;

  private ParallelLines() {}

  /** Whether the lines beside a break start or end alike, by more than chance. */
  static boolean meetAt(LineBreak at) {
    return !at.below().hangs()
        && ((!at.below().opensWith(WordClass.LOWER) && at.group().isField(at.below()))
            || startWithOneWord(at)
            || startWithOneMark(at)
            || startWithFigures(at)
            || areClauses(at)
            || arePhrases(at));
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

  /** Phrases, one to a line, that are neither the start nor the end of a sentence. */
  private static boolean arePhrases(LineBreak at) {
    if (!isPhrase(at.above()) || !isPhrase(at.below())) {
      return false;
    }
    LineGroup group = at.group();
    TextLine first = lastPhraseFrom(at.above(), -1, group);
    TextLine last = lastPhraseFrom(at.below(), +1, group);
    TextLine lead = group.above(first);
    if ((lead != null && !lead.isFinished() && !isPhrase(lead))
        || (group.runsOn(last) && !isPhrase(group.below(last)))) {
      return false;
    }
    List<TextLine> phrases = group.lines.subList(group.indexOf(first), group.indexOf(last) + 1);
    boolean introduced = lead != null && lead.ending() == Ending.COLON && !at.margin().isFull(lead);
    boolean even = phrases.size() > 2 || last.columns() >= LEAST_OF_SECOND_STEP * first.columns();
    return phrases.stream().noneMatch(TextLine::hasFullStop)
        && ((introduced && phrases.stream().anyMatch(line -> wasEndedByAuthor(line, at)))
            || (even && phrases.stream().allMatch(line -> isStep(line, at))));
  }

  /** How far the phrases go on from a line, upwards (-1) or downwards (+1). */
  private static TextLine lastPhraseFrom(TextLine start, int direction, LineGroup group) {
    TextLine last = start;
    for (int steps = 1; steps < MOST_STEPS; steps++) {
      TextLine next = group.neighbour(last, direction);
      if (next == null || !isPhrase(next)) {
        break;
      }
      last = next;
    }
    return last;
  }

  private static boolean isPhrase(@Nullable TextLine line) {
    return line != null && line.endsOpen() && !line.startsItem();
  }

  private static boolean wasEndedByAuthor(TextLine line, LineBreak at) {
    return at.group().runsOn(line) && !line.endsInSpace() && at.margin().isShort(line);
  }

  /** A phrase in lower case that could stand alone, as "feed the hens" can. */
  private static boolean isStep(TextLine line, LineBreak at) {
    return line.opensWith(WordClass.LOWER)
        && !line.first().isGrammar()
        && (!line.endsInGrammar() || at.margin().isShort(line));
  }
}
