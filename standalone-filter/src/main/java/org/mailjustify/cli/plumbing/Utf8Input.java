package org.mailjustify.cli.plumbing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.Optional;
import org.mailjustify.settings.ByteOrderMark;

/**
 * A text file as valid UTF-8 without a byte-order mark, whatever it was saved as. UTF-8 is checked
 * and handed on as it is. Bytes that are wrong for the encoding are an error, never a wrong letter.
 * A file whose lines end in CR alone gets LF instead.
 */
public final class Utf8Input extends InputStream {
  private static final int CHUNK = 1 << 16;

  /** The JDK's decoder races through ASCII only at the start of a call, so calls are kept short. */
  private static final int CHECKED_AT_ONCE = 512;

  private final NamedInput input;
  private final ByteBuffer raw = ByteBuffer.allocate(CHUNK);
  private final CharsetDecoder decoder;
  private final boolean passesThrough;
  private final CharBuffer decoded;
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private long lineEnds;
  private boolean endsLinesWithCr;
  private boolean ended;

  /** A byte-order mark outranks the charset: it is the file's own word. */
  public Utf8Input(NamedInput input, Charset charset) throws IOException {
    this.input = input;
    int length = input.readNBytes(raw.array(), 0, 4);
    Optional<ByteOrderMark> mark = ByteOrderMark.of(Arrays.copyOf(raw.array(), length));
    raw.limit(length).position(mark.isPresent() ? mark.get().length() : 0);
    if (mark.isEmpty() && charset.equals(UTF_16)) {
      throw input.wrong(1, "no byte-order mark: say --charset UTF-16LE or UTF-16BE");
    }
    decoder = (mark.isPresent() ? mark.get().charset() : charset).newDecoder();
    passesThrough = decoder.charset().equals(UTF_8);
    decoded = CharBuffer.allocate(passesThrough ? CHECKED_AT_ONCE : 2 * CHUNK);
    fill();
    if (mark.isEmpty()
        && !charset.name().contains("UTF-16")
        && !charset.name().contains("UTF-32")) {
      rejectZeros();
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    while (!ready.hasRemaining() && length > 0) {
      ready = decode();
      if (ready.hasRemaining()) {
        break;
      } else if (ended) {
        return -1;
      }
      fill();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(bytes, from, count);
    return count;
  }

  private void fill() throws IOException {
    raw.compact();
    int count = input.read(raw.array(), raw.position(), raw.remaining());
    ended = count < 0;
    raw.position(raw.position() + Math.max(count, 0)).flip();
  }

  /** All the whole characters that {@code raw} holds, as UTF-8. */
  private ByteBuffer decode() throws IOException {
    int start = raw.position();
    CoderResult result;
    do {
      result = decoder.decode(raw, decoded.clear(), ended);
    } while (passesThrough && result.isOverflow());
    ByteBuffer utf8 =
        passesThrough ? raw.slice(start, raw.position() - start) : UTF_8.encode(decoded.flip());
    int found = countLineEnds(utf8);
    endsLinesWithCr |= lineEnds + found == 0 && hasInnerCr(utf8);
    lineEnds += endsLinesWithCr ? countLineEnds(withLfForCr(utf8)) : found;
    if (result.isError()) {
      throw input.wrong(
          lineEnds + 1,
          ("the text is not " + decoder.charset() + " (byte 0x%02X)".formatted(raw.get()))
              + "; name its encoding with --charset, such as --charset windows-1252");
    }
    return utf8;
  }

  /** UTF-16 without a mark often passes for UTF-8, but for the zero in every space. */
  private void rejectZeros() throws IOException {
    for (int i = 0; i < Math.min(raw.limit(), CHECKED_AT_ONCE); i++) {
      if (raw.get(i) == 0) {
        throw new NamedInput.UnreadableException(
            input.name(),
            "zero bytes show that this is not "
                + decoder.charset()
                + " text; if it is UTF-16, say --charset "
                + (i % 2 == 0 ? "UTF-16BE" : "UTF-16LE"));
      }
    }
  }

  /** A CR at the very end may yet be followed by its LF. */
  private static boolean hasInnerCr(ByteBuffer text) {
    for (int i = 0; i < text.limit() - 1; i++) {
      if (text.get(i) == '\r') {
        return true;
      }
    }
    return false;
  }

  private static ByteBuffer withLfForCr(ByteBuffer text) {
    for (int i = 0; i < text.limit(); i++) {
      if (text.get(i) == '\r') {
        text.put(i, (byte) '\n');
      }
    }
    return text;
  }

  /** Counts eight bytes at a time, since every byte of a large text passes here. */
  private static int countLineEnds(ByteBuffer text) {
    long low = 0x7F7F7F7F7F7F7F7FL;
    int count = 0;
    int i = 0;
    for (; i + Long.BYTES <= text.limit(); i += Long.BYTES) {
      long zeroAtLineEnds = text.getLong(i) ^ 0x0A0A0A0A0A0A0A0AL;
      count += Long.bitCount(~(((zeroAtLineEnds & low) + low) | zeroAtLineEnds | low));
    }
    for (; i < text.limit(); i++) {
      count += text.get(i) == '\n' ? 1 : 0;
    }
    return count;
  }
}
