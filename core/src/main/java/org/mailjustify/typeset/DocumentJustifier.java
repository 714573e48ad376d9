package org.mailjustify.typeset;

import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.text.block.TypedBreaks;
import org.mailjustify.words.Columns;

/**
 * Justifies UTF-8 text. Immutable and thread-safe.
 *
 * <p>Kept lines keep every byte. New lines end as their paragraph's first line did, in LF or CRLF;
 * in a text without any line end, in LF.
 */
public final class DocumentJustifier {
  private final Settings settings;
  private final @Nullable Enum<?> without;

  /** A typesetter that follows the settings. */
  public DocumentJustifier(Settings settings) {
    this(settings, null);
  }

  /** The same with one rule of {@code text} switched off, to see what that is worth. */
  public DocumentJustifier(Settings settings, @Nullable Enum<?> without) {
    this.settings = settings;
    this.without = without;
  }

  /** Reads a string, with its passages. */
  public Reading read(String text, Format format) {
    return read(Bytes.utf8(text), format, TypedBreaks.UNKNOWN, Buffer.LARGEST_ARRAY, true);
  }

  /**
   * Reads a text, keeping the breaks that are known to be typed.
   *
   * @param recorded whether its passages are wanted, or only the justified text
   * @throws Buffer.FullException if that would be longer than {@code maxLength}
   */
  public Reading read(
      Bytes text, Format format, TypedBreaks typed, long maxLength, boolean recorded) {
    return new Reading(
        text, format, TextOptions.of(settings, format, typed, without), maxLength, recorded);
  }

  /** The width of a line without tabs, in terminal columns. */
  public static int columns(String line) {
    Bytes utf8 = Bytes.utf8(line);
    return Columns.of(utf8.array, utf8.from, utf8.to);
  }
}
