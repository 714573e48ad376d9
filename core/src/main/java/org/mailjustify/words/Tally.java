package org.mailjustify.words;

/** How many words of each class some lines hold. */
public final class Tally {
  /** A word of syntax counts as so many identifiers. */
  public static final int WEIGHT_OF_SYNTAX = 2;

  /** An identifier counts once more for every so many columns: a long path outweighs a name. */
  private static final int IDENTIFIER_COLUMNS = 24;

  public int lower;
  public int capital;
  public int upper;
  public int numbers;
  public int links;
  public int unspaced;
  public int controls;

  /** The evidence for code. Prose names files and classes often, but seldom holds syntax. */
  public int formal;

  /** All words but lone punctuation. */
  public int total;

  public Tally() {}

  /** Counts the words from {@code first} up to {@code end}. */
  public Tally(Words words, int first, int end) {
    total = end - first;
    for (int word = first; word < end; word++) {
      if (WordClass.isSimple(words, word)) {
        int small = (words.firstByte(word) >> 5) & 1;
        lower += small;
        capital += 1 - small;
      } else {
        add(WordClass.ofAny(words.text(), words.start(word), words.end(word)), words.width(word));
      }
    }
  }

  private void add(WordClass word, int columns) {
    switch (word) {
      case LOWER -> lower++;
      case CAPITAL -> capital++;
      case UPPER -> upper++;
      case NUMBER -> numbers++;
      case MARK -> total--;
      case LINK -> links++;
      case IDENTIFIER -> formal += Math.min(3, 1 + columns / IDENTIFIER_COLUMNS);
      case SYNTAX -> formal += WEIGHT_OF_SYNTAX;
      case UNSPACED -> unspaced++;
      case CONTROL -> controls++;
    }
  }

  public void add(Tally other) {
    lower += other.lower;
    capital += other.capital;
    upper += other.upper;
    numbers += other.numbers;
    links += other.links;
    unspaced += other.unspaced;
    controls += other.controls;
    formal += other.formal;
    total += other.total;
  }

  /** Whether over half of the words are in lower case, as those of sentences are. */
  public boolean isMostlyLowerCase() {
    return 2 * lower > total;
  }

  /** Whether under half are, the rest being names, numbers and the like. */
  public boolean isMostlyNames() {
    return 2 * lower < total;
  }

  /** Whether they are code or a log. Prose about code has over four plain words to each of its. */
  public boolean isCode() {
    return formal > plain() / 4.0;
  }

  /** The same on twice the evidence, for words that otherwise look like a sentence. */
  public boolean isSurelyCode() {
    return formal > plain() / 2.0;
  }

  /** The same on less, for words that look nothing like one. */
  public boolean mayBeCode() {
    return formal > plain() / 10.0;
  }

  /** The words that start with a capital. */
  public int capitalised() {
    return capital + upper;
  }

  /** The words made of letters. */
  public int plain() {
    return lower + capital + upper;
  }
}
