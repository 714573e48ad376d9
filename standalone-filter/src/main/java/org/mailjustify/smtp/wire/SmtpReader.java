package org.mailjustify.smtp.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/**
 * Reads SMTP from one peer: lines, and the text after DATA. Lines are decoded as Latin-1, so that
 * every byte, UTF-8 included, goes on as it came.
 */
public final class SmtpReader {
  /** The longest line, without its end: AUTH, a mechanism and the longest response. */
  static final int LONGEST_LINE = SmtpCommand.LONGEST_RESPONSE + 32;

  private static final int CAPACITY = 16_384;

  /** Where the bytes come from; as {@link java.io.InputStream#read(byte[], int, int)}. */
  @FunctionalInterface
  public interface Source {
    int read(byte[] into, int offset, int length) throws IOException;
  }

  /** Takes a message piece by piece. The array is reused. */
  @FunctionalInterface
  public interface Sink {
    void write(byte[] bytes, int offset, int length) throws IOException;
  }

  private final Source source;
  private final byte[] buffer = new byte[CAPACITY];
  private int position;
  private int limit;

  /** Message text that is decoded but not yet handed on. Replies never need it. */
  private byte[] text = new byte[0];

  private int textLength;

  public SmtpReader(Source source) {
    this.source = source;
  }

  /**
   * The next line without its end. One that is longer than any that SMTP allows is cut short, but
   * still too long. A bare LF ends a line too, as people type them; whoever passes the line on ends
   * it with CRLF.
   */
  public String line() throws IOException {
    int searched = 0;
    int end;
    while ((end = lineFeed(position + searched)) < 0) {
      // Of an overlong line, keep enough to be too long even if a CR comes off its end.
      limit = Math.min(limit, position + LONGEST_LINE + 2);
      searched = limit - position;
      fill();
    }
    int start = position;
    position = end + 1;
    int length = end - start - (end > start && buffer[end - 1] == '\r' ? 1 : 0);
    return new String(buffer, start, Math.min(length, LONGEST_LINE + 1), ISO_8859_1);
  }

  /** The next byte, from 0 to 255. */
  int next() throws IOException {
    int next = peek(0) & 0xff;
    position++;
    return next;
  }

  /**
   * Takes in what has come, to be read later, and says whether the peer has finished. Not for use
   * during {@link #message}.
   *
   * @param ready returns 0 rather than wait
   */
  public boolean readAhead(Source ready) throws IOException {
    compact();
    int count = 0;
    while (limit < buffer.length
        && (count = ready.read(buffer, limit, buffer.length - limit)) > 0) {
      limit += count;
    }
    return count < 0;
  }

  /** Whether a final dot has been received but not read. */
  public boolean hasMessageEnd() {
    return new String(buffer, position, limit - position, ISO_8859_1).contains("\r\n.\r\n");
  }

  /** Whether {@link #line} would return without waiting. */
  public boolean hasLine() {
    return lineFeed(position) >= 0;
  }

  /** Whether anything has been received but not read. */
  public boolean hasUnread() {
    return position < limit;
  }

  /** Gives up what has been received but not read. */
  public byte[] takeUnread() {
    byte[] unread = Arrays.copyOfRange(buffer, position, limit);
    position = limit;
    return unread;
  }

  /**
   * Reads a message up to CRLF.CRLF and nothing else (RFC 5321 section 4.1.1.4), undoing the
   * doubling of dots (section 4.5.2). Lines may have any length.
   *
   * <p>Servers disagree on whether a bare CR or LF ends a line, so a dot after one cannot be sent
   * in a way that all read alike. Hence a bare LF becomes CRLF, and so does a bare CR before a dot.
   * A client that ends lines in LF doubles dots after it, so there two dots are read as one. Any
   * other dot beside a bare line end is text.
   *
   * @throws EOFException if the peer goes away first
   */
  public void message(Sink sink) throws IOException {
    if (text.length == 0) {
      text = new byte[CAPACITY];
    }
    boolean afterCrlf = true;
    while (true) {
      if (afterCrlf && peek(0) == '.') {
        if (peek(1) == '\r' && peek(2) == '\n') {
          position += 3;
          handOn(sink);
          return;
        }
        if (peek(1) != '\r' && peek(1) != '\n') {
          position++;
        }
      }
      copyUpToLineEnd(sink);
      boolean bareLineFeed = peek(0) == '\n';
      afterCrlf = copyLineEnd(sink);
      if (bareLineFeed && peek(0) == '.' && peek(1) == '.') {
        position++;
      }
    }
  }

  private void copyUpToLineEnd(Sink sink) throws IOException {
    while (true) {
      int end = position;
      while (end < limit && buffer[end] != '\r' && buffer[end] != '\n') {
        end++;
      }
      makeRoom(end - position, sink);
      System.arraycopy(buffer, position, text, textLength, end - position);
      textLength += end - position;
      position = end;
      if (end < limit) {
        return;
      }
      // A slow sender's bytes go on as they come: the sink may be keeping the next hop awake.
      handOn(sink);
      fill();
    }
  }

  /** Copies the CR, LF or CRLF that comes next, and returns whether it was CRLF. */
  private boolean copyLineEnd(Sink sink) throws IOException {
    boolean carriageReturn = peek(0) == '\r';
    boolean crlf = carriageReturn && peek(1) == '\n';
    makeRoom(2, sink);
    text[textLength++] = '\r';
    if (crlf || !carriageReturn || peek(1) == '.') {
      text[textLength++] = '\n';
    }
    position += crlf ? 2 : 1;
    if (position == limit) {
      handOn(sink);
    }
    return crlf;
  }

  private void makeRoom(int length, Sink sink) throws IOException {
    if (length > text.length - textLength) {
      handOn(sink);
    }
  }

  private void handOn(Sink sink) throws IOException {
    if (textLength > 0) {
      sink.write(text, 0, textLength);
      textLength = 0;
    }
  }

  private byte peek(int ahead) throws IOException {
    while (position + ahead >= limit) {
      fill();
    }
    return buffer[position + ahead];
  }

  private int lineFeed(int from) {
    for (int i = from; i < limit; i++) {
      if (buffer[i] == '\n') {
        return i;
      }
    }
    return -1;
  }

  private void compact() {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
  }

  private void fill() throws IOException {
    compact();
    int count = source.read(buffer, limit, buffer.length - limit);
    if (count < 0) {
      throw new EOFException("connection closed");
    }
    limit += count;
  }
}
