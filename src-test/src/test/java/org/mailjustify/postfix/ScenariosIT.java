package org.mailjustify.postfix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Named.named;
import static org.mailjustify.rig.Letters.PROSE;
import static org.mailjustify.rig.Letters.letter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mailjustify.postfix.Deployment.Way;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Letters;
import org.mailjustify.rig.OpenDkim;
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Sender;

/** The same mail through each way of joining us to Postfix, with OpenDKIM signing after us. */
class ScenariosIT {
  private static final String DELIVERED = "Delivered-To: ann@example.org\r\n";
  private static final String RECEIVED =
      "Received: from far.test (far.test [192.0.2.7])\r\n\tby mx.example.org (Postfix) with ESMTP"
          + " id 1A; Tue, 3 Mar 2026 10:00:01 +0000\r\n";
  private static final int SIZE_LIMIT = 1_000_000;

  @Nested
  class Milter extends Scenarios {
    Milter() {
      super(Way.MILTER);
    }

    @Test
    void inboundMailIsLeftAloneUnlessItsClientHasLoggedIn() throws IOException {
      site.submitFrom("ADDR=192.0.2.7", letter("inbound", PROSE));
      site.submitFrom("ADDR=192.0.2.7 LOGIN=ann", letter("roaming", PROSE));

      assertThat(Letters.body(site.delivered("inbound"))).isEqualTo(PROSE);
      assertThat(site.delivered("roaming")).matches(Letters::isJustified);
      site.mailjustify.awaitOutput("<inbound@example.org> outcome=unchanged reason=not-outbound");
    }

    @Test
    void theLogLineNamesTheClientAndTheQueueFile() throws IOException {
      site.submitFrom("ADDR=192.0.2.8 LOGIN=ann", letter("followed", PROSE));
      String log = site.mailjustify.awaitOutput("<followed@").output();

      Matcher line =
          Pattern.compile("<followed@\\S+ outcome=.* queue-id=(\\w+) client=192.0.2.8\n")
              .matcher(log);
      assertThat(line.find()).as(log).isTrue();
      site.postfix.awaitLog(line.group(1) + ": message-id=<followed@example.org>");
    }

    @Test
    void mailFromSendmailIsJustified() throws IOException {
      assertLocalMailIsJustified();
    }

    @Test
    void inboundMailThatComesBackThroughSendmailIsLeftAlone() throws IOException {
      assertReturnedMailIsLeftAlone();
    }

    @Test
    void whileWeAreDownSendersAreToldToTryLater() throws IOException {
      assertRefusedForNowWhileDown();
    }
  }

  @Nested
  class ContentFilter extends Scenarios {
    ContentFilter() {
      super(Way.CONTENT_FILTER);
    }

    @Test
    void mailFromSendmailIsJustified() throws IOException {
      assertLocalMailIsJustified();
    }

    @Test
    void inboundMailThatComesBackThroughSendmailIsLeftAlone() throws IOException {
      assertReturnedMailIsLeftAlone();
    }

    @Test
    void whileWeAreDownMailWaitsInTheQueue() throws IOException {
      site.mailjustify.close();
      try {
        site.submit(letter("waiting", PROSE));
        site.postfix.awaitLog("status=deferred");
      } finally {
        site.start();
      }
      assertThat(site.delivered("waiting")).matches(Letters::isJustified);
    }
  }

  @Nested
  class ProxyFilter extends Scenarios {
    ProxyFilter() {
      super(Way.PROXY_FILTER);
    }

    @Test
    void whileWeAreDownSendersAreToldToTryLater() throws IOException {
      assertRefusedForNowWhileDown();
    }
  }

  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  abstract static class Scenarios {
    private final Way way;
    private Path expected;
    private OpenDkim dkim;
    Deployment site;

    Scenarios(Way way) {
      this.way = way;
    }

    static List<Named<String>> prose() {
      String marked = letter("marked", PROSE, "X-Justified: one", "Subject: x", "X-Justified: two");
      return Stream.concat(Letters.assorted().stream(), Stream.of(marked))
          .map(message -> named(Letters.id(message), message))
          .toList();
    }

    // Under @BeforeEach, each test is reported as skipped on a machine that lacks the servers.
    @BeforeEach
    void start() throws IOException {
      if (site == null) {
        Postfix.require();
        dkim = new OpenDkim();
        site =
            new Deployment(
                way,
                List.of(),
                (way == Way.MILTER ? "other_milters = " : "smtpd_milters = ") + dkim.address(),
                "message_size_limit = " + SIZE_LIMIT,
                "smtpd_authorized_xclient_hosts = 127.0.0.1",
                "relay_domains = example.net");
      }
    }

    @BeforeAll
    void runTheMessageCommand(@TempDir Path folder) throws IOException {
      expected = folder.resolve("out");
      List<String> arguments = new ArrayList<>(List.of("message", "--out", expected.toString()));
      for (Named<String> message : prose()) {
        Path file = folder.resolve(message.getName());
        arguments.add(Files.writeString(file, message.getPayload(), ISO_8859_1).toString());
      }
      try (Child command = Child.mailjustify(arguments.toArray(String[]::new))) {
        assertThat(command.awaitExit()).as(command::output).isZero();
      }
    }

    @AfterAll
    void stop() throws IOException {
      try (OpenDkim signer = dkim;
          Deployment servers = site) {
        // Closes those that were started.
      }
    }

    @ParameterizedTest
    @MethodSource("prose")
    void arrivesAsFromTheMessageCommandAndVerifies(String message) throws IOException {
      String delivered = site.pass(message);

      assertThat(delivered)
          .matches(Letters::isJustified)
          .endsWith(Files.readString(expected.resolve(Letters.id(message)), ISO_8859_1));
      assertThat(dkim.verifies(delivered)).as("its signature verifies").isTrue();
    }

    @Test
    void mailThatCameThroughTheSitesOtherHostsIsJustified() throws IOException {
      assertThat(site.pass(RECEIVED + letter("relayed", PROSE))).matches(Letters::isJustified);
      assertThat(site.pass(DELIVERED + RECEIVED + letter("aliased", PROSE)))
          .matches(Letters::isJustified);
    }

    @Test
    void mailThatOptsOutArrivesUntouched() throws IOException {
      String message = letter("opted-out", PROSE, "X-Justify: off");
      assertThat(site.pass(message)).endsWith(message);
    }

    @Test
    void mailThatWouldGrowPastTheSizeLimitArrivesUntouched() throws IOException {
      String message = letter("tight", Letters.prose(SIZE_LIMIT - 5_000));
      assertThat(site.pass(message).endsWith(message)).as("untouched").isTrue();
      site.mailjustify.awaitOutput("<tight@example.org> outcome=unchanged reason=next-hop-limit");
    }

    @Test
    void messagesOnOneConnectionStayApart() throws IOException {
      try (Sender sender = new Sender(site.postfix.port())) {
        sender.send("ann@example.org", "bob@example.net", letter("first", PROSE, "X-Justify: off"));
        sender.command("MAIL FROM:<eve@example.org>");
        sender.command("RCPT TO:<bob@example.net>");
        sender.command("RSET");
        sender.send("", "bob@example.net", letter("third", "Hello.\r\n\r\n" + PROSE));
      }
      assertThat(Letters.body(site.delivered("first"))).isEqualTo(PROSE);
      assertThat(site.delivered("third")).matches(Letters::isJustified);
      assertThat(Letters.words(site.delivered("third")))
          .isEqualTo(Letters.words(letter("third", "Hello. " + PROSE)));
    }

    @Test
    void eachMessageHasOneLogLineWithoutItsText() throws IOException {
      site.pass(letter("logged", PROSE));
      String log = site.mailjustify.awaitOutput("<logged@").output();

      assertThat(log).doesNotContain("garden", "WARN", "ERROR");
      assertThat(log.lines().filter(line -> line.contains("<logged@")))
          .singleElement()
          .asString()
          .containsPattern("outcome=rewritten reason=justified bytes=\\d+ time=[\\d.]+ms");
    }

    void assertLocalMailIsJustified() throws IOException {
      site.sendmail(letter("local", PROSE));
      assertThat(site.delivered("local")).matches(Letters::isJustified).matches(dkim::verifies);
    }

    void assertReturnedMailIsLeftAlone() throws IOException {
      for (String message :
          List.of(
              DELIVERED + RECEIVED + letter("redirected", PROSE),
              DELIVERED + letter("piped", PROSE),
              RECEIVED + letter("scanned", PROSE))) {
        String id = Letters.id(message);
        site.sendmail(message);
        assertThat(site.delivered(id)).endsWith(message);
        site.mailjustify.awaitOutput(id + "@example.org> outcome=unchanged reason=not-outbound");
      }
    }

    void assertRefusedForNowWhileDown() throws IOException {
      site.mailjustify.close();
      try {
        assertThatIOException()
            .isThrownBy(() -> site.submit(letter("early", PROSE)))
            .withMessageStartingWith("451 ");
      } finally {
        site.start();
      }
      assertThat(site.pass(letter("later", PROSE))).matches(Letters::isJustified);
    }
  }
}
