package org.mailjustify.language;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mailjustify.words.Scripts;
import org.mailjustify.words.Vocabulary;

/**
 * A language as it is known by its commonest words, which are the list {@code common-words} in
 * {@code vocabulary.txt}.
 *
 * @param number its place in that list
 */
record LanguageProfile(String tag, int number) {
  /** Three slices of so many characters are enough to be sure by, however long the text. */
  private static final int SLICE = 300;

  private static final int LONGEST_WORD = 7;

  /** A text has at least so many common words of its language, and one for so many letters. */
  private static final int LEAST_WORDS = 4;

  private static final int MOST_LETTERS_PER_WORD = 40;

  /** Of the letters of distinct common words, less one for each word. */
  private static final int LEAST_VARIETY = 7;

  private static final List<LanguageProfile> ALL = new ArrayList<>();

  /** For each common word, the numbers of the languages that have it. */
  private static final Map<String, BitSet> LANGUAGES = new HashMap<>();

  static {
    for (var language : Vocabulary.named("common-words").byLanguage().entrySet()) {
      for (String word : language.getValue()) {
        LANGUAGES.computeIfAbsent(word, unseen -> new BitSet()).set(ALL.size());
      }
      ALL.add(new LanguageProfile(language.getKey(), ALL.size()));
    }
  }

  /** The tag of a text's language; nothing when unsure, as of a few words or a mixture. */
  static Optional<String> tagOf(String text) {
    String sample = sampleOf(text);
    List<BitSet> hits = new ArrayList<>();
    Set<String> distinct = new HashSet<>();
    int letters = 0;
    int kana = 0;
    int hangul = 0;
    int start = 0;
    for (int i = 0; i <= sample.length(); i++) {
      char c = i < sample.length() ? sample.charAt(i) : ' ';
      if (Character.isLetter(c)) {
        letters++;
        kana += c >= '\u3041' && c <= '\u30ff' ? 1 : 0;
        hangul += c > 0xff && Scripts.isHangul(c) ? 1 : 0;
        continue;
      }
      if (i > start && i - start <= LONGEST_WORD && standsAlone(sample, start, i)) {
        String word = sample.substring(start, i).toLowerCase(Locale.ROOT);
        if (LANGUAGES.containsKey(word)) {
          hits.add(LANGUAGES.get(word));
          distinct.add(word);
        }
      }
      start = i + 1;
    }
    // Japanese and Korean are known by their scripts.
    if (4 * kana > letters || 2 * hangul > letters) {
      return Optional.of(4 * kana > letters ? "ja" : "ko");
    }
    return leader(hits, letters).filter(it -> it.isVariedIn(distinct)).map(LanguageProfile::tag);
  }

  /** Any language may share two or three short words with another, and use them often. */
  private boolean isVariedIn(Set<String> distinct) {
    int variety = 0;
    for (String word : distinct) {
      variety += Objects.requireNonNull(LANGUAGES.get(word)).get(number) ? word.length() - 1 : 0;
    }
    return variety >= LEAST_VARIETY;
  }

  private static String sampleOf(String text) {
    int third = text.length() / 3;
    return third <= SLICE
        ? text
        : text.substring(0, SLICE)
            + text.substring(third, third + SLICE)
            + text.substring(2 * third, 2 * third + SLICE);
  }

  /** The pieces of an address or an identifier are no words. */
  private static boolean standsAlone(String text, int start, int end) {
    return (start == 0 || "./_-@=$".indexOf(text.charAt(start - 1)) < 0)
        && (end == text.length() || "/_-@=(".indexOf(text.charAt(end)) < 0);
  }

  /** The language that has the most of a text's common words, if it clearly beats every other. */
  private static Optional<LanguageProfile> leader(List<BitSet> hits, int letters) {
    LanguageProfile best = ALL.get(0);
    int most = 0;
    for (LanguageProfile language : ALL) {
      int count = language.count(hits, null);
      if (count > most) {
        best = language;
        most = count;
      }
    }
    for (LanguageProfile rival : ALL) {
      // Of the words that tell the two apart, it needs three for each of the rival's, and two more.
      if (rival.number != best.number
          && best.count(hits, rival) < 2 + 3 * rival.count(hits, best)) {
        return Optional.empty();
      }
    }
    boolean enough = most >= LEAST_WORDS && MOST_LETTERS_PER_WORD * most >= letters;
    return enough ? Optional.of(best) : Optional.empty();
  }

  /** How many of the words are of this language and, if one is given, not of the other. */
  private int count(List<BitSet> hits, @Nullable LanguageProfile other) {
    int count = 0;
    for (BitSet languages : hits) {
      count += languages.get(number) && (other == null || !languages.get(other.number)) ? 1 : 0;
    }
    return count;
  }
}
