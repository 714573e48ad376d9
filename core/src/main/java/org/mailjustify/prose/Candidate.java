package org.mailjustify.prose;

import java.util.List;
import java.util.function.BiPredicate;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Tally;

/** Lines that run into one another, and so are one paragraph unless a rule keeps them. */
final class Candidate extends WordRange {
  /** A notice that a program wrote has at most so many words. */
  private static final int BRIEF = 30;

  final List<TextLine> lines;
  final TextLine top;
  final TextLine bottom;
  private final Tally tally = new Tally();

  Candidate(List<TextLine> lines) {
    super(lines.get(0).first(), lines.get(lines.size() - 1).last());
    this.lines = lines;
    this.top = lines.get(0);
    this.bottom = lines.get(lines.size() - 1);
    for (TextLine line : lines) {
      tally.add(line.tally());
    }
  }

  /** List markers are not counted. */
  @Override
  public Tally tally() {
    return tally;
  }

  boolean isBrief() {
    return tally.total <= BRIEF;
  }

  /** Whether it is one line, and no wider than the width. */
  boolean fits() {
    return lines.size() == 1 && top.columns() <= top.options().width();
  }

  /** Whether it starts as a sentence or a list item does. */
  boolean startsAsSentence() {
    return top.opening().isCapitalised() || top.startsItem();
  }

  /** Whether it goes from a word, with a capital or not, to the end of a sentence. */
  boolean isSentence() {
    return (top.opening().isPlain() || top.startsItem()) && isFinished();
  }

  /** Whether it is one line that is no list item and ends no sentence. */
  boolean isLooseLine() {
    return lines.size() == 1 && !top.startsItem() && !isFinished();
  }

  /** The number of its breaks whose lines, above and below, pass a test. */
  int countBreaks(BiPredicate<TextLine, TextLine> test) {
    int count = 0;
    for (int i = 1; i < lines.size(); i++) {
      count += test.test(lines.get(i - 1), lines.get(i)) ? 1 : 0;
    }
    return count;
  }
}
