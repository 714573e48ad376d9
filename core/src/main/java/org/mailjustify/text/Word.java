package org.mailjustify.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.mailjustify.words.Ending;
import org.mailjustify.words.Markup;
import org.mailjustify.words.Pause;
import org.mailjustify.words.Utf8;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.WordClass;
import org.mailjustify.words.Words;

/**
 * One word: what stands between two spaces, punctuation included. The strings that its methods take
 * are ASCII.
 *
 * @param words all the words of its section
 * @param index its place among them
 */
public record Word(Words words, int index) {
  /** The word before it, on its line or above. There must be one. */
  public Word previous() {
    return new Word(words, index - 1);
  }

  /** The word after it, on its line or below. There must be one. */
  public Word next() {
    return new Word(words, index + 1);
  }

  /** The offset of its first byte. */
  public int start() {
    return words.start(index);
  }

  /** The offset after its last byte. */
  public int end() {
    return words.end(index);
  }

  /** In bytes. */
  public int length() {
    return words.length(index);
  }

  /** In columns. */
  public int width() {
    return words.width(index);
  }

  /** The bytes of white space between it and the next word. */
  public int gapAfter() {
    return words.start(index + 1) - end();
  }

  /** The word as a string, cut short if it is longer than any that a rule looks for. */
  public String text() {
    return new String(words.text(), start(), Math.min(length(), Vocabulary.LONGEST), UTF_8);
  }

  public int firstCharacter() {
    return Utf8.codePoint(words.text(), start(), end());
  }

  public boolean is(String ascii) {
    return words.is(index, ascii);
  }

  public boolean is(WordClass wordClass) {
    return wordClass() == wordClass;
  }

  public boolean isSameAs(Word other) {
    return words.areSame(index, other.index);
  }

  public boolean startsWith(String ascii) {
    return words.startsWith(index, ascii);
  }

  public boolean endsWith(String ascii) {
    return words.endsWith(index, ascii);
  }

  public boolean startsWithAnyOf(String characters) {
    return characters.indexOf(words.firstByte(index)) >= 0;
  }

  public boolean holds(char ascii) {
    return words.holds(index, ascii);
  }

  public boolean holdsAnyOf(String characters) {
    return text().chars().anyMatch(c -> characters.indexOf(c) >= 0);
  }

  public boolean startsWithAsciiLetter() {
    return Character.isLetter(words.firstByte(index));
  }

  public boolean startsWithDigit() {
    return Character.isDigit(words.firstByte(index));
  }

  public boolean startsInLowerCase() {
    return Character.isLowerCase(firstCharacter());
  }

  /** Also a full-width colon, or one before a no-break space or a mark of direction. */
  public boolean endsInColon() {
    int at = end();
    int mark;
    do {
      at = Utf8.previous(words.text(), start(), at);
      mark = Utf8.codePoint(words.text(), at, end());
    } while (mark >= 0x80 && at > start() && "\u00a0\u200e\u200f\u202c".indexOf(mark) >= 0);
    return mark == ':' || mark == '：';
  }

  /** Also a full-width one. */
  boolean holdsColon() {
    return holds(':') || holdsWideColon();
  }

  /** Whether it ends in a colon, perhaps in bold, or holds a full-width one, which has no space. */
  public boolean endsLabel() {
    return endsInColon() || endsWith(":*") || holdsWideColon();
  }

  private boolean holdsWideColon() {
    return width() < length() && text().indexOf('：') >= 0;
  }

  /** Whether it is or holds a time as a log gives it. That in a link does not count. */
  public boolean holdsTimeWithSeconds() {
    return holds(':') && !is(WordClass.LINK) && Times.hasSeconds(text());
  }

  /** Whether it is the first half of a word that was split over two lines, as in "gar-". */
  public boolean endsInLetterAndHyphen() {
    if (!endsWith("-") || length() == 1) {
      return false;
    }
    int before = Utf8.previous(words.text(), start(), end() - 1);
    return Character.isLetter(Utf8.codePoint(words.text(), before, end()));
  }

  public WordClass wordClass() {
    return WordClass.of(words, index);
  }

  public Ending ending() {
    return Ending.of(words, index);
  }

  /** How long a reader rests before the next word, which must exist. */
  public Pause pause() {
    return Pause.after(words, index);
  }

  /** Whether it is in a word list, whatever its case and the punctuation around it. */
  public boolean isIn(Vocabulary list) {
    return list.has(words, index);
  }

  /** Whether it is an article, a preposition or the like. */
  public boolean isGrammar() {
    return isIn(Vocabulary.GRAMMAR);
  }

  /** Whether it starts with a row of three dashes or the like, as a ruled line or a banner does. */
  public boolean startsWithRow() {
    return Markup.startsWithRow(words, index);
  }

  public boolean hasLetterOrDigit() {
    return words.firstAlphanumeric(index) < end();
  }

  /** Whether a line that started with it would read as a quote, a list item or other markup. */
  public boolean isMarkup() {
    return Markup.isMarkup(words, index);
  }
}
