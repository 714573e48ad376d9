package org.mailjustify.prose;

import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;

/**
 * The condition of the rule {@code inside-span}. A wrap can leave something at the start of a line
 * that makes it look like code or a list item, as in "the price is now / $ 40 a head". This rule
 * knows such a wrap before other rules take the look at its word.
 */
final class CutPhrase {
  /** A line of prose has more words in lower case. */
  private static final int MOST_SMALL_WORDS_OF_ROW = 2;

  private CutPhrase() {}

  static boolean isAt(LineBreak at) {
    return !isPlainWrap(at)
        && endsFullLineOfProse(at)
        && (cutsBoundSpan(at) || cutsSentence(at))
        && !at.isTypedInHtml();
  }

  /** Most are, and the other rules will see that. */
  private static boolean isPlainWrap(LineBreak at) {
    return at.runsOn()
        && at.below().tally().formal == 0
        && !at.margin().isShort(at.below())
        && !at.group().hasShape(at.below());
  }

  private static boolean endsFullLineOfProse(LineBreak at) {
    return at.lineWasFull()
        && at.reach() > Margin.NARROW
        && at.above().tally().lower > MOST_SMALL_WORDS_OF_ROW
        && !at.group().hasShape(at.start())
        && at.margin().allowsJoining()
        && !at.margin().isUnwrapped(at.above())
        && !at.below().first().isSameAs(at.above().first());
  }

  /** The line below must not be an item, a prompt or a row that only seems to go on the span. */
  private static boolean cutsBoundSpan(LineBreak at) {
    TextLine above = at.above();
    TextLine below = at.below();
    TextLine next = at.next();
    Word word = below.first();
    if (!new WordRange(above.first(), below.last()).binds(word)
        || at.addedIndent() > CueRules.STRAY_SPACE
        || (below.opensWith(WordClass.NUMBER) && above.opensWith(WordClass.NUMBER))) {
      return false;
    }
    if (at.group().hasShape(below)) {
      // A lone sign such as % or $, which is a prompt if the next line has it too.
      return word.width() == 1
          && below.tally().formal == 0
          && above.endsOpen()
          && (below.isFinished() || !at.margin().isShort(below))
          && (next == null || !word.isSameAs(next.first()));
    }
    if (below.startsItem()) {
      // A piece of a telephone number, which is no marker such as "(1)".
      boolean areaCode = word.width() > "(1)".length() || word.is("(0)") || above.last().is("(0");
      return at.group().items == 1 && (areaCode || word.is("-"));
    }
    Tally tally = below.tally();
    return tally.lower > 0 || below.isFinished() || (next == null && tally.plain() == 0);
  }

  /** Prose breaks off at a small word, and a line with a shape goes on with more of it. */
  private static boolean cutsSentence(LineBreak at) {
    TextLine below = at.below();
    Rule<TextLine, Kind> shape = at.group().shapeOf(below);
    if (shape == null || !at.above().endsInGrammar() || at.lineHadRoom()) {
      return false;
    }
    // After "the output is", a log's line is just what it seems.
    boolean reported =
        at.above().last().isIn(Vocabulary.REPORTS) && !shape.is(ShapeRules.STATEMENT);
    boolean prose = below.tally().isMostlyLowerCase() && below.hasGrammar();
    boolean setApart = below.startsItem() || below.spacing().tabular() || at.addedIndent() > 0;
    boolean endsParagraph = at.next() == null && below.ending() == Ending.STOP;
    return prose && !reported && !setApart && (at.group().runsOn(below) || endsParagraph);
  }
}
