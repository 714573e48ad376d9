package org.mailjustify.postfix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.rig.Letters.PROSE;
import static org.mailjustify.rig.Letters.letter;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.postfix.Deployment.Way;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.OpenDkim;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Scratch;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;

/** Sites that have a signer or a scanner already, set up by the guide's recipes. */
class RecipesIT {
  private static final String XCLIENT = "smtpd_authorized_xclient_hosts = 127.0.0.1";
  private static final String RELAY = "relay_domains = example.net";

  @Test
  void theFirstStepShowsWhatTheSiteHas() throws IOException {
    try (Postfix postfix =
        Postfix.alone(
            Ports.free(),
            "content_filter = smtp:[127.0.0.1]:1",
            "non_smtpd_milters = inet:127.0.0.1:2")) {
      String shown =
          postfix.administer(
              "postconf -P submission/inet/smtpd_milters=inet:127.0.0.1:3\n"
                  + "postconf -P pickup/unix/content_filter=\n"
                  + Guide.recipe("postconf -n"));

      assertThat(shown)
          .contains(
              "content_filter = smtp:[127.0.0.1]:1",
              "non_smtpd_milters = inet:127.0.0.1:2",
              "/inet/smtpd_milters = inet:127.0.0.1:3",
              "pickup/unix/content_filter =");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aSignerOnTheServiceSignsTheJustifiedText(Way way) throws IOException {
    try (OpenDkim dkim = new OpenDkim();
        Deployment site = new Deployment(way, List.of())) {
      String service = way == Way.MILTER ? "submission" : "10026";
      site.administer(
          Guide.recipe(service + "/inet/smtpd_milters=")
              .replace("inet:127.0.0.1:8891", dkim.address()));

      assertThat(site.pass(letter("signed", PROSE)))
          .matches(Letters::isJustified)
          .matches(dkim::verifies);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "CONTENT_FILTER, content_filter=smtp:[127.0.0.1]",
    "PROXY_FILTER, content_filter=smtp:[127.0.0.1]",
    "PROXY_FILTER, smtpd_proxy_filter=127.0.0.1"
  })
  void aScannerInMainCfSeesTheJustifiedText(Way way, String setting) throws Exception {
    try (Scanner scanner = new Scanner();
        Deployment site = new Deployment(way, List.of(), setting + ":" + scanner.port())) {
      site.submit(letter("scanned", PROSE));

      assertThat(scanner.next()).matches(Letters::isJustified);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CONTENT_FILTER", "PROXY_FILTER"})
  void aScannerOnTheServiceSeesTheJustifiedTextAndTheFirstAddresses(Way way) throws Exception {
    try (Scanner scanner = new Scanner();
        Deployment site =
            new Deployment(
                way,
                List.of(),
                "receive_override_options = no_address_mappings",
                "virtual_alias_maps = inline:{bob@example.net=carol@example.net}")) {
      site.administer(
          "postconf -M scan/unix='scan unix - - n - - smtp'\n"
              + Guide.recipe("10026/inet/content_filter=").replace(":10024", ":" + scanner.port())
              + Guide.recipe("10026/inet/receive_override_options="));
      site.submit(letter("scanned", PROSE));

      assertThat(scanner.next()).matches(Letters::isJustified);
      site.postfix.awaitLog("to=<bob@example.net>, relay=127.0.0.1[127.0.0.1]:" + scanner.port());
    }
  }

  @Test
  void mailFromAScannerThatUsesSendmailDoesNotGoRoundAgain() throws Exception {
    try (Scanner scanner = new Scanner();
        Deployment site = new Deployment(Way.CONTENT_FILTER, List.of(), scanner.setting())) {
      site.administer(Guide.recipe("pickup/unix/content_filter="));
      site.submit(letter("once", PROSE));
      site.sendmail(scanner.next());

      assertThat(site.delivered("once")).matches(Letters::isJustified);
    }
  }

  /** Here the scanner is on the way in, as spamc most often is, and sees the mail before we do. */
  @ParameterizedTest
  @EnumSource(names = {"MILTER", "CONTENT_FILTER"})
  void ofWhatAScannerGivesToSendmailOnlyTheSitesOwnIsJustified(Way way) throws Exception {
    try (Scanner scanner = new Scanner();
        Deployment site = new Deployment(way, List.of(), XCLIENT, RELAY)) {
      site.administer(
          "postconf -P submission/inet/smtpd_milters= 'submission/inet/%s'"
              .formatted(scanner.setting()));
      site.submitFrom("ADDR=203.0.113.5", letter("stranger", PROSE));
      site.submitFrom("ADDR=203.0.113.5 LOGIN=ann", letter("user", PROSE));
      site.submitFrom("ADDR=10.0.0.5", letter("internal", PROSE));
      for (int i = 0; i < 3; i++) {
        site.sendmail(scanner.next());
      }

      assertThat(site.delivered("stranger")).endsWith(letter("stranger", PROSE));
      assertThat(site.delivered("user")).matches(Letters::isJustified);
      assertThat(site.delivered("internal")).matches(Letters::isJustified);
      site.mailjustify.awaitOutput("<stranger@example.org> outcome=unchanged reason=not-outbound");
    }
  }

  @Test
  void inboundMailThatAScannerReturnsBySmtpPassesTheMilterBy() throws Exception {
    String back = Ports.address(Ports.free());
    try (Scanner scanner = new Scanner();
        Deployment site =
            new Deployment(Way.MILTER, List.of(), XCLIENT, RELAY, scanner.setting())) {
      site.administer(
          "postconf -M '%1$s/inet=%1$s inet n - n - - smtpd -o content_filter='\n".formatted(back)
              + Guide.recipe("10025/inet/smtpd_milters=").replace("127.0.0.1:10025", back));
      site.submitFrom("ADDR=203.0.113.5", letter("stranger", PROSE));
      try (Sender sender = new Sender(Integer.parseInt(back.split(":")[1]))) {
        sender.send("ann@example.org", "bob@example.net", scanner.next());
      }

      assertThat(site.delivered("stranger")).endsWith(letter("stranger", PROSE));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MILTER", "CONTENT_FILTER"})
  void aHeaderCheckSparesMailThatIsRedirectedBySmtp(Way way) throws IOException {
    try (Scratch folder = Scratch.create();
        Deployment site =
            new Deployment(
                way,
                List.of(),
                "header_checks = regexp:" + folder.write("checks", Guide.recipe("PREPEND")))) {
      String redirected = letter("redirected", PROSE, "Delivered-To: ann@example.org");

      assertThat(Letters.body(site.pass(redirected))).isEqualTo(PROSE);
      assertThat(site.pass(letter("own", PROSE))).matches(Letters::isJustified);
    }
  }

  /** Takes mail as Amavis does. The test gives it back, by SMTP or through sendmail(1). */
  private static final class Scanner implements AutoCloseable {
    private final BlockingQueue<String> taken = new LinkedBlockingQueue<>();
    private final Sink sink = new Sink(taken::add);

    Scanner() throws IOException {}

    int port() {
      return sink.port();
    }

    String setting() {
      return "content_filter=smtp:[127.0.0.1]:" + port();
    }

    String next() throws InterruptedException {
      String message = taken.poll(1, TimeUnit.MINUTES);
      assertThat(message).as("what the scanner was given").isNotNull();
      return message;
    }

    @Override
    public void close() throws IOException {
      sink.close();
    }
  }
}
