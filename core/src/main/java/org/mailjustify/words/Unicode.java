package org.mailjustify.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * The properties of a code point, from a table of our own, so that they are the same on every JDK
 * and in a browser. {@code UnicodeTableTest} makes the table from ICU.
 */
public final class Unicode {
  /** Each has a letter in the table. */
  enum Property {
    ZERO_WIDTH('A'),
    WIDE('B'),
    EMOJI('C'),
    PICTOGRAPH('D'),
    /** This and the next three are values of Grapheme_Cluster_Break. */
    EXTEND('E'),
    SPACING_MARK('F'),
    PREPEND('G'),
    CONTROL('H'),
    RIGHT_TO_LEFT('I'),
    IDEOGRAPHIC('J'),
    SOUTHEAST_ASIAN('K'),
    HANGUL('L');

    final char letter;

    Property(char letter) {
      this.letter = letter;
    }

    boolean holdsFor(int c) {
      return (Table.of(c) & bit(letter)) != 0;
    }
  }

  private static final int TYPE_BITS = 5;

  private Unicode() {}

  private static int bit(int letter) {
    return 1 << (TYPE_BITS + letter - 'A');
  }

  /** The general category, numbered as by {@link Character#getType(int)}. */
  public static int type(int c) {
    // Most mail then needs no table. Of these, only U+0295 has changed since Java 17.
    return Columns.ofCommon(c) > 0 && c != 0x295
        ? Character.getType(c)
        : Table.of(c) & ((1 << TYPE_BITS) - 1);
  }

  /** Whether its bidirectional class is R or AL (UAX 9). */
  public static boolean isRightToLeft(int c) {
    return Columns.ofCommon(c) == 0 && Property.RIGHT_TO_LEFT.holdsFor(c);
  }

  /** Whether its East Asian width is W or F (UAX 11). */
  public static boolean isWide(int c) {
    return Property.WIDE.holdsFor(c);
  }

  /**
   * Runs of code points that are alike, read on first use. Each is written as its length, a colon,
   * its category, and a letter for each property.
   */
  private static final class Table {
    private static final int BLOCK_BITS = 4;
    private static final int BLOCKS = 0x20000 >> BLOCK_BITS;
    private static final Table ALL = new Table(resource("unicode.txt"));

    private final int[] ends;
    private final int[] values;

    /** For each block of the first two planes, the run in which it starts. */
    private final char[] firstRuns = new char[BLOCKS + 1];

    private Table(byte[] text) {
      int at = 1;
      while (text[at - 1] != '\n' || text[at] != '\n') {
        at++; // past the notice
      }
      ends = new int[text.length / "1:0 ".length()];
      values = new int[ends.length];
      for (int run = 0, end = 0, block = 0; ++at < text.length; run++) {
        int length = 0;
        for (; text[at] != ':'; at++) {
          length = length * 10 + text[at] - '0';
        }
        while (text[++at] > ' ') {
          values[run] =
              text[at] > '9' ? values[run] | bit(text[at]) : values[run] * 10 + text[at] - '0';
        }
        end += length;
        ends[run] = end;
        for (; block <= BLOCKS && block << BLOCK_BITS < end; block++) {
          firstRuns[block] = (char) run;
        }
      }
    }

    static int of(int c) {
      int run = ALL.firstRuns[Math.min(BLOCKS, c >> BLOCK_BITS)];
      while (ALL.ends[run] <= c) {
        run++;
      }
      return ALL.values[run];
    }
  }

  /** One of the tables that lie beside the classes of this package. */
  static byte[] resource(String name) {
    try (InputStream in = Unicode.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
