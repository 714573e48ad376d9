package org.mailjustify.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Locale;
import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.words.Utf8;
import org.mailjustify.words.Vocabulary;
import org.mailjustify.words.Words;

/**
 * The three things that mail programs put above somebody else's message: a banner between dashes, a
 * header, and an attribution.
 */
public final class EarlierMessage {
  private static final Vocabulary BANNER = Vocabulary.named("banner");
  private static final Vocabulary UNSPACED_BANNER = Vocabulary.named("whole-banner");

  private static final int MOST_BANNER_WORDS = 14;

  /** A header with many readers is wrapped over at most so many lines. */
  private static final int MOST_HEADER_LINES = 12;

  private static final int MOST_ATTRIBUTION_LINES = 3;

  /** An attribution is names and figures. With more words in lower case it is a sentence. */
  private static final int MOST_SMALL_WORDS = 9;

  /** No more bytes of a line are looked at. */
  private static final int LONGEST_LINE = 2000;

  private EarlierMessage() {}

  /** Whether a line is labelled as a field of a message's header is. */
  public static boolean isField(Words words, Line line) {
    if (!isLabelled(words, line.firstWord(), line.endWord()) || isSmall(words, line.firstWord())) {
      return false;
    }
    Label label = Label.of(text(words, line));
    return label == Label.UNKNOWN
        ? words.lastByte(line.firstWord()) == ':' && words.holds(line.firstWord(), '-')
        : label != Label.NONE;
  }

  /** Whether a line of these words could be part of any of the three. It seldom can. */
  static boolean mayInclude(Words words, int first, int end) {
    return words.firstByte(first) == '-'
        || endsInColon(words, end - 1)
        || isLabelled(words, first, end);
  }

  /** The fields from a line on, behind those that earlier blocks have left. */
  static Fields fieldsAt(TextBlock block, int index, Fields above) {
    Words words = block.words();
    Line head = block.line(index);
    boolean dashed = words.startsWith(head.firstWord(), "--");
    if (!dashed && !mayStartFields(block, index)) {
      return Fields.NONE;
    }
    // The line above has been found to start no header, but it may show these to be a memo's.
    boolean memo = index > 0 && Label.of(text(words, block.line(index - 1))) == Label.READER;
    Fields fields = memo ? above.plus(Label.READER, "") : above;
    int unlabelled = 0;
    for (int i = index; i < Math.min(block.lineCount(), index + MOST_HEADER_LINES); i++) {
      String line = text(words, block.line(i));
      Label label = dashed && i == index ? Label.NONE : Label.of(line);
      unlabelled = label == Label.NONE && line.indexOf('@') < 0 ? unlabelled + 1 : 0;
      if (unlabelled > 2 || block.line(i).depth() != head.depth()) {
        break;
      }
      fields = fields.plus(label, line);
    }
    return fields;
  }

  /** A known label may stand alone. Any other needs more of its kind, on its line or the next. */
  private static boolean mayStartFields(TextBlock block, int index) {
    Words words = block.words();
    Line line = block.line(index);
    if (!isLabelled(words, line.firstWord(), line.endWord())) {
      return false;
    }
    Label label = Label.of(text(words, line));
    int end = block.line(Math.min(index + 2, block.lineCount() - 1)).end();
    int second = words.find(':', Math.min(words.find(':', line.start(), end) + 1, end), end);
    return label == Label.UNKNOWN
        ? second < end || words.firstByte(line.firstWord()) < 0
        : label != Label.NONE;
  }

  /** As in "-----Original Message-----", or the same with a name and a time. */
  static boolean isBanner(Words words, Line line) {
    int first = line.firstWord();
    if (line.depth() == 3 && text(words, line).endsWith(">>>")) {
      // GroupWise's, which is no quote, although it starts as one.
      return DatesAndAddresses.in(text(words, line)).stamp();
    }
    if (line.isEmpty()
        || line.wordCount() > MOST_BANNER_WORDS
        || !(words.startsWith(first, "--") || isApples(words, line))) {
      return false;
    }
    int known = bannerWords(words, line);
    if (known > 1 || !words.startsWith(first, "---") || words.lastByte(line.lastWord()) == ':') {
      return known > 1 && !isEndBanner(words, line);
    }
    DatesAndAddresses found = DatesAndAddresses.in(text(words, line));
    boolean wrote = Vocabulary.WROTE.count(words, first, line.endWord()) > 0;
    return wrote || (found.date() && (known > 0 || found.mailbox()));
  }

  /** As in "----- End forwarded message -----", below which the sender goes on. */
  static boolean isEndBanner(Words words, Line line) {
    int first = line.firstWord();
    return line.wordCount() > 2
        && words.startsWith(first, "--")
        && (words.is(first + 1, "End") || words.endsWith(first, "-End"))
        && bannerWords(words, line) > 1;
  }

  /** The number of lines of the attribution that starts at a line, or 0. */
  static int attributionAt(TextBlock block, int index) {
    int depth = block.line(index).depth();
    for (int i = index; i < Math.min(block.lineCount(), index + MOST_ATTRIBUTION_LINES); i++) {
      Line line = block.line(i);
      if (line.isEmpty() || line.depth() != depth) {
        break;
      }
      if (endsInColon(block.words(), line.lastWord())) {
        boolean starts =
            isAttribution(block, index, i) && (i == index || !isWhole(block, index + 1, i));
        return starts ? i + 1 - index : 0;
      }
    }
    return 0;
  }

  /** Whether some lines are an attribution that has lost nothing to the line above. */
  private static boolean isWhole(TextBlock block, int first, int last) {
    return isAttribution(block, first, last)
        && (DatesAndAddresses.in(text(block, first, last)).date()
            || !DatesAndAddresses.in(text(block, first - 1, last)).date());
  }

  private static boolean isAttribution(TextBlock block, int firstLine, int lastLine) {
    Words words = block.words();
    int first = block.line(firstLine).firstWord();
    int end = block.line(lastLine).endWord();
    int small = 0;
    for (int word = first; word < end && small <= MOST_SMALL_WORDS; word++) {
      small += isSmall(words, word) ? 1 : 0;
    }
    if (small > MOST_SMALL_WORDS) {
      return false;
    }
    DatesAndAddresses found = DatesAndAddresses.in(text(block, firstLine, lastLine));
    if (Vocabulary.WROTE.count(words, first, end) > 0) {
      return found.stamp() || found.mailbox() || (found.address() && found.date());
    }
    boolean addressed = found.mailbox() || words.holds(end - 1, '@');
    return found.date() && (found.time() ? addressed : found.mailbox() && 2 * small < end - first);
  }

  private static boolean isApples(Words words, Line line) {
    return words.is(line.firstWord(), "Begin") && words.lastByte(line.lastWord()) == ':';
  }

  private static int bannerWords(Words words, Line line) {
    int known = 0;
    for (int word = line.firstWord(); word < line.endWord(); word++) {
      String bare = words.keyword(word).replace("-", "").replace(":", "");
      known += BANNER.contains(bare.toLowerCase(Locale.ROOT)) ? 1 : 0;
      known += UNSPACED_BANNER.contains(bare) ? 2 : 0;
    }
    return known;
  }

  /** Whether one of a line's first words has a colon, perhaps a full-width one. */
  private static boolean isLabelled(Words words, int first, int end) {
    int from = words.start(first);
    int to = words.end(Math.min(first + 3, end) - 1);
    return words.find(':', from, to) < to
        || (end - first == 1 && (words.is(first, "To") || words.is(first, "Subject")))
        || (words.firstByte(first) < 0 && words.keyword(first).indexOf('：') >= 0);
  }

  private static boolean endsInColon(Words words, int word) {
    byte last = words.lastByte(word);
    if (last >= 0) {
      return last == ':';
    }
    // A full-width colon, or a colon before a no-break space or a mark of direction.
    int at = words.end(word);
    int mark;
    do {
      at = Utf8.previous(words.text(), words.start(word), at);
      mark = Utf8.codePoint(words.text(), at, words.end(word));
    } while (at > words.start(word) && "\u00a0\u200e\u200f\u202c".indexOf(mark) >= 0);
    return mark == ':' || mark == '：';
  }

  private static boolean isSmall(Words words, int word) {
    byte first = words.firstByte(word);
    return first < 0 ? Character.isLowerCase(words.keyword(word).charAt(0)) : first >= 'a';
  }

  private static String text(TextBlock block, int first, int last) {
    StringBuilder text = new StringBuilder();
    for (int i = first; i <= last; i++) {
      text.append(text(block.words(), block.line(i))).append(' ');
    }
    return text.toString();
  }

  private static String text(Words words, Line line) {
    int length = Math.min(line.end() - line.marksEnd(), LONGEST_LINE);
    return new String(words.text(), line.marksEnd(), length, UTF_8).strip();
  }
}
