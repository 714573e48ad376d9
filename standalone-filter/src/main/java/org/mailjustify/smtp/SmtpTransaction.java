package org.mailjustify.smtp;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.settings.Envelope;
import org.mailjustify.smtp.wire.SmtpCommand;

/** The mail transaction as the next hop has accepted it so far (RFC 5321 section 3.3). */
final class SmtpTransaction {
  private final SmtpCommand mail;
  private final List<String> recipients = new ArrayList<>();

  SmtpTransaction(SmtpCommand mail) {
    this.mail = mail;
  }

  void add(SmtpCommand rcpt) {
    recipients.add(rcpt.address());
  }

  int recipientCount() {
    return recipients.size();
  }

  long declaredSize() {
    return mail.declaredSize();
  }

  Envelope envelope() {
    return new Envelope(mail.address(), recipients);
  }
}
