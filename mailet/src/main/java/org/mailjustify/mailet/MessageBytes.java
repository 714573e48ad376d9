package org.mailjustify.mailet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.SharedByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.mailet.Mail;

/**
 * From a mail to its message's bytes and back, with none changed: by way of {@link JamesStore}, or
 * failing that of Jakarta Mail. Neither calls {@code saveChanges}, which would replace the
 * Message-ID and rewrite the MIME headers.
 */
final class MessageBytes {
  /** Jakarta Mail reads a header byte by byte, and a lock for each is most of what that costs. */
  @SuppressWarnings("InputStreamSlowMultibyteRead") // the inherited one is fast
  private static final class Unlocked extends SharedByteArrayInputStream {
    Unlocked(byte[] bytes) {
      super(bytes);
    }

    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized") // each reader has its own
    public int read() {
      return pos < count ? buf[pos++] & 0xFF : -1;
    }
  }

  private static final boolean HAS_STORE =
      Stream.of("MailImpl", "MimeMessageSource", "MimeMessageWrapper").allMatch(MessageBytes::has);

  private MessageBytes() {}

  static byte[] of(Mail mail) throws IOException, MessagingException {
    MimeMessage message = mail.getMessage();
    Optional<byte[]> stored = HAS_STORE ? JamesStore.read(message) : Optional.empty();
    return stored.isPresent() ? stored.get() : written(message);
  }

  /** James lets go of the old message only once it has the new one. */
  static void replace(Mail mail, byte[] bytes) throws MessagingException {
    if (!HAS_STORE || !JamesStore.write(mail, bytes)) {
      // A parsed message counts as saved, so it writes the very lines that it has read.
      mail.setMessage(new MimeMessage(mail.getMessage().getSession(), stream(bytes)));
    }
  }

  static InputStream stream(byte[] bytes) {
    return new Unlocked(bytes);
  }

  private static boolean has(String serverClass) {
    try {
      Class.forName(
          "org.apache.james.server.core." + serverClass,
          false,
          MessageBytes.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  private static byte[] written(MimeMessage message) throws IOException, MessagingException {
    ByteArrayOutputStream out = new ByteArrayOutputStream(8192);
    message.writeTo(out);
    byte[] bytes = out.toByteArray();
    if (hasQuestionMarkInHeader(bytes)) {
      restoreEightBitHeaders(message, bytes);
    }
    return bytes;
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
