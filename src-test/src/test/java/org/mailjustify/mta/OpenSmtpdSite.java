package org.mailjustify.mta;

import java.io.IOException;
import java.util.Map;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Project;

/** OpenSMTPD, which sends outbound mail through our relay and signs it on the way back. */
final class OpenSmtpdSite extends Site {
  private final int relay = Ports.free();
  private final int back = Ports.free();

  OpenSmtpdSite() throws IOException {}

  @Override
  void configure(int nextHop, boolean joined) throws IOException {
    String sample =
        Project.sample("opensmtpd/smtpd.conf", Map.of(10025, relay, 10026, back))
            .replace("0.0.0.0 port 25 ", "127.0.0.1 port " + smtp + " ")
            .replace("0.0.0.0 port 587 ", "127.0.0.1 port " + submission + " ")
            .replace(" tls-require pki \"mail\" auth ", " ")
            .replace(" -s mail ", " -s test ")
            .replace("\" relay\n", "\" relay host smtp://" + Ports.address(nextHop) + "\n");
    machine.addUsers("opensmtpd", "opensmtpq", "_dkimsign");
    machine.write("/etc/aliases", "team: bob@example.net\n");
    machine.write(
        "/etc/smtpd.conf",
        "smtp max-message-size %d\n".formatted(SIZE_LIMIT)
            + (joined ? sample : sample.replace(Ports.address(relay), Ports.address(back))));
    machine.run(
        """
        install -D -m 600 -o _dkimsign %s /etc/mail/dkim/mail.key
        install -d /var/lib/opensmtpd/empty
        chgrp opensmtpq /usr/sbin/smtpctl
        chmod g+s /usr/sbin/smtpctl
        ln -sf smtpctl /usr/sbin/sendmail
        """
            .formatted(dkim.keyFile()));
  }

  /** Debian 12's OpenSMTPD fails the TLS handshake, and allows no login without one. */
  @Override
  void submit(String message, String recipients) throws IOException {
    swaks(FAR_AWAY, message, submission, recipients);
  }

  /** What smtpd says of the sample exactly as it is written. */
  String checkSample() throws IOException {
    machine.write("/etc/sample.conf", Project.sample("opensmtpd/smtpd.conf", Map.of()));
    return machine.run("smtpd -n -f /etc/sample.conf");
  }

  @Override
  String daemon() {
    return "smtpd -d";
  }

  @Override
  String sendmailCommand() {
    return "sendmail";
  }

  @Override
  void flush() throws IOException {
    machine.run(
        "smtpctl show routes | cut -d. -f1 | xargs -rn1 smtpctl resume route; smtpctl schedule all");
  }

  @Override
  void up() throws IOException {
    serve("relay", "--listen", Ports.address(relay), "--next-hop", Ports.address(back));
  }
}
