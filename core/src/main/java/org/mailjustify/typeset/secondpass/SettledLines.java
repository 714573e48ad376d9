package org.mailjustify.typeset.secondpass;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.WordRange;
import org.mailjustify.words.Ending;
import org.mailjustify.words.WordClass;

/**
 * Knows paragraphs that we have justified already, so that they are not laid out again. One that
 * was edited since is not among them.
 *
 * <p>Lines may be flush by chance, so some line in the paragraph's group must also have our
 * spacing.
 */
public final class SettledLines {
  /** How surely the gaps in a group of lines were made by us. */
  private enum Evidence {
    /** No flush line has gaps as our style makes them. */
    NONE,
    /** A flush line has a wide gap that could be style book's, or else a typist's double space. */
    SLIGHT,
    /** Flush lines have wide gaps in mid-sentence, in the pattern of our style. */
    SURE
  }

  private final List<TextLine> group;
  private final TextOptions options;
  private final Evidence evidence;
  private @Nullable Boolean movesSpanDown;

  private SettledLines(List<TextLine> group) {
    this.group = group;
    this.options = group.get(0).options();
    this.evidence = options.style() == Style.BOOK ? ofBook() : ofEmail();
  }

  /** Gives the kind {@link Kind#SETTLED} to those paragraphs of a section that are. */
  public static void keepThoseIn(List<TextBlock> blocks) {
    SettledLines known = null;
    for (TextBlock block : blocks) {
      if (block.kind() == Kind.PROSE || block.kind() == Kind.LIST_ITEM) {
        if (known == null || known.group.get(0).index() != block.group().get(0).index()) {
          known = new SettledLines(block.group());
        }
        if (known.isSettled(block.lines())) {
          block.keepAs(Kind.SETTLED);
        }
      }
    }
  }

  private boolean isSettled(List<TextLine> paragraph) {
    boolean cubic = options.style() == Style.CUBIC;
    for (int i = 0; i < paragraph.size(); i++) {
      TextLine next = i + 1 < paragraph.size() ? paragraph.get(i + 1) : null;
      if (!(cubic ? isCubic(paragraph.get(i)) : isAsWeLeaveIt(paragraph.get(i), next))) {
        return false;
      }
    }
    return cubic || evidence != Evidence.NONE || movesSpanDown();
  }

  private Evidence ofEmail() {
    for (TextLine line : group) {
      if (isFlush(line) && wideGapsInMidSentence(line) > 0 && Spread.of(line) == Spread.IN_ORDER) {
        return Evidence.SURE;
      }
    }
    return Evidence.NONE;
  }

  /** One wide gap in a flush line may be a typist's. Two that follow no sentence are ours. */
  private Evidence ofBook() {
    boolean padded = false;
    int telling = 0;
    for (TextLine line : group) {
      if (isFlush(line) && hasWideGap(line)) {
        int gaps = wideGapsInMidSentence(line);
        Spread spread = gaps == 0 ? Spread.NONE : Spread.of(line);
        // Gaps in order are style email's, and book must lay such a text out anew.
        padded |= spread != Spread.IN_ORDER;
        telling += spread == Spread.SCATTERED ? gaps : 0;
      }
    }
    return telling > 1 ? Evidence.SURE : padded ? Evidence.SLIGHT : Evidence.NONE;
  }

  /** Whether a line stops short for the sake of a bound span, as no mail program's does. */
  private boolean movesSpanDown() {
    if (movesSpanDown == null) {
      boolean moves = false;
      for (int i = 1; i < group.size() && !moves; i++) {
        TextLine above = group.get(i - 1);
        int room = options.width() - above.reach(group.get(i));
        moves = room >= 0 && !above.isFinished() && restOfSpan(group.get(i)) > room;
      }
      movesSpanDown = moves;
    }
    return movesSpanDown;
  }

  /** The columns of the words that are bound to a line's first. */
  private int restOfSpan(TextLine line) {
    BitSet bound = line.boundWords(options.width(), 0);
    int columns = 0;
    for (int word = 1; bound != null && bound.get(word); word++) {
      columns += 1 + line.word(word).width();
    }
    return columns;
  }

  /** We leave a line flush; or with single spaces, if it ends a paragraph or would be too loose. */
  private boolean isAsWeLeaveIt(TextLine line, @Nullable TextLine next) {
    if (line.columns() >= options.width()) {
      // Only a lone word, such as a link, may stick out.
      return isFlush(line) || line.wordCount() == 1;
    }
    if (evidence != Evidence.SURE) {
      return (next == null || isTooLoose(line)) && !hasWideGap(line);
    }
    // The group is surely ours, but this reading may have joined two of our paragraphs. A short
    // line with punctuation may then end the first, and an edit may have left one wide gap in it.
    if (next == null || !line.endsOpen()) {
      return wideGapsInMidSentence(line) <= 1;
    }
    // Without punctuation it may be a heading or an item, unless the next goes on in lower case.
    return wideGapsInMidSentence(line) == 0
        && (!next.opensWith(WordClass.LOWER) || isTooLoose(line));
  }

  /** Whether it would need too wide a gap to be flush. */
  private boolean isTooLoose(TextLine line) {
    BitSet bound = line.afterMarker().boundWords(options.width(), 0);
    int gaps = line.afterMarker().wordCount() - 1 - (bound == null ? 0 : bound.cardinality());
    return options.width() - line.columns() > gaps * (options.maxGap() - 1);
  }

  /** The gaps and the right margin differ by one at most, and the left margin has room for one. */
  private boolean isCubic(TextLine line) {
    WordRange text = line.afterMarker();
    int right = options.width() - line.columns();
    if (right < 0) {
      return text.wordCount() == 1;
    }
    BitSet bound = text.boundWords(options.width(), 0);
    int narrowest = right;
    int widest = right;
    for (int word = 1; word < text.wordCount(); word++) {
      int gap = text.word(word - 1).gapAfter();
      if (gap > 1 || bound == null || !bound.get(word)) {
        narrowest = Math.min(narrowest, gap);
        widest = Math.max(widest, gap);
      }
    }
    return widest - narrowest <= 1 && Math.max(line.indent(), line.hang()) >= widest - 1;
  }

  private boolean isFlush(TextLine line) {
    return line.columns() == options.width();
  }

  private static boolean hasWideGap(TextLine line) {
    return line.afterMarker().withoutLast().has(word -> word.gapAfter() > 1);
  }

  /** A typist doubles a space only after a sentence, so these are a program's. */
  private static int wideGapsInMidSentence(TextLine line) {
    return line.afterMarker()
        .withoutLast()
        .count(word -> word.gapAfter() > 1 && word.ending() != Ending.STOP);
  }
}
