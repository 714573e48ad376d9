package org.mailjustify.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.LanguageTag;

/** Puts soft hyphens into the words of a language. Its patterns are loaded on first use. */
@SuppressWarnings("ImmutableEnumChecker") // what it loads and remembers changes no result
public enum Hyphenator {
  /** A filter would also read "this ad" in "this ad-venture". */
  EN("en-gb", 3, 3),
  EN_US("en-us", 3, 3),
  DE("de-1996", 2, 2),
  FR("fr", 2, 3),
  ES("es", 2, 2),
  IT("it", 2, 2),
  NL("nl", 2, 2),
  PT("pt", 2, 2);

  public static final char SOFT_HYPHEN = '\u00ad';

  public static final int SHORTEST_WORD = 6;

  private static final int LONGEST_WORD = 64;
  private static final int LEAST_BETWEEN = 2;

  /** A few thousand words make up most of any text. */
  private static final int REMEMBERED = 1 << 13;

  private record Hyphenated(String word, String result) {}

  /** The last word of each hash. Threads may overwrite one another's, which costs only time. */
  private final @Nullable Hyphenated[] recent = new Hyphenated[REMEMBERED];

  private final String file;
  private final int leastBefore;
  private final int leastAfter;
  private volatile @Nullable Patterns patterns;

  Hyphenator(String file, int leastBefore, int leastAfter) {
    this.file = file;
    this.leastBefore = leastBefore;
    this.leastAfter = leastAfter;
  }

  /** The one for a tag's language, if we have its patterns. English is British but in the US. */
  public static Optional<Hyphenator> of(String tag) {
    String subtags = tag.toLowerCase(Locale.ROOT) + "-";
    if (subtags.startsWith("en-us-") || subtags.startsWith("en-latn-us-")) {
      return Optional.of(EN_US);
    }
    for (Hyphenator each : values()) {
      if (each.name().equalsIgnoreCase(LanguageTag.language(tag))) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /**
   * Whether what stands between two spaces is a word of a language, with its punctuation: not an
   * address, a file's name, an identifier or an acronym. Its author may have hyphenated it, too.
   */
  public static boolean isPlainWord(String text, int from, int to) {
    boolean started = false;
    boolean ended = false;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c >= 'a' && c <= 'z' && !ended) {
        started = true;
      } else if (Character.isLetter(c)) {
        boolean inner = i > from && Character.isLetter(text.charAt(i - 1));
        if (ended || (inner && Character.isUpperCase(c))) {
          return false;
        }
        started = true;
      } else if (Character.isDigit(c) || "/\\_@=`$#<>{}|~&\u00ad".indexOf(c) >= 0) {
        return false;
      } else if (c == '-' && !started) {
        return false;
      } else {
        ended |= started && "-'’–—\u00a0".indexOf(c) < 0;
      }
    }
    return true;
  }

  /** A {@linkplain #isPlainWord plain word}, with a soft hyphen wherever it may break. */
  public String hyphenate(String word) {
    StringBuilder result = new StringBuilder(word.length() + 8);
    int start = 0;
    for (int i = 0; i <= word.length(); i++) {
      if (i == word.length() || !Character.isLetter(word.charAt(i))) {
        if (start == 0 && i == word.length()) {
          return recall(word);
        }
        result.append(recall(word.substring(start, i)));
        result.append(word, i, Math.min(i + 1, word.length()));
        start = i + 1;
      }
    }
    return result.toString();
  }

  private String recall(String letters) {
    if (letters.length() < Math.max(SHORTEST_WORD, leastBefore + leastAfter + 1)
        || letters.length() > LONGEST_WORD) {
      return letters;
    }
    int slot = letters.hashCode() & (REMEMBERED - 1);
    Hyphenated known = recent[slot];
    if (known == null || !known.word().equals(letters)) {
      known = new Hyphenated(letters, divide(letters));
      recent[slot] = known;
    }
    return known.result();
  }

  private String divide(String letters) {
    String lower = letters.toLowerCase(Locale.ROOT);
    int length = letters.length();
    if (lower.length() != length || SpamFilters.watch(lower)) {
      return letters;
    }
    StringBuilder result = new StringBuilder(length + length / 2);
    byte[] levels = patterns().levelsIn(lower);
    int last = 0;
    for (int i = 0; i < length; i++) {
      if (levels[i + 1] % 2 == 1
          && i >= leastBefore
          && i - last >= LEAST_BETWEEN
          && length - i >= leastAfter) {
        result.append(SOFT_HYPHEN);
        last = i;
      }
      result.append(letters.charAt(i));
    }
    return result.toString();
  }

  /** Two threads may both load them, to the same effect. */
  private Patterns patterns() {
    Patterns loaded = patterns;
    if (loaded == null) {
      try (InputStream tex =
          Hyphenator.class.getResourceAsStream("patterns/hyph-" + file + ".tex")) {
        if (tex == null) {
          throw new IOException("not in the jar");
        }
        loaded = new Patterns(new String(tex.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new IllegalStateException("cannot read the hyphenation patterns " + file, e);
      }
      patterns = loaded;
    }
    return loaded;
  }
}
