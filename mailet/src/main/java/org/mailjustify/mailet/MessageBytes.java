package org.mailjustify.mailet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.SharedByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;

/**
 * From a Jakarta Mail message to its bytes and back, with none changed. Neither way calls {@code
 * saveChanges}, which would replace the Message-ID and rewrite the MIME headers.
 */
final class MessageBytes {
  /** Jakarta Mail reads a header byte by byte, and a lock for each is most of what that costs. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // the inherited one is fast
  private static final class Unlocked extends SharedByteArrayInputStream {
    Unlocked(byte[] bytes) {
      super(bytes);
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // only the constructor's thread reads
    public int read() {
      return pos < count ? buf[pos++] & 0xFF : -1;
    }
  }

  private MessageBytes() {}

  static byte[] of(MimeMessage message) throws IOException, MessagingException {
    ByteArrayOutputStream out = new ByteArrayOutputStream(8192);
    message.writeTo(out);
    byte[] bytes = out.toByteArray();
    if (hasQuestionMarkInHeader(bytes)) {
      restoreEightBitHeaders(message, bytes);
    }
    return bytes;
  }

  /** A parsed message counts as saved, so it writes the very lines that it has read. */
  static MimeMessage parse(byte[] bytes, MimeMessage original) throws MessagingException {
    return new MimeMessage(original.getSession(), new Unlocked(bytes));
  }

  /** Without one no byte was lost, and James need not parse the header once more. */
  private static boolean hasQuestionMarkInHeader(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '?') {
        return true;
      }
      if (i > 1 && bytes[i] == '\n' && bytes[i - 1] == '\r' && bytes[i - 2] == '\n') {
        return false;
      }
    }
    return false;
  }

  /**
   * James writes "?" for each 8-bit byte of a header (RFC 6532), though it stores the real one. Its
   * header lines still have them, a character for each byte, and we put them back.
   */
  private static void restoreEightBitHeaders(MimeMessage message, byte[] bytes)
      throws MessagingException {
    int start = 0;
    for (String line : Collections.list(message.getAllHeaderLines())) {
      byte[] written = line.getBytes(US_ASCII);
      int end = Math.min(start + written.length, bytes.length);
      if (!Arrays.equals(bytes, start, end, written, 0, written.length)) {
        return; // not written by James, and not spoilt
      }
      System.arraycopy(line.getBytes(ISO_8859_1), 0, bytes, start, written.length);
      start = Math.min(end + "\r\n".length(), bytes.length);
    }
  }
}
