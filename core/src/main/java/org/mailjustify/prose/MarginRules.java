package org.mailjustify.prose;

import static org.mailjustify.text.Break.DOUBTFUL;
import static org.mailjustify.text.Break.MEANT;
import static org.mailjustify.text.Break.WRAP;
import static org.mailjustify.text.WordRange.FEW_WORDS;
import static org.mailjustify.words.WordClass.CAPITAL;
import static org.mailjustify.words.WordClass.LOWER;

import java.util.List;
import org.mailjustify.text.Break;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Vocabulary;

/**
 * The rules that decide a break by where it falls, if its lines give no cue.
 *
 * <p>A program breaks a line when the next word does not fit its {@link Margin}, and pays no heed
 * to the sentence. So the first three rules settle most breaks: one is a wrap if the sentence runs
 * on from a full line, and is meant if there was room left. That leaves full lines whose next does
 * not start in lower case. The next five rules look for a sign that the author ended such a line,
 * and the last three for a sign that a program did. Without either, the break stays.
 */
final class MarginRules {
  static final List<Rule<LineBreak, Break>> ALL =
      List.of(
          Rule.of("runs-on", WRAP, MarginRules::runsOnFromFullLine)
              .when("The line is full, or nearly so as a hand wraps it, and runs on."),
          Rule.of("overflow", WRAP, MarginRules::isAfterOverflow)
              .when("The line is a stub that a second, narrower wrapping left after a full one."),
          Rule.of("room-left", MEANT, (LineBreak at) -> !at.lineWasFull())
              .when("The line ends well short of the margin, with room for the next word."),
          Rule.of("few-words", MEANT, MarginRules::isBeforeFewWords)
              .when("The next line is a few words, such as a heading or a name."),
          Rule.of("new-sentence", MEANT, MarginRules::isBeforeNewSentence)
              .when("The next line starts a sentence, although this one has no full stop."),
          Rule.of("unmarked-item", MEANT, MarginRules::isBetweenItems)
              .when("Both lines start with a capital and hold no full stop, as list items do."),
          Rule.of("reported-line", MEANT, MarginRules::isBeforeReportedLine)
              .when("A word such as says or error brings in what a program said."),
          Rule.of("word-would-fit", MEANT, MarginRules::wordWouldFit)
              .when("The other lines were wrapped to the column, but here the next word fits."),
          Rule.of("narrow-column", WRAP, MarginRules::isInNarrowColumn)
              .when("The line is full, in a narrow column that a program wrapped."),
          Rule.of("mid-sentence", WRAP, MarginRules::isInMidSentence)
              .when("The line reaches the margin in mid-sentence."),
          Rule.of("sentence-at-margin", DOUBTFUL, MarginRules::endsSentenceAtMargin)
              .when("A sentence ends just where a program would wrap, so it is a wrap in prose."));

  /** Who wraps by hand fills at least this share of a line. */
  private static final double LEAST_FILLED_BY_HAND = 2.0 / 3;

  /** Fewer narrow lines may all be full by chance. */
  private static final int LEAST_LINES_OF_COLUMN = 4;

  private MarginRules() {}

  private static boolean runsOnFromFullLine(LineBreak at) {
    return at.runsOn() && (at.lineWasFull() || isWrappedByHand(at));
  }

  /** Whether a line that is not full was ended only to keep the paragraph in shape. */
  private static boolean isWrappedByHand(LineBreak at) {
    Margin margin = at.margin();
    TextLine line = at.above();
    if (!margin.showsWrapping() || margin.width < Margin.NARROW) {
      return false;
    }
    boolean nearlyFull = at.reach() > LEAST_FILLED_BY_HAND * margin.width;
    boolean amidWords =
        !at.endsFirstLine()
            && line.endsOpen()
            && line.last().is(LOWER)
            && !at.below().first().startsWith("\"");
    return line.endsInGrammar() || (nearlyFull && (amidWords || !margin.isExact()));
  }

  private static boolean isAfterOverflow(LineBreak at) {
    return !at.endsFirstLine() && at.margin().isOverflow(at.above());
  }

  /** A few words may just be the last of a paragraph, so something more must set them apart. */
  private static boolean isBeforeFewWords(LineBreak at) {
    TextLine line = at.below();
    TextLine next = at.next();
    int halfALine = at.margin().width / 2;
    boolean runsOnIntoProse =
        next != null && line.endsOpen() && line.runsOnInto(next) && next.columns() > halfALine;
    if (line.wordCount() > FEW_WORDS || line.columns() > halfALine || runsOnIntoProse) {
      return false;
    }
    boolean afterSentence = at.above().isFinished();
    boolean aboveName = next != null && next.wordCount() <= FEW_WORDS && next.opening().isPlain();
    if (line.isFinished()) {
      boolean heading =
          line.ending() == Ending.COLON && next != null && next.opening().isCapitalised();
      boolean signOff = aboveName && line.wordCount() < FEW_WORDS;
      return afterSentence && (heading || signOff || isNameWithInitial(line));
    }
    boolean closing = line.ending() == Ending.COMMA || aboveName;
    return afterSentence || (line.opensWith(CAPITAL) && (closing || !at.margin().showsWrapping()));
  }

  /** As in "Kim E." */
  private static boolean isNameWithInitial(TextLine line) {
    return line.tally().lower == 0
        && line.wordCount() > 1
        && line.last().width() == "E.".length()
        && line.last().is(CAPITAL);
  }

  private static boolean isBeforeNewSentence(LineBreak at) {
    return !at.above().isFinished() && at.below().opensSentence() && !at.above().endsInGrammar();
  }

  private static boolean isBetweenItems(LineBreak at) {
    TextLine above = at.above();
    if (at.margin().showsWrapping() || !above.endsOpen() || above.endsInGrammar()) {
      return false;
    }
    if (!mayBeItem(above) || !mayBeItem(at.below())) {
      return false;
    }
    TextLine next = at.next();
    boolean listGoesOn = next != null && next.opening().isCapitalised() && !next.isFinished();
    boolean listEnds = next == null || at.margin().isShort(at.below());
    // Capitals on both sides of a group's first break are more often one name, as in "New / York".
    boolean cutsName = at.endsTopLine() && above.last().wordClass().isCapitalised();
    return listGoesOn || (listEnds && !cutsName);
  }

  private static boolean mayBeItem(TextLine line) {
    return line.opening().isCapitalised() && !line.hasFullStop();
  }

  /** Without a colon, the next line must read like "Permission denied". */
  private static boolean isBeforeReportedLine(LineBreak at) {
    TextLine below = at.below();
    if (below.opensWith(LOWER) || !at.above().last().isIn(Vocabulary.REPORTS)) {
      return false;
    }
    boolean terse =
        below.opensWith(CAPITAL)
            && below.wordCount() > 1
            && below.word(1).is(LOWER)
            && at.margin().isShort(below)
            && !below.hasGrammar();
    return at.above().ending() == Ending.COLON || (at.above().endsOpen() && terse);
  }

  /** "Full" allows some leeway, which a program that wraps to the column does not need. */
  private static boolean wordWouldFit(LineBreak at) {
    return at.margin().isExact()
        && (at.lineHadRoom() || mayHaveHadRoom(at))
        && !at.above().endsInGrammar();
  }

  /**
   * The true margin may lie past the widest line, up to where a wrap has shown it. At the end of a
   * sentence, room within that doubt is enough.
   */
  private static boolean mayHaveHadRoom(LineBreak at) {
    Margin margin = at.margin();
    // Only a narrow width that wraps bear out rules out a usual margin.
    boolean usual = margin.width >= Margin.USUAL_MIN || margin.leastReach() > Margin.USUAL_MAX;
    return usual
        && at.above().isFinished()
        && !at.above().endsInSpace()
        && at.reach() < Math.min(margin.leastReach(), Margin.SURELY_FITS);
  }

  private static boolean isInNarrowColumn(LineBreak at) {
    Margin margin = at.margin();
    return margin.width < Margin.NARROW
        && margin.showsWrapping()
        && margin.isExact()
        && at.group().lines.size() >= LEAST_LINES_OF_COLUMN
        && at.above().ending() != Ending.COLON;
  }

  private static boolean isInMidSentence(LineBreak at) {
    return !at.above().isFinished()
        && (at.margin().showsWrapping() || at.reach() > at.margin().leastLikely());
  }

  private static boolean endsSentenceAtMargin(LineBreak at) {
    // Few programs wrap wider than usual, so there a break beside this one must be a wrap too.
    boolean plausible =
        at.above().columns() <= Margin.USUAL_MAX
            || !at.endsFirstLine()
            || at.group().runsOn(at.below());
    return at.above().isFinished()
        && ((at.margin().showsWrapping() && plausible) || isLoneBreakAtCommonMargin(at));
  }

  /**
   * With no other sign of wrapping, one sentence may end at the margin by chance. If the line above
   * or below is full as well, each sentence was given a line.
   */
  private static boolean isLoneBreakAtCommonMargin(LineBreak at) {
    TextLine before = at.group().above(at.above());
    TextLine next = at.next();
    // A program would have broken it here, whether its margin is 75 or 76.
    return at.above().columns() <= Margin.SURELY_FITS
        && at.reach() > Margin.SURELY_FITS + 1
        && !(before != null && at.margin().isFull(before) && !at.group().hasShape(at.above()))
        && !(next != null && at.margin().isFull(at.below()) && !at.group().hasShape(next));
  }
}
