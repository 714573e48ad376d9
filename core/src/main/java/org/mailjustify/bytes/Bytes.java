package org.mailjustify.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A range of a byte array, and searches in it that look at eight bytes at a time.
 *
 * <p>Every position is an offset into the whole array. A search that fails returns {@link #to}.
 */
public final class Bytes {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  public final byte[] array;
  public final int from;
  public final int to;

  public Bytes(byte[] array) {
    this(array, 0, array.length);
  }

  public Bytes(byte[] array, int from, int to) {
    this.array = array;
    this.from = from;
    this.to = to;
  }

  public static Bytes of(String latin1) {
    return new Bytes(latin1.getBytes(StandardCharsets.ISO_8859_1));
  }

  public static Bytes utf8(String text) {
    return new Bytes(text.getBytes(StandardCharsets.UTF_8));
  }

  public Bytes range(int start, int end) {
    return new Bytes(array, start, end);
  }

  public int length() {
    return to - from;
  }

  /** The unsigned byte at a position, or -1 outside the range. */
  public int at(int position) {
    return position >= from && position < to ? array[position] & 0xff : -1;
  }

  public int find(char wanted, int start) {
    return find(wanted, start, to);
  }

  /** The same before an end, which it returns if it fails. It may look past that in the array. */
  public int find(char wanted, int start, int end) {
    int i = start;
    for (; i < end && i <= array.length - Long.BYTES; i += Long.BYTES) {
      long found = below((long) LONGS.get(array, i) ^ (ONES * wanted), 1);
      if (found != 0) {
        return Math.min(end, i + bytesBefore(found));
      }
    }
    while (i < end && array[i] != (byte) wanted) {
      i++;
    }
    return Math.min(i, end);
  }

  /** How often a character stands in the range. */
  public int count(char wanted) {
    int count = 0;
    for (int at = find(wanted, from); at < to; at = find(wanted, at + 1)) {
      count++;
    }
    return count;
  }

  /** The next byte below the space: a line end, a tab or another control character. */
  public int findControl(int start) {
    int i = start;
    for (; i < to - 7; i += 8) {
      long found = below((long) LONGS.get(array, i), ' ');
      if (found != 0) {
        return i + bytesBefore(found);
      }
    }
    while (i < to && (array[i] & 0xff) >= ' ') {
      i++;
    }
    return Math.min(i, to);
  }

  /** How many bytes from a position on are from a to z, up to eight. The array must have eight. */
  public int smallLettersAt(int position) {
    long eight = (long) LONGS.get(array, position);
    return bytesBefore(((eight - 'a' * ONES) | (eight + (0x7F - 'z') * ONES) | eight) & HIGH_BITS);
  }

  /** Where the next line starts. */
  public int nextLine(int start) {
    return Math.min(find('\n', start) + 1, to);
  }

  /** The position before the CRLF or LF that ends at {@code end}, if one does. */
  public int beforeLineEnd(int end) {
    if (at(end - 1) != '\n') {
      return end;
    }
    return at(end - 2) == '\r' ? end - 2 : end - 1;
  }

  /** The first position from {@code start} on that holds neither a space nor a tab. */
  public int skipBlanks(int start) {
    int i = start;
    while (at(i) == ' ' || at(i) == '\t') {
      i++;
    }
    return i;
  }

  /** The length of the LF or CRLF at a position, or 0. */
  public int lineEndAt(int position) {
    if (at(position) == '\r') {
      return at(position + 1) == '\n' ? 2 : 0;
    }
    return at(position) == '\n' ? 1 : 0;
  }

  /** How many bytes are not ASCII. */
  public int countHigh() {
    int count = 0;
    int i = from;
    for (; i < to - 7; i += 8) {
      count += Long.bitCount((long) LONGS.get(array, i) & HIGH_BITS);
    }
    for (; i < to; i++) {
      count += array[i] < 0 ? 1 : 0;
    }
    return count;
  }

  public boolean has(String latin1, int position) {
    if (latin1.length() > to - position) {
      return false;
    }
    for (int i = 0; i < latin1.length(); i++) {
      if (array[position + i] != (byte) latin1.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  public boolean sameAs(Bytes other) {
    return Arrays.equals(array, from, to, other.array, other.from, other.to);
  }

  public ByteBuffer buffer() {
    return ByteBuffer.wrap(array, from, length());
  }

  /** The bytes as UTF-8. */
  public String decoded() {
    return new String(array, from, length(), StandardCharsets.UTF_8);
  }

  /** The bytes as ISO 8859-1, which loses none. */
  @Override
  public String toString() {
    return new String(array, from, length(), StandardCharsets.ISO_8859_1);
  }

  /** Sets the high bit of the first byte under {@code limit}. Later bytes may be marked falsely. */
  private static long below(long eight, int limit) {
    return (eight - ONES * limit) & ~eight & HIGH_BITS;
  }

  /**
   * How many of eight bytes come before the first whose high bit is set. Java's quick compiler has
   * no instruction for counting zeros, so this sums the bytes by multiplying.
   */
  private static int bytesBefore(long highBits) {
    long before = ((highBits - 1) & ~highBits & HIGH_BITS) >>> 7;
    return (int) ((before * ONES) >>> 56);
  }
}
