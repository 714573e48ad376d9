package org.mailjustify.history;

import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/**
 * The parts of a signature: a separator, a rule or a closing, then a name, and perhaps a legal
 * notice. A test of one line takes its words from {@code first} up to {@code end}, of which there
 * is one at least.
 */
public final class Signature {
  /** A name has at most so many words, and a closing two more. */
  public static final int FEW_WORDS = 4;

  private static final Vocabulary SECRECY = Vocabulary.named("secrecy");
  private static final Vocabulary ADDRESSEES = Vocabulary.named("addressees");

  /** A notice comes to its point within so many words. */
  private static final int OPENING_WORDS = 20;

  /** Whether a paragraph is a notice, or sentences, shows in so many words. */
  private static final int MOST_WORDS = 400;

  private Signature() {}

  /** "Thanks in advance", "Kind regards,", and nothing more. */
  public static boolean isFarewell(Words words, int first, int end) {
    if (end - first > FEW_WORDS + 2) {
      return false;
    }
    boolean heart = false;
    for (int word = first; word < end; word++) {
      if (Vocabulary.FAREWELLS.has(words, word)) {
        heart = true;
      } else if (!Vocabulary.COURTESIES.has(words, word)) {
        return false;
      }
    }
    return heart;
  }

  /** A few words with capitals, or one of any kind, and no sentence or greeting. */
  public static boolean isName(Words words, int first, int end) {
    if (end - first > FEW_WORDS || Ending.of(words, end - 1) != Ending.OPEN) {
      return false;
    }
    Tally tally = new Tally();
    tally.add(words, first, end);
    return (end - first == 1
            || (WordClass.of(words, first).isCapitalised() && tally.lower <= tally.total / 3))
        && !greets(words, first);
  }

  /** A farewell, or in any language a few words before a comma. */
  static boolean isClosing(Words words, int first, int end) {
    return isFarewell(words, first, end)
        || (end - first <= FEW_WORDS
            && words.lastByte(end - 1) == ','
            && WordClass.of(words, first) == WordClass.CAPITAL
            && !greets(words, first));
  }

  /** Two dashes, which Gmail sometimes makes bold. */
  static boolean isSeparator(Words words, int first, int end) {
    return end - first == 1
        ? words.is(first, "--") || words.is(first, "*--*") || words.is(first, "--\u00a0")
        : end - first == 2 && words.is(first, "*--") && words.is(first + 1, "*");
  }

  static boolean isRule(Words words, int first, int end) {
    return end - first == 1 && Markup.isRule(words, first);
  }

  /**
   * Whether the paragraph that starts at a line is a legal notice. Under a signature one of its
   * terms is enough; elsewhere it must speak of both secrecy and its addressee, and say more than a
   * sender would.
   */
  static boolean isNotice(TextBlock block, int index, boolean signed) {
    Words words = block.words();
    int first = block.line(index).firstWord();
    int end = endOfParagraph(block, index);
    if (!signed && SECRECY.count(words, first, Math.min(end, first + OPENING_WORDS)) == 0) {
      return false;
    }
    int secrecy = SECRECY.count(words, first, end);
    int addressees = ADDRESSEES.count(words, first, end);
    return signed ? secrecy + addressees > 0 : addressees > 0 && secrecy + addressees > 3;
  }

  /** Whether it is code or a log, which people paste below their name. */
  static boolean isListing(TextBlock block, int index) {
    Tally tally = new Tally();
    tally.add(block.words(), block.line(index).firstWord(), endOfParagraph(block, index));
    return 4 * tally.formal > tally.total;
  }

  /** Whether it reads as running text. */
  static boolean areSentences(TextBlock block, int index) {
    int end = endOfParagraph(block, index);
    Tally tally = new Tally();
    tally.add(block.words(), block.line(index).firstWord(), end);
    boolean ended = Ending.of(block.words(), end - 1).isFinal();
    return (ended ? 2 : 3) * tally.lower > (ended ? 1 : 2) * tally.total && tally.total > 8;
  }

  /** The word after those from a line down to a rule, a quote or the end of the block. */
  private static int endOfParagraph(TextBlock block, int index) {
    int limit = block.line(index).firstWord() + MOST_WORDS;
    int end = block.line(index).endWord();
    for (int i = index + 1; i < block.lineCount() && end < limit; i++) {
      Line line = block.line(i);
      if (line.isEmpty()
          || block.words().startsWith(line.firstWord(), "--")
          || Markup.isRule(block.words(), line.firstWord())) {
        break;
      }
      end = line.endWord();
    }
    return Math.min(end, limit);
  }

  private static boolean greets(Words words, int word) {
    return Vocabulary.HELLOS.has(words, word) || Vocabulary.SALUTATIONS.has(words, word);
  }
}
