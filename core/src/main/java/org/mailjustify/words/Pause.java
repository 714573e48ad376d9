package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;

/** How long a reader rests between two words, from the shortest rest to the longest. */
public enum Pause {
  /** After an abbreviation or an initial, where a wide gap would feign the end of a sentence. */
  CLIPPED(0),
  /** Between any two words. */
  WORD(1),
  /** After a comma, a semicolon or a colon, or a question within a sentence. */
  CLAUSE(2),
  /** After a sentence. */
  SENTENCE(3);

  private static final Vocabulary ABBREVIATIONS = Vocabulary.named("abbreviations");

  /** In bytes, of which a Cyrillic letter takes two. */
  private static final int LONGEST_ABBREVIATION = 12;

  private final int length;

  Pause(int length) {
    this.length = length;
  }

  /** Greater for a longer rest. */
  public int length() {
    return length;
  }

  /** The pause between a word and the next, which must exist. */
  public static Pause after(Words words, int word) {
    return words.lastByte(word) >= 'a' ? WORD : afterAny(words, word);
  }

  private static Pause afterAny(Words words, int word) {
    byte[] text = words.text();
    int at = words.lastMark(word);
    int mark = Utf8.codePoint(text, at, words.end(word));
    if (mark == ':' || Scripts.isComma(mark)) {
      return CLAUSE;
    }
    if (Ending.of(words, word) != Ending.STOP) {
      return WORD;
    }
    if (mark == '.' && isAbbreviation(text, words.firstAlphanumeric(word), at)) {
      return CLIPPED;
    }
    int next = words.firstAlphanumeric(word + 1);
    if (next == words.end(word + 1)) {
      return WORD; // a smiley or a closing quote, with which the sentence ends
    }
    int opening = Utf8.codePoint(text, next, words.end(word + 1));
    if (mark == '.' && Character.isDigit(opening) && at - words.start(word) <= 3) {
      return CLIPPED; // No. 5, Mar. 12
    }
    // What goes on in lower case may follow an abbreviation that we do not know.
    return !Character.isLowerCase(opening) ? SENTENCE : mark == '.' ? WORD : CLAUSE;
  }

  /** Whether what stands before a full stop is an initial, an ordinal or a shortened word. */
  private static boolean isAbbreviation(byte[] text, int from, int to) {
    if (from >= to || to - from > LONGEST_ABBREVIATION || text[to - 1] == '.') {
      return false;
    }
    int letters = 0;
    int digits = 0;
    int stops = 0;
    int capitals = 0;
    boolean vowel = false;
    for (int at = from; at < to; at = Utf8.next(text, at, to)) {
      int c = Utf8.codePoint(text, at, to);
      letters += Character.isLetter(c) ? 1 : 0;
      capitals += Character.isUpperCase(c) ? 1 : 0;
      digits += Character.isDigit(c) ? 1 : 0;
      stops += c == '.' ? 1 : 0;
      vowel |= c >= 0x80 || "aeiouyAEIOUY".indexOf(c) >= 0;
    }
    if (digits > 0) {
      return digits == to - from && digits <= 2; // 3. März
    }
    boolean initial = letters == 1 && Character.isLetter(Utf8.codePoint(text, from, to));
    if (initial || stops > 0) {
      return letters <= 2 * stops + 1; // J., e.g., Ph.D., but not example.org.
    }
    boolean title = capitals == 1 && text[from] < 'a' && !vowel; // Mrs., Ltd., but not PDF.
    return title || ABBREVIATIONS.contains(lowerCase(text, from, to));
  }

  private static String lowerCase(byte[] text, int from, int to) {
    return new String(text, from, to - from, UTF_8).toLowerCase(Locale.ROOT);
  }
}
