package org.mailjustify.text;

import java.util.BitSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.words.BoundSpans;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Tally;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.Words;

/**
 * Consecutive words, and what can be told from the words alone. They may be those of a {@link
 * TextLine}, of a whole paragraph, or of a line that is about to be written.
 */
public class WordRange {
  /** A name has at most so many words, as in "Dr Kim van Example". */
  public static final int FEW_WORDS = 4;

  /** A closing has at most so many, as in "Thank you very much in advance". */
  private static final int LONGEST_CLOSING = 6;

  final Words words;
  final int from;
  final int to;
  private @Nullable Word first;
  private @Nullable Ending ending;
  private @Nullable Label label;

  WordRange(Words words, int from, int to) {
    this.words = words;
    this.from = from;
    this.to = to;
  }

  /** The words from one to another, both included. */
  public WordRange(Word first, Word last) {
    this(first.words(), first.index(), last.index() + 1);
  }

  public int wordCount() {
    return to - from;
  }

  /** Whether it has no words. Most of the other questions need one. */
  public boolean isEmpty() {
    return from == to;
  }

  /** One of its words, counted from 0. */
  public Word word(int number) {
    return new Word(words, from + number);
  }

  public Word first() {
    if (first == null) {
      first = word(0);
    }
    return first;
  }

  public Word last() {
    return word(wordCount() - 1);
  }

  /** Whether it has a word of this number, and that is the given one. */
  public boolean wordIs(int number, String ascii) {
    return number < wordCount() && words.is(from + number, ascii);
  }

  /** Its words from one number up to another, as far as it has them. */
  public WordRange range(int start, int end) {
    return new WordRange(words, Math.min(from + start, to), Math.min(from + end, to));
  }

  /** All its words but the last: those that have a gap after them. */
  public WordRange withoutLast() {
    return range(0, wordCount() - 1);
  }

  /** Its words and the gaps between them, as a string. */
  String decoded() {
    return new Bytes(words.text(), first().start(), last().end()).decoded();
  }

  /** Whether a tab stands between any two of its words. */
  public boolean hasTabInside() {
    return words.find('\t', words.start(from), words.end(to - 1)) < words.end(to - 1);
  }

  public int count(Predicate<Word> test) {
    int count = 0;
    for (int word = from; word < to; word++) {
      count += test.test(new Word(words, word)) ? 1 : 0;
    }
    return count;
  }

  /** How many of its words are in a list. */
  public int count(Vocabulary list) {
    return count(word -> word.isIn(list));
  }

  public boolean has(Predicate<Word> test) {
    int word = from;
    while (word < to && !test.test(new Word(words, word))) {
      word++;
    }
    return word < to;
  }

  /** How many of its words are of each class. */
  public Tally tally() {
    return new Tally(words, from, to);
  }

  /** The punctuation of its last word. */
  public Ending ending() {
    if (ending == null) {
      ending = Ending.of(words, to - 1);
    }
    return ending;
  }

  /** Whether it ends as a paragraph can: in a full stop or the like, or in a colon. */
  public boolean isFinished() {
    return ending().isFinal();
  }

  /** Whether it ends without any punctuation. */
  public boolean endsOpen() {
    return ending() == Ending.OPEN;
  }

  /** Whether it ends in an article, a preposition or the like, where no author ends a line. */
  public boolean endsInGrammar() {
    return endsOpen() && last().isGrammar();
  }

  /** Whether it has such a word anywhere before the first string or comment of some code. */
  public boolean hasGrammar() {
    for (int i = 0; i < wordCount() && (i == 0 || !word(i).startsWithAnyOf("\"'#")); i++) {
      if (word(i).isGrammar()) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a ruled line: only marks, of which the first are a row of dashes or the like. */
  public boolean isRuledLine() {
    // Three or four dots are an ellipsis.
    return (first().startsWithRow() || first().startsWith(".....")) && !has(Word::hasLetterOrDigit);
  }

  /** Whether it starts with a word such as "Hello" or "Dear". */
  public boolean greets() {
    return first().isIn(Vocabulary.HELLOS) || first().isIn(Vocabulary.SALUTATIONS);
  }

  /** Whether it is "Thanks in advance", "Kind regards," or the like, and nothing more. */
  public boolean isFarewell() {
    return wordCount() <= LONGEST_CLOSING
        && count(Vocabulary.FAREWELLS) > 0
        && !has(word -> !word.isIn(Vocabulary.FAREWELLS) && !word.isIn(Vocabulary.COURTESIES));
  }

  /** Whether it is one word, or a few of which two in three have capitals, and is no greeting. */
  public boolean looksLikeName() {
    if (wordCount() > FEW_WORDS || !endsOpen() || greets()) {
      return false;
    }
    Tally tally = new Tally(words, from, to);
    return wordCount() == 1
        || (first().wordClass().isCapitalised() && tally.lower <= tally.total / 3);
  }

  /** What stands before its colon, if it has the form {@code Label: value}. */
  public Label label() {
    if (label == null) {
      label = Label.of(this);
    }
    return label;
  }

  public boolean isLabelled() {
    return label() != Label.NONE;
  }

  /**
   * Which of its words are bound to the one before, as those of a telephone number are; null if
   * none is.
   *
   * @param room the width of a line
   * @param indent how much less room the first line has
   */
  public @Nullable BitSet boundWords(int room, int indent) {
    return BoundSpans.find(words, from, to, room, indent);
  }

  /** Whether one of its words is bound to the one before it. */
  public boolean binds(Word word) {
    return BoundSpans.isBound(words, word.index(), from, to);
  }
}
