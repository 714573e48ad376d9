package org.mailjustify.text;

/** How many words of each class some lines hold. */
final class Tally {
  private static final int CLASSES = WordClass.values().length;

  private final int[] counts = new int[CLASSES];

  void add(WordClass word) {
    counts[word.ordinal()]++;
  }

  void add(Tally other) {
    for (int i = 0; i < CLASSES; i++) {
      counts[i] += other.counts[i];
    }
  }

  int count(WordClass word) {
    return counts[word.ordinal()];
  }

  /** The words made of letters. */
  int plain() {
    return count(WordClass.LOWER) + count(WordClass.CAPITAL) + count(WordClass.UPPER);
  }

  /** The evidence for code. Prose names files and classes often, but seldom holds syntax. */
  int formal() {
    return count(WordClass.IDENTIFIER) + 2 * count(WordClass.SYNTAX);
  }

  /** All words but lone punctuation. */
  int total() {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    return total - count(WordClass.MARK);
  }
}
