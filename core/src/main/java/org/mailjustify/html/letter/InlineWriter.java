package org.mailjustify.html.letter;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.language.Hyphenator;
import org.mailjustify.words.BoundSpans;
import org.mailjustify.words.Scripts;
import org.mailjustify.words.Words;

/**
 * Writes the text inside one element of a letter. The recipient's mail program breaks the lines, so
 * this only marks where it may: at soft hyphens, or at the slashes of a long link, but not inside a
 * telephone number.
 */
final class InlineWriter {
  /** In characters. So much fits any line, and is never broken. */
  private static final int SHORT = 22;

  /** A longer address fits no phone's line, so it may as well start in the middle of one. */
  private static final int LINE = 48;

  private static final int LONGEST_LAST_WORD = 11;

  /** No longer span is bound. */
  private static final int LONGEST_SPAN = 80;

  private static final String UNBROKEN = "white-space:nowrap";

  /** For a word that is wider than the screen. Unlike word-wrap, it also narrows a table's cell. */
  private static final String BROKEN_IF_NEED_BE = "word-break:break-word";

  /** Moves to the next line whole, and breaks only if that is too short as well. */
  private static final String WHOLE_IF_IT_FITS =
      "display:inline-block;max-width:100%;text-indent:0;" + BROKEN_IF_NEED_BE;

  private static final String NO_HYPHENS = "-webkit-hyphens:manual;hyphens:manual";

  /** The words of one letter that Polish, Czech and Slovak never leave at the end of a line. */
  private static final String CLINGING = "aikosuvwzAIKOSUVWZ";

  private final Words words = new Words();
  private final NarrowScreenModel screen;
  private final LetterLanguage language;

  InlineWriter(NarrowScreenModel screen, LetterLanguage language) {
    this.screen = screen;
    this.language = language;
  }

  /** Writes a line that is kept. Outlook would collapse an indent of ordinary spaces. */
  void writeLine(String line, StringBuilder html) {
    SafeText safe = new SafeText(line, language.rightToLeft(), html);
    int at = 0;
    for (; at < line.length() && isSpace(line.charAt(at)); at++) {
      html.append(line.charAt(at) == '\t' ? "\u00a0".repeat(4) : "\u00a0");
    }
    while (at < line.length()) {
      int end = endOfWord(line, at);
      writeWhole(line, at, end, safe, "", html);
      at = startOfWord(line, end);
      html.append(line, end, at);
    }
  }

  /** Writes running text, and passes each word on to the model of a narrow screen. */
  void writeProse(Bytes utf8, StringBuilder html) {
    words.reset(utf8.array);
    words.readLine(utf8.from, utf8.to);
    BitSet found = BoundSpans.find(words, 0, words.count(), LONGEST_SPAN, 0);
    BitSet bound = found == null ? new BitSet() : found;
    String text = utf8.decoded();
    SafeText safe = new SafeText(text, language.rightToLeft(), html);
    int at = startOfWord(text, 0);
    for (int word = 0; at < text.length(); word++) {
      int end = endOfWord(text, at);
      boolean span = bound.get(word + 1);
      for (; bound.get(word + 1); word++) {
        end = endOfWord(text, startOfWord(text, end));
      }
      int next = startOfWord(text, end);
      if (span) {
        writeSpan(text, at, end, safe, html);
      } else {
        // A syllable alone on a paragraph's last line looks lost, but a hole above looks worse.
        boolean whole = next == text.length() && end - at <= LONGEST_LAST_WORD;
        writeWord(text, at, end, safe, whole ? null : language.hyphenator(), html);
      }
      if (next < text.length()) {
        writeSpace(language.bindsLetters() && clings(text, at, end), html);
      }
      at = next;
    }
  }

  private void writeSpace(boolean bound, StringBuilder html) {
    html.append(bound ? '\u00a0' : ' ');
    if (bound) {
      screen.add("\u00a0", 0, 1);
    } else {
      screen.space();
    }
  }

  /** A telephone number or another bound span. A long one breaks at its spaces, and only there. */
  private void writeSpan(String text, int from, int to, SafeText safe, StringBuilder html) {
    boolean whole = to - from <= SHORT;
    open(whole ? UNBROKEN : NO_HYPHENS, html);
    for (int at = from; at < to; ) {
      int end = endOfWord(text, at);
      measure(text, at, end, safe);
      writeWhole(text, at, end, safe, "", html);
      at = startOfWord(text, end);
      html.append(at < to ? " " : "");
      if (at < to && !whole) {
        screen.space();
      }
    }
    html.append("</span>");
  }

  private void writeWord(
      String text,
      int from,
      int to,
      SafeText safe,
      @Nullable Hyphenator hyphenator,
      StringBuilder html) {
    boolean candidate = language.hyphenates() && to - from >= Hyphenator.SHORTEST_WORD;
    boolean plain = candidate && !safe.hasLinkBefore(to) && Hyphenator.isPlainWord(text, from, to);
    if (plain && hyphenator != null && to - from <= LINE) {
      String word = hyphenator.hyphenate(text.substring(from, to));
      if (word.length() > to - from) {
        screen.add(word, 0, word.length());
        html.append(word);
        return;
      }
    }
    measure(text, from, to, safe);
    writeWhole(text, from, to, safe, candidate && !plain ? NO_HYPHENS : "", html);
  }

  private void measure(String text, int from, int to, SafeText safe) {
    screen.add(text, from, to);
    if (to - from > SHORT && isCopied(text, from, to, safe)) {
      screen.addWidePiece();
    }
  }

  /** Writes a word to which we add no hyphen. */
  private static void writeWhole(
      String text, int from, int to, SafeText safe, String hyphens, StringBuilder html) {
    int length = to - from;
    boolean link = safe.hasLinkBefore(to);
    boolean copied = length > SHORT && isCopied(text, from, to, safe);
    String style = hyphens;
    if (length > SHORT) {
      boolean whole = copied && length <= LINE && !hasIdeograph(text, from, to);
      style = (whole ? WHOLE_IF_IT_FITS : BROKEN_IF_NEED_BE) + (style.isEmpty() ? "" : ";" + style);
      style = !link && hasIdeograph(text, from, to) ? "" : style;
    } else if (link && !hasIdeograph(text, from, to)) {
      style = UNBROKEN;
    }
    open(style, html);
    safe.write(from, to, copied);
    html.append(style.isEmpty() ? "" : "</span>");
  }

  private static void open(String style, StringBuilder html) {
    if (!style.isEmpty()) {
      html.append("<span style=\"").append(style).append("\">");
    }
  }

  /** Whether a word is an address, a path or the like, which a reader may want to copy. */
  private static boolean isCopied(String text, int from, int to, SafeText safe) {
    return safe.hasLinkBefore(to)
        || (!hasIdeograph(text, from, to)
            && text.substring(from, to).chars().anyMatch(c -> "/\\_@=".indexOf(c) >= 0));
  }

  private static boolean hasIdeograph(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      if (text.charAt(i) > 0x2e80 && Scripts.isIdeographic(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean clings(String text, int from, int to) {
    boolean alone = to - from == 1 || (to - from == 2 && "(„\"".indexOf(text.charAt(from)) >= 0);
    return alone && CLINGING.indexOf(text.charAt(to - 1)) >= 0;
  }

  private static int startOfWord(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int endOfWord(String text, int from) {
    int at = from;
    while (at < text.length() && !isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }
}
