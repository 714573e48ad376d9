package org.mailjustify.smtp.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;

/** Writes SMTP to one peer, buffered. As a stream it takes a message's text, and doubles dots. */
public final class SmtpWriter extends OutputStream {
  private static final byte[] CRLF = {'\r', '\n'};
  private static final byte[] DOT = {'.'};

  private final SmtpReader.Sink sink;
  private final byte[] buffer = new byte[16_384];
  private int length;

  /** The last two bytes of the message so far. */
  private byte beforeLast = '\r';

  private byte last = '\n';

  public SmtpWriter(SmtpReader.Sink sink) {
    this.sink = sink;
  }

  /** Writes a command or a line of a reply. */
  public void line(String text) throws IOException {
    append(text.getBytes(ISO_8859_1), 0, text.length());
    append(CRLF, 0, CRLF.length);
  }

  /**
   * Writes message text (RFC 5321 section 4.5.2). A dot after a bare CR or LF is doubled too.
   * {@link SmtpReader} lets none through, but the next hop's safety should not rest on that.
   */
  @Override
  public void write(byte[] text, int offset, int count) throws IOException {
    if (count == 0) {
      return;
    }
    int end = offset + count;
    int from = offset;
    for (int i = nextDot(text, offset, end); i < end; i = nextDot(text, i + 1, end)) {
      if (endsLine(i > offset ? text[i - 1] : last)) {
        append(text, from, i - from);
        append(DOT, 0, 1);
        from = i;
      }
    }
    append(text, from, end - from);
    beforeLast = count > 1 ? text[end - 2] : last;
    last = text[end - 1];
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  /** Writes the final dot, on a line of its own. */
  public void endMessage() throws IOException {
    if (beforeLast != '\r' || last != '\n') {
      write(CRLF);
    }
    line(".");
  }

  @Override
  public void flush() throws IOException {
    int count = length;
    length = 0; // after a failure nothing is written twice
    if (count > 0) {
      sink.write(buffer, 0, count);
    }
  }

  /** A loop with no call in it, which Java unrolls. */
  private static int nextDot(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] != '.') {
      at++;
    }
    return at;
  }

  private static boolean endsLine(byte character) {
    return character == '\n' || character == '\r';
  }

  private void append(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      if (length == buffer.length) {
        flush();
      }
      int piece = Math.min(count - done, buffer.length - length);
      System.arraycopy(bytes, offset + done, buffer, length, piece);
      length += piece;
      done += piece;
    }
  }
}
