package org.mailjustify.prose;

import static org.mailjustify.text.WordRange.FEW_WORDS;
import static org.mailjustify.words.WordClass.CAPITAL;
import static org.mailjustify.words.WordClass.LOWER;

import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Pause;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;

/**
 * The conditions of those {@link CueRules} that know what people put on a line of its own: a
 * command, a greeting, a closing, a heading, a value.
 */
final class OwnLine {
  /** As in "Sent from my phone, so please excuse typos". */
  private static final int LONGEST_PHONE_NOTE = 8;

  /** No wrapped line of prose has more words with capitals, and hardly any others. */
  private static final int MOST_CAPITALS_BY_CHANCE = 5;

  private OwnLine() {}

  static boolean isBesideCommand(LineBreak at) {
    return (at.margin().isShort(at.below()) && isCommand(at.below()))
        || (at.endsFirstLine() && isCommand(at.above()));
  }

  /** It starts with the name of a program, and what follows are arguments and no sentence. */
  private static boolean isCommand(TextLine line) {
    if (!line.opensWith(LOWER) || !line.endsOpen() || line.wordCount() == 1) {
      return false;
    }
    Word second = line.word(1);
    boolean path = (second.startsWith("/") && second.length() > 1) || second.startsWith("~/");
    boolean likely =
        line.wordCount() <= FEW_WORDS && (path || line.first().isIn(Vocabulary.NAMESAKES));
    return (likely || line.first().isIn(Vocabulary.PROGRAMS)) && !line.hasGrammar();
  }

  static boolean isAfterGreeting(LineBreak at) {
    return at.endsFirstLine() && (at.above().isGreeting() || namesReaders(at));
  }

  /** As in "Kim Example," or "Ann, Kim, Jo, Max and Eve," at the very top. */
  private static boolean namesReaders(LineBreak at) {
    if (!at.endsTopLine() || at.above().ending() != Ending.COMMA) {
      return false;
    }
    Tally tally = at.above().tally();
    boolean onlyNames = tally.capital > FEW_WORDS && tally.total - tally.capital <= 1;
    boolean roomLeft = at.reach() <= Math.min(at.margin().width, Margin.COMMONEST);
    return onlyNames || (tally.capital > 1 && roomLeft && at.below().opensWith(CAPITAL));
  }

  static boolean isBesideFarewell(LineBreak at) {
    TextLine below = at.below();
    if (isAfterthought(below, at.above())) {
      return true;
    }
    if (below.isFarewell()) {
      // "We all want to say / thanks." ends a sentence, unless a name follows.
      TextLine next = at.next();
      return !at.runsOn() || below.ending() != Ending.STOP || (next != null && next.isName());
    }
    return (at.above().ending() == Ending.STOP && below.first().startsWith("Thank"))
        || (at.endsFirstLine() && at.above().isFarewell());
  }

  /** "P.S.", "[Kim] Agreed", or the "Sent from my phone" that a program adds where a text ends. */
  private static boolean isAfterthought(TextLine line, TextLine above) {
    Word first = line.first();
    if (line.opensWith(LOWER) && !above.isFinished()) {
      return false;
    }
    if (line.opensWith(CAPITAL) && first.isIn(Vocabulary.SENT)) {
      return line.wordCount() > 2
          && line.wordCount() <= LONGEST_PHONE_NOTE
          && !above.endsInGrammar();
    }
    if (first.startsWith("[")) {
      boolean initials = line.opening().isCapitalised() && first.holds(']');
      return above.isFinished() && initials && line.wordCount() > 1;
    }
    // In mid-sentence, PS or NB without its points is the name of something.
    return first.isIn(Vocabulary.POSTSCRIPTS)
        && (above.isFinished() || first.text().startsWith(".", 1));
  }

  /** A heading that leaves room needs no rule. A full one must show that it is no wrapped prose. */
  static boolean isAfterHeading(LineBreak at) {
    TextLine line = at.above();
    if (!at.endsFirstLine() || !at.lineWasFull() || !at.below().opensWith(CAPITAL)) {
      return false;
    }
    return isTitle(line)
        && !isTitle(at.below())
        && (!at.margin().showsWrapping()
            || isBold(line)
            || at.lineHadRoom()
            || line.tally().capitalised() > MOST_CAPITALS_BY_CHANCE);
  }

  /** Every word but the small ones has a capital, or the whole line is bold. */
  private static boolean isTitle(TextLine line) {
    return isBold(line)
        || (line.endsOpen()
            && line.tally().capitalised() > 1
            && line.tally().isMostlyNames()
            && !line.endsInGrammar()
            && !line.has(word -> word.is(LOWER) && !word.isGrammar()));
  }

  /** It stands between asterisks, which is how plain text shows bold. */
  private static boolean isBold(TextLine line) {
    return line.first().startsWith("*") && line.last().endsWith("*") && !line.startsItem();
  }

  static boolean isBesideDisplayedLine(LineBreak at) {
    return isDisplayed(at.below(), at) || (at.endsFirstLine() && isDisplayed(at.above(), at));
  }

  /** Whether a short line stands apart in a sentence, as a command, a value or an address does. */
  private static boolean isDisplayed(TextLine line, LineBreak at) {
    Margin margin = at.margin();
    if (!margin.isShort(line) || isPartOfSentence(line, at)) {
      return false;
    }
    TextLine next = at.group().below(line);
    Tally tally = line.tally();
    if (next == null) {
      return line.endsOpen() && tally.lower == 0 && tally.total > 0 && !line.last().endsWith(")");
    }
    if (line.isFinished()) {
      // As in "Garden Tools Ltd." above "12 North Road".
      return line.opensWith(CAPITAL)
          && line.last().pause() == Pause.CLIPPED
          && next.tally().numbers > 0
          && margin.isShort(next);
    }
    boolean aboveLastName =
        at.group().below(next) == null && next.tally().links == 0 && next.isName();
    if (aboveLastName || (!line.opensWith(LOWER) && !next.opensWith(LOWER))) {
      return true;
    }
    return line.endsOpen() && !line.hasGrammar() && mayBeValue(line, margin);
  }

  private static boolean isPartOfSentence(TextLine line, LineBreak at) {
    TextLine above = at.group().above(line);
    return line.endsInGrammar()
        || line.spacing().justified()
        || at.margin().isOverflow(line)
        || (above != null && above.runsOnInto(line) && line.hasGrammar());
  }

  /**
   * A lone word with a capital is only a name. Words that are all in lower case may be prose in a
   * language whose grammar we do not know, so they count only if they are few.
   */
  private static boolean mayBeValue(TextLine line, Margin margin) {
    Tally tally = line.tally();
    if (tally.lower < tally.total) {
      return tally.total > 1 || tally.capital == 0;
    }
    return (tally.total > 1 || margin.isStub(line)) && line.columns() < margin.width / 2.0;
  }
}
