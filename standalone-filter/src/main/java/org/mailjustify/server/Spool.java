package org.mailjustify.server;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds one message while it arrives: in memory while it is small, then in a private file that has
 * no name, so that not even a killed process leaves mail on the disk.
 */
public final class Spool implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Spool.class);

  /** The most that is kept in memory. */
  static final int SMALL = Connection.LARGEST_TRANSFER;

  private final Path folder;
  private @Nullable FileChannel file;
  private long filed;

  /** The bytes that follow those in the file. */
  private byte[] tail = new byte[0];

  private int tailLength;

  Spool(Path folder) {
    this.folder = folder;
  }

  /**
   * Appends bytes, all or none.
   *
   * @throws IOException if the disk fails, which is logged here. What was held before is intact.
   */
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length > SMALL - tailLength) {
      try {
        long end = file(bytes, offset, length, file(tail, 0, tailLength, filed));
        filed = end;
        tailLength = 0;
        return;
      } catch (IOException e) {
        LOG.warn("cannot spool in {}: {}", folder, e.toString());
        throw e;
      }
    }
    if (tailLength + length > tail.length) {
      tail = Arrays.copyOf(tail, Math.min(SMALL, Math.max(tailLength + length, 2 * tail.length)));
    }
    System.arraycopy(bytes, offset, tail, tailLength, length);
    tailLength += length;
  }

  /** How many bytes it holds. */
  public long size() {
    return filed + tailLength;
  }

  /** The first 128 KiB at most, for a look at the header. Not to be changed. */
  public byte[] head() throws IOException {
    return first((int) Math.min(size(), SMALL));
  }

  /** Writes out all that it holds, a piece at a time. */
  public void copyTo(OutputStream out) throws IOException {
    byte[] piece = new byte[(int) Math.min(filed, SMALL / 4)];
    for (long at = 0; at < filed; at += piece.length) {
      int length = (int) Math.min(piece.length, filed - at);
      read(at, piece, length);
      out.write(piece, 0, length);
    }
    out.write(tail, 0, tailLength);
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      LOG.warn("cannot close a spool file in {}: {}", folder, e.toString());
    }
  }

  byte[] first(int count) throws IOException {
    if (filed == 0 && count == tail.length) {
      return tail;
    }
    byte[] bytes = new byte[count];
    int fromFile = (int) Math.min(count, filed);
    read(0, bytes, fromFile);
    System.arraycopy(tail, 0, bytes, fromFile, count - fromFile);
    return bytes;
  }

  /** Writes at a position in the file, and returns the position after. */
  private long file(byte[] bytes, int offset, int length, long position) throws IOException {
    for (int done = 0; done < length; ) {
      ByteBuffer piece = ByteBuffer.wrap(bytes, offset + done, Math.min(SMALL, length - done));
      done += channel().write(piece, position + done);
    }
    return position + length;
  }

  private void read(long position, byte[] into, int length) throws IOException {
    for (int done = 0; done < length; ) {
      ByteBuffer piece = ByteBuffer.wrap(into, done, Math.min(SMALL, length - done));
      int count = channel().read(piece, position + done);
      if (count < 0) {
        throw new EOFException("the spool file has shrunk");
      }
      done += count;
    }
  }

  private FileChannel channel() throws IOException {
    if (file == null) {
      // On Unix this unlinks the file as soon as it is open.
      file =
          FileChannel.open(
              Files.createTempFile(folder, "mailjustify", null), READ, WRITE, DELETE_ON_CLOSE);
    }
    return file;
  }
}
