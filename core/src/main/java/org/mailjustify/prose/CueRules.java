package org.mailjustify.prose;

import static org.mailjustify.text.Break.MEANT;
import static org.mailjustify.text.Break.WRAP;
import static org.mailjustify.words.WordClass.CAPITAL;
import static org.mailjustify.words.WordClass.LINK;
import static org.mailjustify.words.WordClass.LOWER;

import java.util.List;
import org.mailjustify.text.Break;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;

/**
 * The rules that decide a break by something in the lines beside it, however full those are: a
 * marker, a greeting, a command, an indent. They are asked before the {@link MarginRules}.
 */
final class CueRules {
  static final Rule<LineBreak, Break> HARD_BREAK =
      Rule.of("hard-break", MEANT, CueRules::isHardBreak)
          .when("The text marks its wraps with a space and this has none, or joining = never.");

  static final List<Rule<LineBreak, Break>> ALL =
      List.of(
          Rule.of("rest-of-entry", WRAP, CueRules::isInsideEntry)
              .when("It is inside a header, a log entry or a statement that was wrapped."),
          Rule.of("inside-span", WRAP, CutPhrase::isAt)
              .when("It cuts a phrase of prose, a number, an amount, code or a path."),
          Rule.of("shaped-line", MEANT, CueRules::isBesideShape)
              .when("A line beside it has the shape of a header, a log, code or a table."),
          HARD_BREAK,
          Rule.of("unwrapped-line", MEANT, CueRules::isBesideUnwrappedLine)
              .when("A line beside it runs far past any margin that would explain a wrap."),
          Rule.of("list-marker", MEANT, CueRules::isBeforeItem)
              .when("The next line starts with a list marker, which no wrap explains."),
          Rule.of("parallel-lines", MEANT, ParallelLines::meetAt)
              .when("The lines start or end alike, as fields, steps or clauses do."),
          Rule.of("command", MEANT, OwnLine::isBesideCommand)
              .when("A line beside it is a program's name with its arguments."),
          Rule.of("greeting", MEANT, OwnLine::isAfterGreeting)
              .when("The line greets someone, or is the first and names someone before a comma."),
          Rule.of("farewell", MEANT, OwnLine::isBesideFarewell)
              .when("The next line is a closing such as Kind regards, or a postscript."),
          Rule.of("marked-wrap", WRAP, CueRules::isMarkedWrap)
              .when("The line is full, in mid-sentence, and ends in a space as a wrap does."),
          Rule.of("heading", MEANT, OwnLine::isAfterHeading)
              .when("The line is written like a title, and the next starts a sentence."),
          Rule.of("displayed-line", MEANT, OwnLine::isBesideDisplayedLine)
              .when("A short line beside it stands apart, as a value or an address does."),
          Rule.of("formal-line", MEANT, CueRules::isBeforeFormalLine)
              .when("The next line is mostly identifiers, syntax or links."),
          Rule.of("lone-link", MEANT, CueRules::isAfterLoneLink)
              .when("The line is only a link, which is indented or from which nothing runs on."),
          Rule.of("new-indent", MEANT, CueRules::changesIndent)
              .when("The next line leaves the paragraph's indent."),
          Rule.of("typed-in-html", MEANT, CueRules::isTypedInHtml)
              .when("The message's HTML alternative ends a line at the same place."));

  /** A wrap between two spaces leaves one at the start of the next line. That is no indent. */
  static final int STRAY_SPACE = 1;

  /** An item's sentence may run on by up to so many columns further in than its text starts. */
  private static final int LOOSE_HANG = 4;

  private CueRules() {}

  /** A long line with a shape was wrapped like any other, and its rest has no shape of its own. */
  private static boolean isInsideEntry(LineBreak at) {
    Rule<TextLine, Kind> shape = at.group().shapeOf(at.start());
    if (shape == null || !mayBeWrapped(shape) || at.group().hasShape(at.below())) {
      return false;
    }
    TextLine above = at.above();
    TextLine below = at.below();
    if (resumesProse(at, shape.verdict() == Kind.CODE)) {
      return false;
    }
    boolean sentenceEnded = above.ending() == Ending.STOP && above.last().wordClass().isPlain();
    boolean looksContinued = below.indent() > above.indent() || below.opensWith(LOWER);
    return (at.reach() > Margin.USUAL_MIN && !sentenceEnded)
        || (looksContinued && shape.verdict() != Kind.QUOTE);
  }

  private static boolean mayBeWrapped(Rule<TextLine, Kind> shape) {
    return shape.verdict() != Kind.SEPARATOR
        && shape.verdict() != Kind.PLACEHOLDER
        && !shape.is(ShapeRules.PADDED);
  }

  /** The author goes on under an indented stack frame, a finished statement or a short command. */
  private static boolean resumesProse(LineBreak at, boolean inCode) {
    TextLine above = at.above();
    TextLine below = at.below();
    boolean underFrame = below.indent() < above.indent() && !above.last().wordClass().isPlain();
    boolean underStatement = inCode && above.last().endsWith(";");
    boolean underCommand = inCode && !at.lineWasFull() && below.indent() <= above.indent();
    return below.tally().formal == 0
        && (((underFrame || underStatement) && below.opensWith(CAPITAL))
            || (underCommand && below.first().isGrammar()));
  }

  private static boolean isBesideShape(LineBreak at) {
    return at.group().hasShape(at.start()) || at.group().hasShape(at.below());
  }

  private static boolean isHardBreak(LineBreak at) {
    if (!at.margin().allowsJoining()) {
      return true;
    }
    if (!at.margin().wrapsEndInSpace() || at.above().endsInSpace()) {
      return false;
    }
    // Text that was wrapped by hand first has breaks of both kinds in mid-sentence.
    return !at.below().opensWith(LOWER)
        && at.above().ending() != Ending.COMMA
        && !at.above().endsInGrammar()
        && !at.margin().isOverflow(at.above());
  }

  private static boolean isBesideUnwrappedLine(LineBreak at) {
    Margin margin = at.margin();
    TextLine below = at.below();
    // A link or a path makes a line long without showing anything.
    boolean muchLongerBelow =
        below.columns() > Math.max(Margin.USUAL_MAX, at.reach()) + Margin.FAR_PAST
            && below.tally().links + below.tally().formal == 0;
    return margin.isUnwrapped(at.above())
        || (margin.isUnwrapped(below) && at.reach() <= margin.leastLikely())
        || (muchLongerBelow && !at.above().endsInGrammar() && !at.above().spacing().justified());
  }

  private static boolean isBeforeItem(LineBreak at) {
    TextLine below = at.below();
    if (!below.startsItem()) {
      // Gmail writes each marker of a loose list on a line of its own.
      boolean loneMarker = below.wordCount() == 1 && below.marker().isSure();
      return loneMarker
          ? below.indent() > STRAY_SPACE || at.above().isFinished()
          : at.above().isFinished() && below.marker().isGlued();
    }
    // One dash or number in mid-sentence, with no list around it, is where the wrap fell.
    TextLine next = at.next();
    return at.group().items > 1
        || at.above().isFinished()
        || below.indent() > at.above().indent()
        || (next == null ? below.endsOpen() : next.indent() > below.indent())
        || !at.margin().showsWrapping();
  }

  private static boolean isMarkedWrap(LineBreak at) {
    TextLine above = at.above();
    TextLine below = at.below();
    if (!above.endsInSpace() || below.endsInSpace() || at.group().options.flowed()) {
      return false;
    }
    boolean atMargin =
        at.reach() > Math.max(Margin.COMMONEST, at.margin().width)
            && above.columns() <= Margin.USUAL_MAX;
    boolean midSentence =
        above.endsOpen()
            && above.tally().isMostlyLowerCase()
            && below.opening().isPlain()
            && !below.opensSentence();
    return atMargin && midSentence && at.addedIndent() <= 0 && !at.isTypedInHtml();
  }

  private static boolean isBeforeFormalLine(LineBreak at) {
    TextLine below = at.below();
    Tally tally = below.tally();
    // A link weighs as much as a word of syntax does.
    boolean formal = tally.formal + Tally.WEIGHT_OF_SYNTAX * tally.links > tally.plain() + 1;
    if (!formal
        || below.startsItem()
        || !below.endsOpen()
        || (at.runsOn() && at.above().endsInGrammar() && below.hasGrammar())) {
      return false;
    }
    // A link in angle brackets is what a mail program makes of one in running text.
    boolean inlineLink = tally.formal == 0 && below.first().startsWith("<");
    boolean inSentence = at.group().runsOn(below) && (inlineLink || at.margin().isFull(below));
    return !inSentence;
  }

  private static boolean isAfterLoneLink(LineBreak at) {
    TextLine link = at.above();
    TextLine below = at.below();
    if (!link.opensWith(LINK) || link.wordCount() > 1) {
      return false;
    }
    // Brackets or punctuation would make it part of a sentence.
    boolean bare = link.first().startsInLowerCase() && link.endsOpen();
    return link.indent() > below.indent() + STRAY_SPACE
        || (bare && (below.opensWith(CAPITAL) || below.opensWith(LINK)));
  }

  /** The second line sets a paragraph's indent, and later lines follow it. */
  private static boolean changesIndent(LineBreak at) {
    int indent = at.below().indent();
    if (at.below().hasNoBreakIndent()) {
      return true;
    }
    if (at.start().hangs()) {
      return indent > at.start().hang() + (at.runsOn() ? LOOSE_HANG : STRAY_SPACE);
    }
    if (!at.endsFirstLine()) {
      return Math.abs(indent - at.above().indent()) > STRAY_SPACE
          && !at.margin().isOverflow(at.above());
    }
    boolean hangingIndent = at.runsOn() && at.reach() > at.margin().leastLikely();
    return indent > at.start().indent() + STRAY_SPACE && !hangingIndent;
  }

  /** The HTML is read at the first question, so a break that is sure to stay raises none. */
  private static boolean isTypedInHtml(LineBreak at) {
    return (at.lineWasFull() || at.runsOn()) && at.isTypedInHtml();
  }
}
