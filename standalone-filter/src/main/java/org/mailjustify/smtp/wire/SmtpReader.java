package org.mailjustify.smtp.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.util.Optional;

/**
 * Reads SMTP from one peer: lines, and the text after DATA. Lines are decoded as Latin-1, so that
 * every byte, UTF-8 included, goes on as it came.
 */
public final class SmtpReader {
  /** The longest line: what AUTH may need (RFC 4954 section 4). */
  static final int LONGEST_LINE = 12_288;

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
   * The next line without its end, or empty if it was too long and has been skipped. A bare LF ends
   * a line too, as people type them; whoever passes the line on ends it with CRLF.
   */
  public Optional<String> line() throws IOException {
    boolean skipped = false;
    int searched = 0;
    int end;
    while ((end = lineFeed(position + searched)) < 0) {
      if (limit - position >= LONGEST_LINE) {
        skipped = true;
        discard();
      }
      searched = limit - position;
      fill();
    }
    int start = position;
    position = end + 1;
    if (skipped || position - start > LONGEST_LINE) {
      return Optional.empty();
    }
    int length = end - start - (end > start && buffer[end - 1] == '\r' ? 1 : 0);
    return Optional.of(new String(buffer, start, length, ISO_8859_1));
  }

  /** Whether {@link #line} would return without waiting. */
  public boolean hasLine() {
    return lineFeed(position) >= 0;
  }

  /** Whether anything has been received but not read. */
  public boolean hasUnread() {
    return position < limit;
  }

  /** Forgets what has been received but not read. */
  public void discard() {
    position = limit;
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

  private void fill() throws IOException {
    System.arraycopy(buffer, position, buffer, 0, limit - position);
    limit -= position;
    position = 0;
    int count = source.read(buffer, limit, buffer.length - limit);
    if (count < 0) {
      throw new EOFException("connection closed");
    }
    limit += count;
  }
}
