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
import org.mailjustify.rig.Postfix;
import org.mailjustify.rig.Sender;

/** The same mail through each way of joining us to Postfix, with OpenDKIM signing after us. */
class ScenariosIT {
  private static final int SIZE_LIMIT = 1_000_000;

  @Nested
  class Milter extends Scenarios {
    Milter() {
      super(Way.MILTER);
    }

    @Test
    void inboundMailIsLeftAloneUnlessItsClientHasLoggedIn() throws IOException {
      for (String login : List.of("[UNAVAILABLE]", "ann")) {
        String id = login.equals("ann") ? "roaming" : "inbound";
        try (Sender sender = new Sender(site.postfix.port())) {
          sender.command("XCLIENT ADDR=192.0.2.7 LOGIN=" + login);
          sender.command("EHLO far.test");
          sender.send("ann@example.org", "bob@example.net", letter(id, PROSE));
        }
      }
      assertThat(Letters.body(site.delivered("inbound"))).isEqualTo(PROSE);
      assertThat(site.delivered("roaming")).matches(Letters::isJustified);
      site.mailjustify.awaitOutput("<inbound@example.org> outcome=unchanged reason=not-outbound");
    }

    @Test
    void mailFromSendmailIsJustified() throws IOException {
      assertLocalMailIsJustified();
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
      return Letters.assorted().stream()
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
      byte[] message = letter("local", PROSE).replace("\r\n", "\n").getBytes(ISO_8859_1);
      site.postfix.sendmail("ann@example.org", "bob@example.net", message);
      assertThat(site.delivered("local")).matches(Letters::isJustified).matches(dkim::verifies);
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
