package org.mailjustify.settings;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * The bytes with which an editor names a file's encoding (Unicode 15, section 23.8).
 *
 * @param charset the encoding of what follows the mark
 * @param length how many bytes the mark takes
 */
public record ByteOrderMark(Charset charset, int length) {
  /** The mark that these first bytes of a file start with. Four bytes are enough to tell. */
  public static Optional<ByteOrderMark> of(byte[] start) {
    // UTF-32LE comes first because its mark begins with that of UTF-16LE.
    if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
      return mark("UTF-32LE", 4);
    } else if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return mark("UTF-32BE", 4);
    } else if (startsWith(start, 0xFF, 0xFE)) {
      return mark("UTF-16LE", 2);
    } else if (startsWith(start, 0xFE, 0xFF)) {
      return mark("UTF-16BE", 2);
    } else if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
      return mark("UTF-8", 3);
    }
    return Optional.empty();
  }

  private static Optional<ByteOrderMark> mark(String charset, int length) {
    return Optional.of(new ByteOrderMark(Charset.forName(charset), length));
  }

  private static boolean startsWith(byte[] start, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == start.length || (start[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
