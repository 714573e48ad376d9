package org.mailjustify.html.breaks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.mailjustify.text.TypedBreaks;

/**
 * The places at which a line ends in an HTML document, each known by the letters on either side. A
 * mail program wraps the plain form of a message, but not the HTML, so these were typed.
 *
 * <p>The source is skimmed, not parsed, since a misreading can only keep a break or miss one.
 * Entities and accented Latin letters are passed over on both sides, so their spelling is no
 * matter.
 */
public final class HtmlLineEnds implements TypedBreaks {
  /** The author's own text comes first, and what follows so much of it is history. */
  private static final int LONGEST = 256 * 1024;

  private static final Set<String> LINE_ENDERS =
      Set.of(
          "br div p li tr td th pre hr ul ol dt dd table blockquote h1 h2 h3 h4 h5 h6"
              .split(" ", -1));

  private static final int LONGEST_NAME = 10;
  private static final int LONGEST_ENTITY = 10;

  /** The first and the last eight letters of a line, one to a byte. */
  private static final class Letters {
    private long head;
    private long tail;
    private int count;
    private boolean inLetter;

    static Letters of(byte[] text, int from, int to) {
      Letters letters = new Letters();
      for (int at = from; at < to; at++) {
        letters.add(text[at] & 0xFF);
      }
      return letters;
    }

    void add(int value) {
      if (value >= 0xC0) {
        // The scripts from Greek to Korean, but not the punctuation and symbols among them.
        inLetter = value >= 0xCE && value <= 0xED && value != 0xE2;
      } else if (value >= 0x80 ? inLetter : Character.isLetterOrDigit(value)) {
        tail = tail << 8 | value;
        head = ++count <= Long.BYTES ? tail : head;
      }
    }
  }

  private final Set<Long> ends = new HashSet<>();
  private Letters above = new Letters();
  private Letters line = new Letters();
  private int preformatted;

  /** Reads a document in UTF-8 or a Latin charset. In any other, it finds few ends or none. */
  public HtmlLineEnds(byte[] html, int from, int to) {
    int end = (int) Math.min(to, (long) from + LONGEST);
    for (int at = from; at < end; at++) {
      switch (html[at]) {
        case '<' -> at = readTag(html, at, end);
        case '&' -> at = endOfEntity(html, at, end);
        case '\n' -> {
          if (preformatted > 0) {
            endLine();
          }
        }
        default -> line.add(html[at] & 0xFF);
      }
    }
    endLine();
  }

  @Override
  public boolean hasBreakBetween(byte[] text, int above, int below, int end) {
    return ends.contains(key(Letters.of(text, above, below), Letters.of(text, below, end)));
  }

  /** Returns the offset of the tag's last byte. */
  private int readTag(byte[] html, int open, int end) {
    boolean closing = open + 1 < end && html[open + 1] == '/';
    int name = open + (closing ? 2 : 1);
    int at = name;
    while (at < end && at - name <= LONGEST_NAME && Character.isLetterOrDigit(html[at])) {
      at++;
    }
    String tag = new String(html, name, at - name, ISO_8859_1).toLowerCase(Locale.ROOT);
    if (LINE_ENDERS.contains(tag)) {
      endLine();
      preformatted = Math.max(0, preformatted + (tag.equals("pre") ? (closing ? -1 : 1) : 0));
    }
    while (at < end && html[at] != '>') {
      at++;
    }
    return at;
  }

  private static int endOfEntity(byte[] html, int ampersand, int end) {
    for (int at = ampersand + 1; at < Math.min(end, ampersand + LONGEST_ENTITY); at++) {
      if (html[at] != '#' && !Character.isLetterOrDigit(html[at])) {
        return html[at] == ';' ? at : ampersand;
      }
    }
    return ampersand;
  }

  private void endLine() {
    if (line.count == 0) {
      return;
    }
    if (above.count > 0 && above.count + line.count > Long.BYTES) {
      ends.add(key(above, line));
    }
    above = line;
    line = new Letters();
  }

  private static long key(Letters above, Letters below) {
    return above.tail * 0x9E3779B97F4A7C15L + below.head;
  }
}
