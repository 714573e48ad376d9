package org.mailjustify.typeset;

import java.util.Arrays;

/** Bytes being written, up to a limit. */
final class TextBuffer {
  /** The largest array that every JVM allows. */
  static final int UNLIMITED = Integer.MAX_VALUE - 64;

  private final int limit;
  private byte[] bytes;
  private int length;

  TextBuffer(int expected, int limit) {
    this.limit = Math.min(limit, UNLIMITED);
    this.bytes = new byte[Math.min(expected, this.limit)];
  }

  /** Room for a justified copy of so many bytes. */
  static TextBuffer forText(int length, int limit) {
    return new TextBuffer((int) Math.min(length + length / 8L + 128, UNLIMITED), limit);
  }

  /** The buffer, valid up to {@link #length} and until the next write. */
  byte[] bytes() {
    return bytes;
  }

  int length() {
    return length;
  }

  int limit() {
    return limit;
  }

  void truncate(int shorter) {
    length = shorter;
  }

  void write(byte[] source, int from, int to) {
    int at = claim(to - from);
    System.arraycopy(source, from, bytes, at, to - from);
  }

  void write(byte[] source) {
    write(source, 0, source.length);
  }

  void write(int value) {
    int at = claim(1);
    bytes[at] = (byte) value;
  }

  /** Adds so many bytes for the caller to fill, and returns the offset of the first. */
  int claim(int count) {
    long needed = (long) length + count;
    if (needed > bytes.length) {
      if (needed > limit) {
        throw new TextTooLongException(limit);
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(limit, Math.max(needed, length * 3L / 2)));
    }
    length += count;
    return length - count;
  }

  boolean matches(byte[] text, int from, int to) {
    return Arrays.equals(bytes, 0, length, text, from, to);
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }
}
