package org.mailjustify.language;

import java.util.List;
import java.util.regex.Pattern;
import org.mailjustify.words.Vocabulary;

/** Where spam filters take a soft hyphen for a disguise, since spammers use it as one. */
public final class SpamFilters {
  private static final List<String> STEMS = Vocabulary.named("spam-stems").words();

  /** A bit for each stem's first three letters, so that most places in a word need one look. */
  private static final boolean[] STARTS = new boolean[1 << 15];

  static {
    for (String stem : STEMS) {
      STARTS[start(stem, 0)] = true;
    }
  }

  private static final int SHORTEST_COIN_ADDRESS = 26;

  private static final Pattern COIN_ADDRESS =
      Pattern.compile("(?:[13]|[LM](?=.+[A-Z0-9])|bc1|[qp](?=[a-z0-9]{41}))[a-zA-Z0-9]{23,90}");

  private SpamFilters() {}

  /** Whether a word, in lower case, must stay whole. */
  static boolean watch(String word) {
    for (int at = 0; at + 3 < word.length(); at++) {
      if (STARTS[start(word, at)]) {
        for (String stem : STEMS) {
          if (word.startsWith(stem, at)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether a text may have none at all: Rspamd punishes any beside a wallet's address. */
  public static boolean watchAllOf(String text) {
    // Any run that is long enough holds one of these places.
    for (int at = 0; at < text.length(); at += SHORTEST_COIN_ADDRESS) {
      int start = at;
      while (start > 0 && Character.isLetterOrDigit(text.charAt(start - 1))) {
        start--;
      }
      while (at < text.length() && Character.isLetterOrDigit(text.charAt(at))) {
        at++;
      }
      if (at - start >= SHORTEST_COIN_ADDRESS
          && COIN_ADDRESS.matcher(text.substring(start, at)).matches()) {
        return true;
      }
    }
    return false;
  }

  private static int start(String word, int at) {
    return (word.charAt(at) & 31) << 10
        | (word.charAt(at + 1) & 31) << 5
        | (word.charAt(at + 2) & 31);
  }
}
