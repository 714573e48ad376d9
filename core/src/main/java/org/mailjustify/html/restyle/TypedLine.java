package org.mailjustify.html.restyle;

/** The text between two breaks that the author made, gathered across inline elements. */
final class TypedLine {
  /** A shorter line fits a phone, and a line that does not wrap is never stretched. */
  private static final int SHORTEST_TO_WRAP = 32;

  /** A longer word, such as a path, leaves a phone's line before it with a few far-flung words. */
  private static final int LONGEST_WORD = 36;

  /** Three lines of a phone: two even ones make up for the loose one before a long word. */
  private static final int WORTH_A_LONG_WORD = 120;

  /** Enough to tell whose a line is, though it be a legal notice. */
  private static final int START = 600;

  private final StringBuilder start = new StringBuilder();
  private int length;
  private int letters;
  private int spaces;
  private int word;
  private int longWords;
  private int inLongWords;
  private boolean afterSpace = true;

  /**
   * Adds text, in which white space collapses.
   *
   * @param kept whether it is code or the like, whose letters make no prose
   */
  void add(String text, boolean kept) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean space = c <= ' ';
      if (space && afterSpace) {
        continue;
      }
      afterSpace = space;
      if (length++ < START) {
        start.append(space || c == '\u00a0' ? ' ' : c);
      }
      word = space || c == '-' || c > '~' ? 0 : word + 1;
      if (word >= LONGEST_WORD) {
        longWords += word == LONGEST_WORD ? 1 : 0;
        inLongWords += word == LONGEST_WORD ? word : 1;
      }
      if (space) {
        spaces++;
      } else if (!kept && isLetter(c)) {
        letters++;
        // Chinese and Japanese are twice as wide, and may break after any letter.
        if (c >= '\u3040' && c <= '\u9fff') {
          length++;
          spaces++;
        }
      }
    }
  }

  boolean isBlank() {
    return length <= START && start.toString().isBlank();
  }

  /** How much of it alignment could show in. */
  int weight() {
    return length < SHORTEST_TO_WRAP || spaces == 0 ? 0 : length;
  }

  /**
   * Whether it is mostly letters, with enough spaces among them to share out a line's slack. Some
   * sentences of short words may hold a link that is too long for that.
   */
  boolean isProse() {
    int rest = length - inLongWords;
    boolean sentences = 7 * spaces >= rest && rest >= WORTH_A_LONG_WORD * longWords;
    boolean spaced = 16 * spaces >= length && 4 * inLongWords < length;
    return 2 * letters >= length - spaces && (sentences || spaced);
  }

  /** Whether it has two words, and so a space that could be stretched. */
  boolean hasGaps() {
    return spaces > (afterSpace ? 1 : 0);
  }

  /** Its text, or the start of a long one. */
  String text() {
    return start.toString();
  }

  static String startOf(String text) {
    return text.substring(0, Math.min(text.length(), START));
  }

  /** The vowels of Indic scripts are marks, and the halves of a surrogate pair get the benefit. */
  private static boolean isLetter(char c) {
    if (c < 0x80) {
      return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }
    return Character.isAlphabetic(c) || Character.isSurrogate(c);
  }
}
