package org.mailjustify.bytes;

import java.io.OutputStream;
import java.util.Arrays;

/** A growing array. Unlike ByteArrayOutputStream it takes no lock, and gives its bytes uncopied. */
public final class Buffer extends OutputStream {
  /** The largest array that every JVM allows. */
  public static final int LARGEST_ARRAY = Integer.MAX_VALUE - 64;

  /** What is written would pass the buffer's limit. */
  public static final class FullException extends RuntimeException {
    private FullException(int limit) {
      super("over " + limit + " bytes");
    }
  }

  private final int limit;
  private byte[] array;
  private int length;

  public Buffer(long expectedLength) {
    this(expectedLength, LARGEST_ARRAY);
  }

  private Buffer(long expectedLength, long limit) {
    this.limit = (int) Math.min(limit, LARGEST_ARRAY);
    this.array = new byte[(int) Math.min(expectedLength, this.limit)];
  }

  /** Room for a justified copy of so many bytes, which may grow to a limit. */
  public static Buffer forText(int length, long limit) {
    return new Buffer(length + length / 8L + 128, limit);
  }

  @Override
  public void write(int b) {
    int at = claim(1);
    array[at] = (byte) b;
  }

  @Override
  public void write(byte[] source) {
    write(source, 0, source.length);
  }

  @Override
  public void write(byte[] source, int offset, int count) {
    int at = claim(count);
    System.arraycopy(source, offset, array, at, count);
  }

  public void write(Bytes bytes) {
    write(bytes.array, bytes.from, bytes.length());
  }

  public void write(String latin1) {
    int at = claim(latin1.length());
    for (int i = 0; i < latin1.length(); i++) {
      array[at + i] = (byte) latin1.charAt(i);
    }
  }

  /** Writes what lies between two offsets. */
  public void copy(byte[] source, int from, int to) {
    write(source, from, to - from);
  }

  /** Adds so many bytes for the caller to fill, and returns the offset of the first. */
  public int claim(int count) {
    if (count > array.length - length) {
      if (count > limit - length) {
        throw new FullException(limit);
      }
      array =
          Arrays.copyOf(array, Math.max(length + count, (int) Math.min(limit, length * 3L / 2)));
    }
    length += count;
    return length - count;
  }

  public void truncate(int shorter) {
    length = shorter;
  }

  public int length() {
    return length;
  }

  /** The array, valid up to {@link #length} and until the next write. */
  public byte[] array() {
    return array;
  }

  public Bytes bytes() {
    return since(0);
  }

  /** What has been written since the buffer had some length. Later writes leave it as it is. */
  public Bytes since(int start) {
    return new Bytes(array, start, length);
  }
}
