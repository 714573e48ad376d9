package org.mailjustify.mailet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Collections;
import java.util.Optional;
import org.apache.james.server.core.MailImpl;
import org.apache.james.server.core.MimeMessageSource;
import org.apache.james.server.core.MimeMessageWrapper;
import org.apache.mailet.Mail;

/**
 * A message's bytes as James's server holds them, which the mailet API does not reach.
 *
 * <p>Under {@code -Djames.message.usememorycopy=true}, {@code Mail.setMessage} makes a copy that
 * has no source of bytes. James writes such a copy by decoding its body and encoding it again, and
 * does not flush the encoder: base64 loses its last byte or two. So we neither make such a copy nor
 * ask James to write one. That also spares James two readings of the header.
 *
 * <p>No other class names the server's own, and a James that lacks them never loads this one.
 */
final class JamesStore {
  private static final class StoredBytes implements MimeMessageSource {
    private final String id;
    private final byte[] bytes;

    StoredBytes(String id, byte[] bytes) {
      this.id = id;
      this.bytes = bytes;
    }

    @Override
    public String getSourceId() {
      return id;
    }

    @Override
    public InputStream getInputStream() {
      return MessageBytes.stream(bytes);
    }

    @Override
    public long getMessageSize() {
      return bytes.length;
    }
  }

  private JamesStore() {}

  /** The stored bytes, unless a mailet has made a change that only writing the message shows. */
  static Optional<byte[]> read(MimeMessage message) throws IOException, MessagingException {
    if (!(message instanceof MimeMessageWrapper stored) || stored.isBodyModified()) {
      return Optional.empty();
    }
    if (stored.getSourceId() == null) {
      return headerAndRawBody(stored);
    }
    if (stored.isModified()) {
      return Optional.empty();
    }
    try (InputStream in = stored.getMessageInputStream()) {
      // Once it has parsed the message, James joins a header of its own writing to the body.
      return in instanceof SequenceInputStream ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }

  /** Makes these bytes the mail's message. False if the mail is not the server's own kind. */
  static boolean write(Mail mail, byte[] message) throws MessagingException {
    if (mail instanceof MailImpl stored) {
      stored.setMessageContent(new StoredBytes("mailjustify-" + mail.getName(), message));
      return true;
    }
    return false;
  }

  private static Optional<byte[]> headerAndRawBody(MimeMessage message)
      throws IOException, MessagingException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (String line : Collections.list(message.getAllHeaderLines())) {
      out.writeBytes((line + "\r\n").getBytes(ISO_8859_1));
    }
    out.writeBytes("\r\n".getBytes(ISO_8859_1));
    try (InputStream body = message.getRawInputStream()) {
      body.transferTo(out);
    } catch (MessagingException noneLeft) {
      return Optional.empty(); // saveChanges has put the parsed parts in the place of the bytes
    }
    return Optional.of(out.toByteArray());
  }
}
