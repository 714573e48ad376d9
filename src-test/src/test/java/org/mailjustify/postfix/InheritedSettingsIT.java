package org.mailjustify.postfix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.rig.Letters.PROSE;
import static org.mailjustify.rig.Letters.letter;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.postfix.Deployment.Way;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.Scratch;
import org.mailjustify.rig.Sender;

/** What a site's main.cf says of the way in and the way out must not reach the filter's loop. */
class InheritedSettingsIT {
  private static final String MIME = "MIME-Version: 1.0";
  private static final String MIXED = "Content-Type: multipart/mixed; boundary=b";

  @Test
  void whatChangesMailActsOnceOnTheWayOut() throws IOException {
    try (Deployment site = new Deployment(Way.CONTENT_FILTER, List.of())) {
      site.administer(
          """
          postconf -e 'smtp_header_checks = regexp:{{/^Date:/ PREPEND X-Top: yes}}'
          postconf -e 'smtp_mime_header_checks = regexp:{{/multipart/ PREPEND X-Mime: yes}}'
          postconf -e 'smtp_nested_header_checks = regexp:{{/^Subject:/ PREPEND X-Nested: yes}}'
          postconf -e 'smtp_body_checks = regexp:{{/^<p>/ PREPEND <hr>}}'
          postconf -P smtp/unix/smtp_line_length_limit=0
          """);
      String html = "<p>" + "pear ".repeat(300) + "</p>\r\n";
      String body =
          ("--b\r\n\r\n" + PROSE)
              + ("--b\r\nContent-Type: text/html\r\n\r\n" + html)
              + "--b\r\nContent-Type: message/rfc822\r\n\r\nSubject: Pears\r\n\r\nYes.\r\n--b--\r\n";

      assertThat(site.pass(letter("once", body, MIME, MIXED)))
          .matches(Letters::isJustified)
          .contains(html)
          .containsOnlyOnce("X-Top:")
          .containsOnlyOnce("X-Mime:")
          .containsOnlyOnce("X-Nested:")
          .containsOnlyOnce("<hr>");
    }
  }

  /** Each of these alone would keep the message from the relay, or strip its envelope. */
  @Test
  void whatIsMeantForOtherSitesDoesNotKeepMailFromUs() throws IOException {
    try (Deployment site =
        new Deployment(
            Way.CONTENT_FILTER,
            List.of("--networks", "127.0.0.1"),
            "smtp_bind_address = 127.0.0.2",
            "smtp_tls_security_level = encrypt",
            "smtp_tls_policy_maps = static:encrypt",
            "smtp_tls_per_site = static:MUST",
            "smtp_sasl_auth_enable = yes",
            "smtp_always_send_ehlo = no",
            "smtp_never_send_ehlo = yes",
            "smtp_discard_ehlo_keywords = smtputf8",
            "smtp_discard_ehlo_keyword_address_maps = static:smtputf8",
            "smtp_reply_filter = regexp:{{/^354/ 554 No}}",
            "default_destination_rate_delay = 1h",
            "default_transport_rate_delay = 1h")) {
      site.administer(
          """
          postconf -e smtp_destination_rate_delay=0s smtp_transport_rate_delay=0s
          for each in tls_security_level= tls_policy_maps= tls_per_site= sasl_auth_enable=no \\
              never_send_ehlo=no discard_ehlo_keywords= discard_ehlo_keyword_address_maps= reply_filter=
          do postconf -P smtp/unix/smtp_$each; done
          """);
      for (String id : List.of("first", "second")) {
        try (Sender sender = new Sender(site.postfix.port())) {
          sender.command("MAIL FROM:<ann@example.org> SMTPUTF8");
          sender.command("RCPT TO:<j\u00c3\u00bcrgen@example.net>");
          sender.command("DATA");
          sender.command(letter(id, PROSE) + ".");
        }
        assertThat(site.delivered(id)).matches(Letters::isJustified);
      }
    }
  }

  @Test
  void whileWeAreDownMailNeitherGoesRoundUsNorBounces() throws IOException {
    try (Deployment site =
        new Deployment(
            Way.CONTENT_FILTER,
            List.of(),
            "smtp_fallback_relay = $relayhost",
            "smtp_delivery_status_filter = regexp:{{/^4(.*)/ 5$${1}}}")) {
      site.mailjustify.close();
      try {
        site.submit(letter("waiting", PROSE));
        site.postfix.awaitLog("status=");
      } finally {
        site.start();
      }
      assertThat(site.postfix.log()).contains("status=deferred");
      assertThat(site.delivered("waiting")).matches(Letters::isJustified);
    }
  }

  @Test
  void aRuleSeesEveryRecipient() throws IOException {
    try (Scratch folder = Scratch.create()) {
      String rules = folder.write("rules.toml", "[[rule]]\nrecipient = 'r120@*'\nwidth = 60\n");
      try (Deployment site =
          new Deployment(
              Way.CONTENT_FILTER, List.of("--config", rules), "smtpd_recipient_limit = 10")) {
        site.administer("postconf -P submission/inet/smtpd_recipient_limit=200");
        try (Sender sender = new Sender(site.postfix.port())) {
          sender.send(
              "ann@example.org",
              IntStream.rangeClosed(1, 120).mapToObj(n -> "r" + n + "@example.net").toList(),
              letter("crowd", PROSE));
        }
        site.postfix.awaitEmptyQueue();

        assertThat(site.delivered("crowd")).contains("X-Justified: width=60");
        assertThat(site.mailjustify.awaitOutput("<crowd@").output()).containsOnlyOnce("<crowd@");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CONTENT_FILTER", "PROXY_FILTER"})
  void whatIsMeantForClientsDoesNotCloseTheWayBack(Way way) throws IOException {
    try (Deployment site =
        new Deployment(
            way,
            List.of(),
            "smtpd_upstream_proxy_protocol = haproxy",
            "smtpd_end_of_data_restrictions = reject")) {
      site.administer(
          "postconf -P submission/inet/smtpd_upstream_proxy_protocol="
              + " submission/inet/smtpd_end_of_data_restrictions=");

      assertThat(site.pass(letter("back", PROSE))).matches(Letters::isJustified);
    }
  }
}
