package org.mailjustify.mta;

import java.io.IOException;
import java.util.Map;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Project;

/** Sendmail, which calls our milter and then OpenDKIM. */
final class SendmailSite extends Site {
  private static final String COMMON =
      """
      include(`/usr/share/sendmail/cf/m4/cf.m4')
      OSTYPE(`linux')
      define(`confSERVICE_SWITCH_FILE', `/etc/mail/service.switch')
      define(`confDOMAIN_NAME', `mail.example.org')
      define(`confDONT_PROBE_INTERFACES', `true')
      define(`confTO_IDENT', `0s')
      define(`confQUEUE_LA', `1000')
      define(`confREFUSE_LA', `1000')
      """;

  private static final String SERVER =
      """
      FEATURE(`nocanonify')
      FEATURE(`accept_unresolvable_domains')
      FEATURE(`no_default_msa')
      DAEMON_OPTIONS(`Name=MTA, Addr=127.0.0.1, Port=%d')
      DAEMON_OPTIONS(`Name=MSA, Addr=127.0.0.1, Port=%d, M=Ea')
      LOCAL_DOMAIN(`example.org')
      define(`SMART_HOST', `relay:[127.0.0.1]')
      define(`RELAY_MAILER_ARGS', `TCP $h %d')
      define(`confMAX_MESSAGE_SIZE', `%d')
      define(`confCACERT_PATH', `/etc/ssl/certs')
      define(`confCACERT', `/etc/ssl/certs/mail.pem')
      define(`confSERVER_CERT', `/etc/ssl/certs/mail.pem')
      define(`confSERVER_KEY', `/etc/ssl/private/mail.key')
      define(`confAUTH_MECHANISMS', `PLAIN')
      TRUST_AUTH_MECH(`PLAIN')
      %s
      INPUT_MAIL_FILTER(`opendkim', `S=inet:%d@127.0.0.1, F=T')
      MAILER(`local')
      MAILER(`smtp')
      """;

  private static final String SUBMIT =
      """
      define(`RELAY_MAILER_ARGS', `TCP $h %d')
      FEATURE(`msp', `[127.0.0.1]')
      define(`confDIRECT_SUBMISSION_MODIFIERS', `C')
      """;

  private final int milter = Ports.free();

  SendmailSite() throws IOException {}

  @Override
  void configure(int nextHop, boolean joined) throws IOException {
    String sample = Project.sample("sendmail/mailjustify.mc", Map.of(10027, milter));
    machine.addUsers("smmsp");
    machine.write("/etc/mail/service.switch", "hosts files\naliases files\npasswd files\n");
    machine.write("/etc/mail/aliases", "team: bob@example.net\n");
    machine.write("/etc/sasl2/Sendmail.conf", "pwcheck_method: auxprop\n");
    machine.write("/etc/mail/submit.mc", COMMON + SUBMIT.formatted(smtp));
    machine.write(
        "/etc/mail/sendmail.mc",
        COMMON
            + SERVER.formatted(
                smtp, submission, nextHop, SIZE_LIMIT, joined ? sample : "", dkim.port()));
    machine.run(
        """
        cd /etc/mail
        m4 sendmail.mc >sendmail.cf
        m4 submit.mc >submit.cf
        install -d -m 700 /var/spool/mqueue
        install -d -m 770 -o smmsp -g smmsp /var/spool/clientmqueue
        echo secret | saslpasswd2 -p -c -u mail.example.org ann
        chmod 600 /etc/sasldb2
        %s -bi
        """
            .formatted(sendmailCommand()));
  }

  @Override
  String daemon() {
    return sendmailCommand() + " -bD";
  }

  @Override
  String sendmailCommand() {
    return "/usr/libexec/sendmail/sendmail";
  }

  @Override
  void flush() throws IOException {
    machine.run(sendmailCommand() + " -Ac -q");
  }

  @Override
  void up() throws IOException {
    serve("milter", "--listen", Ports.address(milter), "--networks", "127.0.0.1");
  }
}
