package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The words that make a number an amount: a currency on either side, a scale, a per cent sign. */
final class Amounts {
  private static final Vocabulary CURRENCIES = Vocabulary.named("currencies");
  private static final Vocabulary UNITS = Vocabulary.named("units");
  private static final Vocabulary SCALES = Vocabulary.named("scales");

  /** In columns, with its punctuation. */
  private static final int LONGEST_CURRENCY = 6;

  private Amounts() {}

  /** Whether a word is the currency of a number after it. */
  static boolean leads(Words words, int word) {
    return isCurrency(words, word) && (words.lastByte(word) == '.' || !words.isPunctuated(word));
  }

  /** Whether a number has its currency's sign just before its digits, as in {@code US$5}. */
  static boolean isSigned(Words words, int word) {
    int digit = Figures.firstDigit(words, word);
    if (digit == words.start(word)) {
      return false;
    }
    int before = Utf8.previous(words.text(), words.start(word), digit);
    return isSign(Utf8.codePoint(words.text(), before, digit));
  }

  /**
   * The index after an amount whose digits end before a word, as in {@code 3,5 Mio. €}.
   *
   * @param priced whether a currency came before the digits
   */
  static int end(Words words, int word, int to, boolean priced) {
    if (word == to || words.isPunctuated(word - 1)) {
      return word;
    }
    int end = SCALES.contains(bare(words, word)) ? word + 1 : word;
    boolean named =
        end < to
            && (isCurrency(words, end) || isRate(words, end) || UNITS.contains(bare(words, end)));
    return named ? end + 1 : priced ? end : word;
  }

  /** A sign, perhaps with a country's letters as in {@code R$}, or a currency's short name. */
  private static boolean isCurrency(Words words, int word) {
    String name = words.width(word) <= LONGEST_CURRENCY ? bare(words, word) : "";
    boolean sign = !name.isEmpty() && name.length() <= 3 && isSign(name.charAt(name.length() - 1));
    return sign || CURRENCIES.contains(name);
  }

  /** A sign and what it is paid for, as in {@code €/kg}. */
  private static boolean isRate(Words words, int word) {
    int second = Utf8.next(words.text(), words.start(word), words.end(word));
    return second < words.end(word)
        && words.text()[second] == '/'
        && isSign(words.firstCharacter(word));
  }

  /** A word without the punctuation around it. */
  private static String bare(Words words, int word) {
    int start = words.start(word) + (words.firstByte(word) == '(' ? 1 : 0);
    int length = words.beforePunctuation(word) - start;
    return length > 0 ? new String(words.text(), start, length, UTF_8) : "";
  }

  static boolean isSign(int c) {
    return Unicode.type(c) == Character.CURRENCY_SYMBOL;
  }
}
