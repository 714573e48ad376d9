package org.mailjustify.history;

import org.mailjustify.text.TextLine;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;

/** The tests for the parts of a signature, which {@link SenderState} puts in order. */
final class Signature {
  private static final Vocabulary SECRECY = Vocabulary.named("secrecy");
  private static final Vocabulary ADDRESSEES = Vocabulary.named("addressees");

  /** A legal notice speaks of secrecy within so many words. */
  private static final int OPENING_WORDS = 20;

  /** It has so many of its terms, which is more than a sender would write. */
  private static final int LEAST_TERMS = 4;

  /** What a paragraph is shows in so many words. */
  private static final int MOST_WORDS = 400;

  /** A title or an address seldom has so many words. */
  private static final int LEAST_WORDS_OF_SENTENCES = 9;

  private Signature() {}

  /** Two dashes, which Gmail sometimes makes bold. */
  static boolean isSeparator(WordRange line) {
    if (line.wordCount() == 2) {
      return line.wordIs(0, "*--") && line.wordIs(1, "*");
    }
    return line.wordCount() == 1 && (line.wordIs(0, "--") || line.wordIs(0, "*--*"));
  }

  /** Whether a ruled line stands right under a heading. */
  static boolean underlines(TextLine rule) {
    return !rule.followsGap() && !rule.first().previous().ending().isFinal();
  }

  /** A farewell, or in any language a few words before a comma. */
  static boolean isClosing(WordRange line) {
    return line.isFarewell()
        || (line.wordCount() <= WordRange.FEW_WORDS
            && line.last().endsWith(",")
            && line.first().is(WordClass.CAPITAL)
            && !line.greets());
  }

  /** Whether it is a closing, and not the end of a sentence such as "we want to say / thanks." */
  static boolean closesLetter(TextLine line) {
    return isClosing(line) && !line.continuesSentence();
  }

  static boolean isName(TextLine line) {
    return line.looksLikeName() && line.first().wordClass().isPlain();
  }

  static boolean isPostscript(TextLine line) {
    return line.first().isIn(Vocabulary.POSTSCRIPTS) || line.first().startsWith("P.S");
  }

  /** Whether a line starts a legal notice, which speaks of both secrecy and its addressee. */
  static boolean isNotice(TextLine line) {
    WordRange paragraph = paragraphFrom(line);
    if (paragraph.range(0, OPENING_WORDS).count(SECRECY) == 0) {
      return false;
    }
    int addressees = paragraph.count(ADDRESSEES);
    return addressees > 0 && addressees + paragraph.count(SECRECY) >= LEAST_TERMS;
  }

  /** Whether the paragraph that a line starts has any of a notice's terms. */
  static boolean hasTermOfNotice(TextLine line) {
    WordRange paragraph = paragraphFrom(line);
    return paragraph.count(SECRECY) + paragraph.count(ADDRESSEES) > 0;
  }

  /** Whether it is code or a log, which people paste below their name. */
  static boolean startsCode(TextLine line) {
    return paragraphFrom(line).tally().isCode();
  }

  /** Whether it is running text: mostly in lower case, and two thirds so if it is unfinished. */
  static boolean startsSentences(TextLine line) {
    WordRange paragraph = paragraphFrom(line);
    Tally tally = paragraph.tally();
    return tally.total >= LEAST_WORDS_OF_SENTENCES
        && (paragraph.isFinished() ? tally.isMostlyLowerCase() : tally.lower > tally.total * 2 / 3);
  }

  /** The words from a line down to a ruled line, a quote or the end of the section. */
  private static WordRange paragraphFrom(TextLine first) {
    TextLine last = first;
    for (TextLine line : first.andBelow(MOST_WORDS)) {
      boolean ends = line.isEmpty() || line.first().startsWith("--") || line.isRuledLine();
      if (ends && line.index() > first.index()) {
        break;
      }
      last = line;
    }
    return new WordRange(first.first(), last.last()).range(0, MOST_WORDS);
  }
}
