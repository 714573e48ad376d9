package org.mailjustify.text.block;

/**
 * Where one line lies in its text.
 *
 * @param start its first byte
 * @param marksEnd the byte after its last quote mark, or {@code start}
 * @param end the first byte of its line end
 * @param next the first byte of the next line
 * @param depth the number of its quote marks
 * @param firstWord the index of its first word after the quote marks
 * @param endWord the index after its last word
 */
public record Line(
    int start, int marksEnd, int end, int next, int depth, int firstWord, int endWord) {
  public int wordCount() {
    return endWord - firstWord;
  }

  public int lastWord() {
    return endWord - 1;
  }

  /** Whether it has no words, although it may have quote marks. */
  public boolean isEmpty() {
    return firstWord == endWord;
  }
}
