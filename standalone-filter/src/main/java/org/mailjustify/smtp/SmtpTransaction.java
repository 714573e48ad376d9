package org.mailjustify.smtp;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.mailjustify.settings.Envelope;
import org.mailjustify.smtp.wire.SmtpCommand;

/** The mail transaction as the next hop has accepted it so far (RFC 5321 section 3.3). */
final class SmtpTransaction {
  private final List<SmtpCommand> xforwards;
  private final SmtpCommand mail;
  private final List<SmtpCommand> recipients = new ArrayList<>();

  SmtpTransaction(Collection<SmtpCommand> xforwards, SmtpCommand mail) {
    this.xforwards = List.copyOf(xforwards);
    this.mail = mail;
  }

  void add(SmtpCommand rcpt) {
    recipients.add(rcpt);
  }

  int recipientCount() {
    return recipients.size();
  }

  long declaredSize() {
    return mail.declaredSize();
  }

  boolean utf8() {
    return mail.declaresUtf8();
  }

  Envelope envelope() {
    List<String> addresses = new ArrayList<>(recipients.size());
    recipients.forEach(rcpt -> addresses.add(rcpt.address()));
    return new Envelope(mail.address(), addresses);
  }

  /** The commands that made it, in order. */
  List<SmtpCommand> commands() {
    List<SmtpCommand> commands = new ArrayList<>(xforwards);
    commands.add(mail);
    commands.addAll(recipients);
    return commands;
  }
}
