package org.mailjustify.mta;

import java.io.IOException;
import java.util.Map;
import java.util.regex.Matcher;
import org.mailjustify.rig.Project;

/** Exim with Debian's own configuration, and our command as its transport filter. */
final class EximSite extends Site {
  private static final String CONFIGURATION = "/etc/mailjustify/mailjustify.toml";
  private static final String INCLUDE = ".include /etc/exim4/mailjustify.conf";

  /** One of the hosts that it relays for. */
  static final String INTERNAL_HOST = "127.0.0.3";

  private static final String ANSWERS =
      """
      dc_eximconfig_configtype=smarthost
      dc_other_hostnames=example.org
      dc_local_interfaces='127.0.0.1.%d ; 127.0.0.1.%d'
      dc_smarthost=127.0.0.1::%d
      dc_relay_nets=%s
      dc_minimaldns=true
      dc_use_split_config=false
      """;

  private static final String MACROS =
      """
      MAIN_TLS_ENABLE = yes
      MAIN_TLS_CERTIFICATE = /etc/ssl/certs/mail.pem
      MAIN_TLS_PRIVATEKEY = /etc/exim4/mail.key
      MESSAGE_SIZE_LIMIT = %d
      """;

  private static final String SIGNING =
      """
        driver = smtp
        dkim_domain = example.org
        dkim_selector = test
        dkim_private_key = /etc/exim4/dkim.key
        dkim_canon = simple
      """;

  private static final String LOGIN =
      """

      begin authenticators
      plain:
        driver = plaintext
        public_name = PLAIN
        server_prompts = :
        server_condition = ${if eq{$auth2 $auth3}{ann secret}}
      """;

  EximSite() throws IOException {}

  @Override
  void configure(int nextHop, boolean joined) throws IOException {
    machine.addUsers("Debian-exim");
    machine.write("/etc/aliases", "team: bob@example.net\n");
    machine.write("/etc/mailname", "example.org\n");
    machine.write("/etc/exim4/mailjustify.conf", Project.sample("exim/transport.conf", Map.of()));
    machine.write("/etc/exim4/exim4.conf.localmacros", MACROS.formatted(SIZE_LIMIT));
    machine.write(
        "/etc/exim4/update-exim4.conf.conf",
        ANSWERS.formatted(smtp, submission, nextHop, INTERNAL_HOST));
    String template = machine.run("cat " + Sandbox.SERVERS + "/etc/exim4/exim4.conf.template");
    machine.write(
        "/etc/exim4/exim4.conf.template",
        template
            .replaceAll("(?m)^  driver = smtp\n", SIGNING + (joined ? INCLUDE + "\n" : ""))
            .replaceAll("(?m)^  driver = manualroute\n", "$0  self = send\n")
            .replaceFirst("(?s)\nbegin authenticators\n.*", Matcher.quoteReplacement(LOGIN)));
    machine.run(
        """
        install -d -o Debian-exim /var/spool/exim4 /var/log/exim4 /run/exim4 /var/lib/exim4
        install -m 644 /etc/ssl/private/mail.key /etc/exim4/mail.key
        install -m 644 %s /etc/exim4/dkim.key
        chmod u+s /usr/sbin/exim4
        update-exim4.conf
        """
            .formatted(dkim.keyFile()));
  }

  @Override
  String daemon() {
    return "exim4 -bdf";
  }

  @Override
  String sendmailCommand() {
    return "exim4 -odf";
  }

  @Override
  void flush() throws IOException {
    machine.run("exim4 -qf");
  }

  @Override
  void up() throws IOException {
    machine.write(CONFIGURATION, RULES);
  }

  /** No daemon can be down here, but the command can fail. */
  @Override
  void down() throws IOException {
    machine.write(CONFIGURATION, "width = 0\n");
  }

  String mainLog() throws IOException {
    return machine.run("cat /var/log/exim4/mainlog");
  }

  /** How many deliveries it has put off because the filter failed. */
  long failures() throws IOException {
    return mainLog()
        .lines()
        .filter(line -> line.matches(".* defer .*transport filter process failed.*"))
        .count();
  }
}
