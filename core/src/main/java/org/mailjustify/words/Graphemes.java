package org.mailjustify.words;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UCharacter.EastAsianWidth;
import com.ibm.icu.lang.UCharacter.HangulSyllableType;
import com.ibm.icu.lang.UCharacterCategory;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;

/** Display width by grapheme cluster (UAX 29), East Asian width (UAX 11) and emoji (UTS 51). */
final class Graphemes {
  private static final int EMOJI_STYLE = 0xFE0F;
  private static final int JOINER = 0x200D;

  private Graphemes() {}

  static int columns(String word) {
    int columns = 0;
    for (int at = 0; at < word.length(); at = word.offsetByCodePoints(at, 1)) {
      int c = word.codePointAt(at);
      if (makesEmojiSequence(c)) {
        return byCluster(word);
      }
      columns += ofCodePoint(c);
    }
    return columns;
  }

  /** Only an emoji sequence is wider or narrower than the sum of its parts. */
  static int byCluster(String word) {
    BreakIterator clusters = BreakIterator.getCharacterInstance(ULocale.ROOT);
    clusters.setText(word);
    int columns = 0;
    int start = 0;
    for (int end = clusters.next(); end != BreakIterator.DONE; end = clusters.next()) {
      columns += ofCluster(word, start, end);
      start = end;
    }
    return columns;
  }

  private static int ofCluster(String word, int start, int end) {
    boolean emoji = UCharacter.hasBinaryProperty(word.codePointAt(start), UProperty.EMOJI);
    int columns = 0;
    for (int at = start; at < end; at = word.offsetByCodePoints(at, 1)) {
      int c = word.codePointAt(at);
      boolean joinsNothing = c == JOINER && at + 1 == end;
      if (emoji && at > start && makesEmojiSequence(c) && !joinsNothing) {
        return 2;
      }
      columns += ofCodePoint(c);
    }
    return columns;
  }

  private static boolean makesEmojiSequence(int c) {
    return c == EMOJI_STYLE
        || c == JOINER
        || UCharacter.hasBinaryProperty(c, UProperty.EMOJI_MODIFIER);
  }

  private static int ofCodePoint(int c) {
    int type = UCharacter.getType(c);
    int jamo = UCharacter.getIntPropertyValue(c, UProperty.HANGUL_SYLLABLE_TYPE);
    if (type == UCharacterCategory.NON_SPACING_MARK
        || type == UCharacterCategory.ENCLOSING_MARK
        || type == UCharacterCategory.FORMAT
        || jamo == HangulSyllableType.VOWEL_JAMO
        || jamo == HangulSyllableType.TRAILING_JAMO) {
      return 0;
    }
    int width = UCharacter.getIntPropertyValue(c, UProperty.EAST_ASIAN_WIDTH);
    return width == EastAsianWidth.WIDE || width == EastAsianWidth.FULLWIDTH ? 2 : 1;
  }
}
