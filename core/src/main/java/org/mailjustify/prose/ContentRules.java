package org.mailjustify.prose;

import static org.mailjustify.words.WordClass.LOWER;
import static org.mailjustify.words.WordClass.UNSPACED;
import static org.mailjustify.words.WordClass.UPPER;

import java.util.List;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;

/** The rules that keep a {@link Candidate} for what its lines hold together. */
final class ContentRules {
  static final List<Rule<Candidate, Kind>> ALL =
      List.of(
          Rule.of("controls", Kind.CONTROL, (Candidate text) -> text.tally().controls > 0)
              .when("It holds a control character."),
          Rule.of("no-spaces", Kind.UNSPACED, ContentRules::isUnspaced)
              .when("Much of it is in a script without spaces, or a line ends inside such text."),
          Rule.of("columns", Kind.TABLE, ContentRules::hasColumns)
              .when("Wide gaps end in the same column on most of its lines."),
          Rule.of("lead-in", Kind.ATTRIBUTION, ContentRules::leadsInToQuote)
              .when("It leads in to a quote with a verb of writing, or a date and an address."),
          Rule.of("program-prefix", Kind.LOG, ContentRules::hasProgramPrefix)
              .when("It starts with a program's name, a label or a time, and is no sentence."),
          Rule.of("error-message", Kind.LOG, ContentRules::isErrorMessage)
              .when("It points at a line of a file, or chains causes with colons."),
          Rule.of("unsubscribe", Kind.FOOTER, ContentRules::offersToUnsubscribe)
              .when("It offers a link to unsubscribe."),
          Rule.of("captioned-link", Kind.LINK, ContentRules::isCaptionedLink)
              .when("It is one line with a link, few words and no end of a sentence."),
          Rule.of("formal-words", Kind.CODE, ContentRules::isCode)
              .when("It has more identifiers and syntax than a sentence about code would."),
          Rule.of("figures", Kind.LOG, ContentRules::isFigures)
              .when("Much of it is numbers and identifiers, with too few small words for prose."),
          Rule.of("double-dash", Kind.LOG, ContentRules::startsWithDoubleDash)
              .when("It starts with two dashes and ends no sentence, as a status line does."),
          Rule.of("salutation", Kind.NAMES, ContentRules::isSalutation)
              .when("It is one line that greets someone."),
          Rule.of("few-small-words", Kind.NAMES, ContentRules::hasFewSmallWords)
              .when("Too few of its words are in lower case for sentences, even German ones."),
          Rule.of("split-word", Kind.HYPHENATED, ContentRules::splitsWord)
              .when("A line ends in a hyphen inside a word."),
          Rule.of("lines-of-verse", Kind.VERSE, Verse::is)
              .when("Its lines start with capitals, end at pauses, or are narrow and uneven."));

  /** In columns. In a script without spaces, what is wider is a clause and no name. */
  private static final int WIDEST_UNSPACED_NAME = 20;

  /** In columns. A name that is wider, before "line 12", is that of a file. */
  private static final int WIDEST_WORD = 12;

  /** A link with so many words beside it stands in a sentence. */
  private static final int WORDS_PER_LINK_IN_PROSE = 10;

  /** The share of words in lower case that even German sentences have. */
  private static final double LEAST_LOWER_CASE = 0.25;

  /** The same for text that does not end as a sentence does, and so must show more. */
  private static final double LEAST_LOWER_CASE_IF_UNFINISHED = 0.4;

  /** With so many words, nearly all in capitals, a sentence is shouted prose and no heading. */
  private static final int LEAST_SHOUTED_WORDS = 12;

  private ContentRules() {}

  private static boolean isUnspaced(Candidate text) {
    Tally tally = text.tally();
    if (tally.unspaced == 0) {
      return false;
    }
    return tally.unspaced > tally.plain() / 2
        || text.has(word -> word.width() > WIDEST_UNSPACED_NAME && word.is(UNSPACED))
        || text.countBreaks(
                (above, below) -> above.last().is(UNSPACED) && below.opensWith(UNSPACED))
            > 0;
  }

  private static boolean hasColumns(Candidate text) {
    int aligned = text.countBreaks((above, below) -> above.spacing().linesUpWith(below.spacing()));
    return aligned > 0 && aligned >= text.lines.size() / 2;
  }

  /** An attribution that {@code history} missed, for want of a date, an address or a colon. */
  private static boolean leadsInToQuote(Candidate text) {
    TextLine below = text.bottom.below();
    boolean aboveQuote = below != null && below.depth() > text.bottom.depth();
    boolean leadsIn = text.ending() == Ending.COLON || (aboveQuote && text.ending() != Ending.STOP);
    if (!leadsIn || !text.isBrief()) {
      return false;
    }
    Tally tally = text.tally();
    int details = tally.numbers + tally.links;
    // French sets the colon apart.
    Word verb =
        text.last().length() == 1 && text.wordCount() > 1 ? text.last().previous() : text.last();
    if (verb.isIn(Vocabulary.WROTE)) {
      return details > 0 || tally.isMostlyNames() || aboveQuote;
    }
    boolean dated = tally.numbers > 1;
    boolean addressed = tally.links > 0 && tally.lower < tally.total * 2.0 / 3;
    return dated
        && ((details > 2 && (tally.isMostlyNames() || addressed))
            || (aboveQuote && text.lines.size() == 1)
            || text.withoutLast().count(Vocabulary.WROTE) > 0);
  }

  /** As in "09:40 pump started", "gardenctl: no such bed" or "E: 404 Not Found". */
  private static boolean hasProgramPrefix(Candidate text) {
    TextLine line = text.top;
    Word head = line.first();
    if (!text.isBrief()) {
      return false;
    }
    if (!head.endsWith(":")) {
      return line.startsWithLongNumber() && text.isLooseLine() && text.tally().plain() > 2;
    }
    if (head.startsInLowerCase() && head.startsWithAsciiLetter()) {
      return !line.opensWith(LOWER) || text.ending() != Ending.STOP;
    }
    boolean beforeCode =
        line.wordCount() > 1
            && (!line.word(1).wordClass().isPlain() || line.word(1).startsWithDigit());
    return (line.opensWith(UPPER) || head.length() == "E:".length() || beforeCode)
        && text.isLooseLine();
  }

  private static boolean isErrorMessage(Candidate text) {
    boolean saysSo = text.wordIs(0, "Error") || text.wordIs(0, "Warning");
    if (!text.isBrief() || (text.tally().formal == 0 && !saysSo)) {
      return false;
    }
    WordRange inner = text.range(1, text.wordCount() - 1);
    int causes = inner.count(word -> word.endsWith(":")) + (saysSo ? 1 : 0);
    return inner.has(ContentRules::pointsAtLineOfFile) || (causes > 1 && !text.isFinished());
  }

  /** As in "at /srv/garden/pump.pl line 12". */
  private static boolean pointsAtLineOfFile(Word word) {
    return word.is("line")
        && word.previous().width() > WIDEST_WORD
        && word.previous().is(WordClass.IDENTIFIER)
        && word.next().is(WordClass.NUMBER);
  }

  private static boolean offersToUnsubscribe(Candidate text) {
    return text.isBrief()
        && text.tally().links > 0
        && text.has(word -> word.startsWith("unsubscri"));
  }

  private static boolean isCaptionedLink(Candidate text) {
    return text.isBrief()
        && text.isLooseLine()
        && text.tally().plain() < WORDS_PER_LINK_IN_PROSE * text.tally().links;
  }

  private static boolean isCode(Candidate text) {
    Tally tally = text.tally();
    if (text.startsAsSentence() || text.isFinished()) {
      boolean whole =
          text.startsAsSentence()
              ? text.isFinished()
              : text.isSentence() && text.ending() == Ending.STOP;
      return whole ? tally.isSurelyCode() : tally.isCode();
    }
    boolean shortLine = text.isLooseLine() && text.isBrief();
    return (shortLine ? tally.formal > 0 : tally.mayBeCode())
        || (text.top.opensWith(LOWER) && text.first().isIn(Vocabulary.PROGRAMS))
        || text.last().endsWith(";")
        || text.count(ContentRules::isOfList) > tally.total / 3;
  }

  /** Lists of packages and of fields are made of words with a hyphen, a digit or a comma. */
  private static boolean isOfList(Word word) {
    return word.holdsAnyOf("-,0123456789");
  }

  /** A third of it is numbers and the like, and less than a quarter is grammar. */
  private static boolean isFigures(Candidate text) {
    Tally tally = text.tally();
    boolean likeSentence =
        !text.top.opensWith(UPPER) && (text.startsAsSentence() || text.isFinished());
    if (!text.isBrief() || tally.total <= WordRange.FEW_WORDS || likeSentence) {
      return false;
    }
    return tally.total - tally.plain() - tally.links >= tally.total / 3.0
        && text.count(Vocabulary.GRAMMAR) < tally.total / 4.0;
  }

  private static boolean startsWithDoubleDash(Candidate text) {
    return text.wordIs(0, "--") && !text.isFinished();
  }

  private static boolean isSalutation(Candidate text) {
    return text.lines.size() == 1 && text.ending() == Ending.COMMA && text.top.isGreeting();
  }

  private static boolean hasFewSmallWords(Candidate text) {
    Tally tally = text.tally();
    boolean shouted =
        text.isFinished()
            && tally.total >= LEAST_SHOUTED_WORDS
            && tally.upper >= 0.75 * tally.total;
    double least = text.isFinished() ? LEAST_LOWER_CASE : LEAST_LOWER_CASE_IF_UNFINISHED;
    return !shouted && (tally.plain() < 2 || tally.lower < least * tally.total);
  }

  private static boolean splitsWord(Candidate text) {
    return text.countBreaks(
            (above, below) -> above.last().endsInLetterAndHyphen() && below.opensWith(LOWER))
        > 0;
  }
}
