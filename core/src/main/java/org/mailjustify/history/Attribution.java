package org.mailjustify.history;

import java.util.List;
import org.mailjustify.text.DatesAndAddresses;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Vocabulary;

/**
 * What a mail program writes above a quote, as in "On 4 May 2026, Kim wrote:". It is known by its
 * date, its address and its colon, so its language need not be.
 */
final class Attribution {
  /** A long one is wrapped over at most so many lines. */
  private static final int MOST_LINES = 3;

  /** It is names and figures. With more words in lower case it is a sentence. */
  private static final int MOST_SMALL_WORDS = 9;

  private Attribution() {}

  /** The number of lines of the attribution that starts at a line, or 0. */
  static int linesAt(TextLine first) {
    TextLine line = first;
    for (int count = 1; count <= MOST_LINES; count++) {
      if (line == null || line.isEmpty() || line.depth() != first.depth()) {
        return 0;
      }
      if (line.last().endsInColon()) {
        List<TextLine> lines = first.andBelow(count);
        return isAttribution(lines) && !isWholeWithoutFirst(lines) ? count : 0;
      }
      line = line.below();
    }
    return 0;
  }

  /** Then the first line is the sender's last, and only happens to stand right above. */
  private static boolean isWholeWithoutFirst(List<TextLine> lines) {
    List<TextLine> rest = lines.subList(1, lines.size());
    return !rest.isEmpty()
        && isAttribution(rest)
        && (foundIn(rest).date() || !foundIn(lines).date());
  }

  private static boolean isAttribution(List<TextLine> lines) {
    WordRange words = new WordRange(lines.get(0).first(), lines.get(lines.size() - 1).last());
    int small = words.count(Word::startsInLowerCase);
    if (small > MOST_SMALL_WORDS) {
      return false;
    }
    DatesAndAddresses found = foundIn(lines);
    if (words.count(Vocabulary.WROTE) > 0) {
      return found.stamp() || found.mailbox() || (found.address() && found.date());
    }
    // Without a verb that we know, it needs a date and an address, and a time or few small words.
    if (found.stamp()) {
      return found.mailbox() || DatesAndAddresses.in(words.last().text()).address();
    }
    return found.date() && found.mailbox() && small < words.wordCount() / 2.0;
  }

  private static DatesAndAddresses foundIn(List<TextLine> lines) {
    return DatesAndAddresses.in(TextLine.join(lines));
  }
}
