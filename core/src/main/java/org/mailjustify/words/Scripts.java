package org.mailjustify.words;

/** What the recogniser needs to know of writing systems. */
public final class Scripts {
  private static final int FIRST_THAI = 0x0E00;

  /** The ellipsis, and the stops of Arabic, Indic, Ethiopic, Armenian and Chinese writing. */
  private static final String OTHER_STOPS = "…؟۔।॥።։。！？";

  private Scripts() {}

  /** Whether a letter's script has no spaces between words. Korean has them. */
  public static boolean isUnspaced(int letter) {
    if (letter < FIRST_THAI || (letter >= 0xAC00 && letter <= 0xD7A3)) {
      return false;
    }
    return switch (Character.UnicodeScript.of(letter)) {
      case HAN, HIRAGANA, KATAKANA, BOPOMOFO, YI -> true;
      case THAI, LAO, KHMER, MYANMAR, TIBETAN, TAI_LE, NEW_TAI_LUE, TAI_THAM, JAVANESE -> true;
      default -> false;
    };
  }

  static boolean isBoxDrawing(int c) {
    return c >= 0x2500 && c <= 0x259F;
  }

  public static boolean endsSentence(int c) {
    return c < 0x80 ? c == '.' || c == '!' || c == '?' : OTHER_STOPS.indexOf(c) >= 0;
  }

  /**
   * Whether a character may follow the stop of a sentence: a bracket, a quote, a direction mark.
   */
  static boolean isCloser(int c) {
    if (c < 0x80) {
      return c == ')' || c == '"' || c == '\'' || c == ']' || c == '*' || c == '_';
    }
    int type = Character.getType(c);
    return type == Character.FINAL_QUOTE_PUNCTUATION
        || type == Character.INITIAL_QUOTE_PUNCTUATION
        || type == Character.SPACE_SEPARATOR
        || type == Character.FORMAT
        || type == Character.CONTROL;
  }
}
