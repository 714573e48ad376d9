package org.mailjustify.history;

import java.util.Locale;
import org.mailjustify.text.DatesAndAddresses;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.words.Vocabulary;

/** The line between dashes that a mail program puts above an earlier message, or below it. */
final class Banner {
  private static final Vocabulary WORDS = Vocabulary.named("banner");
  private static final Vocabulary WHOLE_BANNERS = Vocabulary.named("whole-banner");

  /** Room for a name, an address and a time. */
  private static final int MOST_WORDS = 14;

  private Banner() {}

  /** As in "-----Original Message-----", or the same with a name and a time. */
  static boolean opensMessage(TextLine line) {
    if (line.depth() == ">>>".length() && line.text().endsWith(">>>")) {
      // GroupWise's, which is no quote, although it starts as one.
      return line.datesAndAddresses().stamp();
    }
    if (line.isEmpty() || line.wordCount() > MOST_WORDS) {
      return false;
    }
    // Apple Mail writes "Begin forwarded message:".
    boolean apple = line.wordIs(0, "Begin") && line.last().endsWith(":");
    if (!apple && !line.first().startsWith("--")) {
      return false;
    }
    if (saysSo(line)) {
      return !endsMessage(line);
    }
    DatesAndAddresses found = line.datesAndAddresses();
    boolean dated = found.date() && (found.mailbox() || line.has(Banner::isBannerWord));
    return line.first().startsWith("---")
        && !line.last().endsWith(":")
        && (dated || line.count(Vocabulary.WROTE) > 0);
  }

  /** As in "----- End forwarded message -----", below which the sender goes on. */
  static boolean endsMessage(TextLine line) {
    return line.wordCount() > 2
        && line.first().startsWith("--")
        && (line.wordIs(1, "End") || line.first().endsWith("-End"))
        && saysSo(line);
  }

  /** Whether its words alone make it a banner, as "Forwarded message" does. */
  private static boolean saysSo(TextLine line) {
    return line.count(Banner::isBannerWord) > 1
        || line.has(word -> WHOLE_BANNERS.contains(withoutDashes(word)));
  }

  private static boolean isBannerWord(Word word) {
    return WORDS.contains(withoutDashes(word).toLowerCase(Locale.ROOT));
  }

  private static String withoutDashes(Word word) {
    return word.text().replace("-", "").replace(":", "");
  }
}
