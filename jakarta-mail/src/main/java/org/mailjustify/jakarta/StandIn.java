package org.mailjustify.jakarta;

import jakarta.mail.Address;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.SharedByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import org.eclipse.angus.mail.smtp.SMTPMessage;
import org.eclipse.angus.mail.util.CRLFOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * What the SMTP transport is given for the caller's message: the same headers, content and options,
 * but justified as it is written. So the caller's is read once, at the usual moment, and its
 * failures are the transport's to report.
 */
final class StandIn extends SMTPMessage {
  private final MimeMessage original;
  private final boolean copied;
  private final Sending sending;

  /**
   * What to give the transport for a message.
   *
   * @param converted whether the transport may change the parts, as it does to send 8-bit text
   */
  static Message of(Session session, MimeMessage original, boolean converted, Sending sending)
      throws IOException, MessagingException {
    if (!converted) {
      return new StandIn(session, original, null, sending);
    }
    // It must then convert a copy, unless we change nothing. A message may sign itself as it is
    // written, and the signature would not hold for a copy that is converted afterwards.
    byte[] copy = bytesOf(original);
    return sending.leavesAlone(copy) && isWrittenAgain(original, copy)
        ? original
        : new StandIn(session, original, copy, sending);
  }

  private StandIn(Session session, MimeMessage original, byte @Nullable [] copy, Sending sending)
      throws MessagingException {
    super(session);
    this.original = original;
    this.copied = copy != null;
    this.sending = sending;
    if (copy != null) {
      parse(new SharedByteArrayInputStream(copy));
      saved = true;
    } else {
      dh = original.getDataHandler();
      for (String line : Collections.list(original.getAllHeaderLines())) {
        headers.addHeaderLine(line);
      }
    }
    if (original instanceof SMTPMessage options) {
      setEnvelopeFrom(options.getEnvelopeFrom());
      setNotifyOptions(options.getNotifyOptions());
      if (options.getReturnOption() != 0) {
        setReturnOption(options.getReturnOption());
      }
      setAllow8bitMIME(options.getAllow8bitMIME());
      setSendPartial(options.getSendPartial());
      setSubmitter(options.getSubmitter());
      setMailExtension(options.getMailExtension());
    }
  }

  MimeMessage original() {
    return original;
  }

  @Override
  public Address @Nullable [] getFrom() throws MessagingException {
    return original.getFrom();
  }

  @Override
  public void writeTo(OutputStream out, String @Nullable [] ignoredHeaders)
      throws IOException, MessagingException {
    Sending.Held held = sending.hold(out);
    // As SMTP will carry it, and as a relay would see it.
    OutputStream lines = new CRLFOutputStream(held);
    if (copied) {
      super.writeTo(lines, ignoredHeaders);
    } else {
      original.writeTo(lines, ignoredHeaders);
    }
    held.finish();
  }

  /** The caller may have noted the one that it has. */
  @Override
  protected void updateMessageID() {}

  private static byte[] bytesOf(MimeMessage message) throws IOException, MessagingException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    message.writeTo(bytes);
    return bytes.toByteArray();
  }

  /** Content that comes from a stream may be used up, and is then only in the copy. */
  private static boolean isWrittenAgain(MimeMessage message, byte[] copy) {
    try {
      return bytesOf(message).length == copy.length;
    } catch (IOException | MessagingException | RuntimeException | OutOfMemoryError e) {
      return false;
    }
  }
}
