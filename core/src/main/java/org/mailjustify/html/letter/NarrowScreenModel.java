package org.mailjustify.html.letter;

import org.mailjustify.language.Hyphenator;
import org.mailjustify.words.Scripts;
import org.mailjustify.words.Unicode;

/**
 * Breaks a letter's paragraphs into lines as a few phones would, to learn how many would gape if
 * they were justified. Widths are in hundredths of an em, and those of a usual sans-serif font.
 */
final class NarrowScreenModel {
  /** How a paragraph would look. */
  enum Fit {
    ONE_LINE,
    EVEN,
    /**
     * It has a wide piece or a hole, or, unhyphenated, on some screen three loose lines and one in
     * four.
     */
    GAPING
  }

  /** The text on screens of 344 to 392 px. Several, so that no one width's luck decides. */
  private static final int[] SCREENS = {2050, 2150, 2250, 2350};

  private static final int SPACE = 19;
  private static final int HYPHEN = 28;

  /** Three ordinary spaces. */
  private static final int LOOSE = 75;

  /** The widths of a to z. */
  private static final int[] LETTERS = {
    54, 56, 52, 56, 53, 35, 56, 55, 24, 24, 51, 24, 88, 55, 57, 56, 57, 34, 52, 33, 55, 48, 75, 50,
    47, 50
  };

  /** A single line with gaps like these spoils its paragraph. */
  private static final int HOLE = 175;

  /** The share of loose lines, in percent, past which a letter is better ragged. */
  private static final int MOST_LOOSE = 10;

  /** Whoever asks for soft hyphens wants flush lines, at a somewhat higher price. */
  private static final int MOST_LOOSE_IF_HYPHENATED = 18;

  private final boolean hyphenated;
  private final int[] left = new int[SCREENS.length];
  private final int[] gaps = new int[SCREENS.length];
  private final int[] looseOn = new int[SCREENS.length];
  private int indent;
  private int piece;
  private boolean afterSpace;
  private boolean hasWidePiece;
  private int paragraphLines;
  private boolean hasHole;
  private int lines;
  private int loose;

  NarrowScreenModel(boolean hyphenated) {
    this.hyphenated = hyphenated;
  }

  /** Starts a paragraph that is so many columns, of half an em, from the margin. */
  void start(int columns) {
    indent = 50 * columns;
    for (int i = 0; i < SCREENS.length; i++) {
      left[i] = SCREENS[i] - indent;
      gaps[i] = 0;
      looseOn[i] = 0;
    }
    afterSpace = false;
    hasWidePiece = false;
    paragraphLines = 0;
    hasHole = false;
  }

  /** Adds a word, or a space at which no line breaks. */
  void add(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c == Hyphenator.SOFT_HYPHEN) {
        place(HYPHEN);
        continue;
      }
      piece += widthOf(c);
      if (c == '-' || c == '—' || c == '–') {
        place(0);
      } else if (c > 0x2e80 && Scripts.isIdeographic(c)) {
        place(0);
        // A line of these is stretched between its letters.
        for (int screen = 0; screen < SCREENS.length; screen++) {
          gaps[screen]++;
        }
      }
    }
  }

  /** Adds a space at which a line may break. */
  void space() {
    place(0);
    afterSpace = true;
  }

  /** Notes an address or a path that is too long to be moved whole. */
  void addWidePiece() {
    hasWidePiece = true;
  }

  /** Ends a paragraph. One with a wide piece says nothing of the rest of the letter. */
  Fit end() {
    place(0);
    if (hasWidePiece) {
      return Fit.GAPING;
    }
    int worst = 0;
    for (int count : looseOn) {
      loose += count;
      worst = Math.max(worst, count);
    }
    lines += paragraphLines;
    if (hasHole || (!hyphenated && worst >= 3 && 4 * worst * SCREENS.length >= paragraphLines)) {
      return Fit.GAPING;
    }
    return paragraphLines == 0 ? Fit.ONE_LINE : Fit.EVEN;
  }

  /** Whether too many of the letter's lines would have a gap of over three ordinary spaces. */
  boolean gapes() {
    // One line on one screen proves nothing.
    return 100 * (loose - 1) > (hyphenated ? MOST_LOOSE_IF_HYPHENATED : MOST_LOOSE) * lines;
  }

  private void place(int hyphen) {
    if (piece == 0) {
      return;
    }
    int width = piece + (afterSpace ? SPACE : 0);
    for (int i = 0; i < SCREENS.length; i++) {
      if (width + hyphen <= left[i]) {
        left[i] -= width;
        gaps[i] += afterSpace ? 1 : 0;
      } else {
        paragraphLines++;
        int gap = SPACE + (left[i] - (afterSpace ? 0 : HYPHEN)) / Math.max(1, gaps[i]);
        looseOn[i] += gap > LOOSE ? 1 : 0;
        hasHole |= gap > HOLE;
        left[i] = SCREENS[i] - indent - piece;
        gaps[i] = 0;
      }
    }
    piece = 0;
    afterSpace = false;
  }

  private static int widthOf(char c) {
    if (c >= 'a' && c <= 'z') {
      return LETTERS[c - 'a'];
    }
    if (c < 0x80 || c == '’' || c == '\u00a0') {
      return c >= 'A' && c <= 'Z' ? 63 : c >= '0' && c <= '9' ? 56 : 25;
    }
    return Unicode.type(c) == Character.NON_SPACING_MARK ? 0 : Unicode.isWide(c) ? 100 : 54;
  }
}
