package org.mailjustify.milter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;
import static org.mailjustify.milter.MailServer.ALL_ACTIONS;
import static org.mailjustify.milter.MailServer.ALL_STEPS;
import static org.mailjustify.milter.MailServer.int32;
import static org.mailjustify.milter.MailServer.packet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.Justifier;
import org.mailjustify.Outcome;
import org.mailjustify.mime.Reason;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Configuration;
import org.mailjustify.settings.Settings;

@Timeout(60)
class MilterTest {
  static final String PROSE =
      "The garden committee met on Tuesday and agreed that the old pear tree by the north wall"
          + " should stay where it is, although it shades the beds for most of the afternoon.\r\n";
  static final String LETTER = "Subject: Pears\r\n\r\n" + PROSE;
  private static final String LONG_LETTER = LETTER + ("\r\n" + PROSE).repeat(2000);
  private static final Justifier CORE = Justifier.of(Settings.DEFAULTS);
  private static final Settings ANY_PORT = Settings.DEFAULTS.with(Milter.LISTEN, "127.0.0.1:0");

  @TempDir Path folder;
  private final BlockingQueue<Reason> reasons = new LinkedBlockingQueue<>();
  private final Observer observer =
      new Observer() {
        @Override
        public void message(Outcome.Status status, Reason reason, long bytes, long nanos) {
          reasons.add(reason);
        }
      };
  private Milter milter;
  private MailServer server;

  @AfterEach
  void stop() throws IOException {
    server.close();
    milter.close();
  }

  static Stream<String> messages() {
    return Stream.of(
        LETTER,
        LONG_LETTER,
        "X-A:\r\n folded at once\r\nX-B:two\r\nSubject: caf\u00e9\r\n\tau lait\r\n\r\n" + PROSE,
        "Content-Type: text/plain;\r\n charset=iso-8859-1\r\n\r\nCaf\u00e9. " + PROSE,
        "LINES: 1\r\nContent-length: " + PROSE.length() + "\r\n\r\n" + PROSE,
        "X-Justified: width=30; style=email\r\nSubject: Again\r\n\r\n" + PROSE,
        "X-Justified: one\r\nX-Justified: two\r\nSubject: Thrice\r\nX-Justified:\r\n\r\n" + PROSE,
        "Content-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\n" + PROSE + "--b--\r\n");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("messages")
  void givesTheSameBytesAsTheCore(String message) throws Exception {
    connect(ANY_PORT, CORE);
    assertThat(server.filter(message)).isNotEqualTo(message).isEqualTo(justified(message));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void takesABodyCutAnywhere(int chunk) throws Exception {
    connect(ANY_PORT, CORE);
    List<String> edits = server.envelope("", "bob@example.net").content(LETTER, chunk).end();
    assertThat(server.edited(LETTER, edits)).isEqualTo(justified(LETTER));
  }

  @Test
  void sendsALongBodyInChunksThatFollowOneAnother() throws Exception {
    connect(ANY_PORT, CORE);
    List<String> edits = server.envelope("", "bob@example.net").content(LONG_LETTER, 65_535).end();
    assertThat(edits.get(0)).startsWith("hX-Justified\0 ");
    assertThat(edits.subList(1, edits.size()))
        .hasSizeGreaterThan(2)
        .allMatch(edit -> edit.startsWith("b") && edit.length() <= 1 + 65_535);
  }

  @Test
  void asksForNoMoreThanItNeeds() throws Exception {
    connect(ANY_PORT, CORE);
    assertThat(server.negotiate(7, -1, ALL_STEPS))
        .startsWith("O" + int32(6) + int32(0x113) + int32(0x1ff3c2))
        .contains(int32(2) + "{auth_authen}\0");
  }

  @Test
  void servesAnOldServerThatAwaitsEveryReply() throws Exception {
    connect(ANY_PORT, CORE);
    assertThat(server.negotiate(2, 0x3f, 0)).isEqualTo("O" + int32(2) + int32(0x13) + int32(0));
    server.client("127.0.0.1").send('H', "client.test\0").send('U', "NOOP\0");
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
  }

  @Test
  void asksForNoEditThatTheServerForbids() throws Exception {
    connect(ANY_PORT, CORE);
    server.negotiate(6, ALL_ACTIONS & ~0x02, ALL_STEPS);
    assertLeftAlone(LETTER, Reason.FAILED);
  }

  @Test
  void listensOnAUnixSocket() throws Exception {
    connect(Settings.DEFAULTS.with(Milter.LISTEN, "unix:" + folder.resolve("milter")), CORE);
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, '', JUSTIFIED",
    "IPv6:::1, '', JUSTIFIED",
    "::ffff:127.0.0.1, '', JUSTIFIED",
    "192.0.2.1, ann, JUSTIFIED",
    "192.0.2.1, '', NOT_OUTBOUND",
    "2001:db8::1, '', NOT_OUTBOUND",
    "unknown, '', NOT_OUTBOUND"
  })
  void rewritesOnlyOutboundMail(String address, String login, Reason reason) throws Exception {
    connect(ANY_PORT, CORE);
    String result = server.client(address).macro('M', "{auth_authen}", login).filter(LETTER);
    assertThat(result).isEqualTo(reason == Reason.JUSTIFIED ? justified(LETTER) : LETTER);
    assertThat(reasons.take()).isEqualTo(reason);
  }

  @Test
  void reloadReachesAnOpenConnection() throws Exception {
    connect(ANY_PORT, CORE);
    server.client("192.0.2.1");
    assertLeftAlone(LETTER, Reason.NOT_OUTBOUND);
    milter.reload(ANY_PORT.with(Milter.NETWORKS, "192.0.2.0/24"));
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
  }

  @Test
  void nothingLeaksFromOneMessageOrClientToTheNext() throws Exception {
    connect(ANY_PORT, CORE);
    String other = "X-Justify: off\r\n\r\nSecret.\r\n";
    server.envelope("", "bob@example.net").content(other, 100).send('A', "");
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
    server.envelope("", "bob@example.net").content(other, 100);
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));

    server.send('K', "");
    assertThat(server.filter(LETTER)).isEqualTo(LETTER);
    assertThat(server.macro('M', "{auth_authen}", "ann").filter(LETTER)).isNotEqualTo(LETTER);
    assertThat(server.filter(LETTER)).isEqualTo(LETTER);
  }

  @Test
  void rulesSeeTheWholeEnvelopeOrTheMessageIsLeftAlone() throws Exception {
    Path file = folder.resolve("rules.toml");
    Files.writeString(file, "[[rule]]\nrecipient = \"*@lists.test\"\nenabled = false\n");
    connect(ANY_PORT, Justifier.of(Configuration.read(file).policy()));

    server.envelope("ann@example.org", "bob@example.net", "all@lists.test").content(LETTER, 999);
    assertThat(server.end()).isEmpty();
    assertThat(reasons.take()).isEqualTo(Reason.DISABLED);

    List<String> crowd = Collections.nCopies(MilterMessage.MOST_RECIPIENTS + 1, "bob@example.net");
    server.envelope("ann@example.org", crowd.toArray(String[]::new)).content(LETTER, 999);
    assertThat(server.end()).isEmpty();
    assertThat(reasons.take()).isEqualTo(Reason.ENVELOPE_TOO_LARGE);
  }

  @Test
  void aDryRunAsksForNoEdit() throws Exception {
    connect(ANY_PORT, Justifier.of(Settings.DEFAULTS.with(Settings.DRY_RUN, "true")));
    assertLeftAlone(LETTER, Reason.JUSTIFIED);
  }

  @Test
  void leavesAloneWhatPassesALimitAndServesOn() throws Exception {
    connect(ANY_PORT, Justifier.of(Settings.DEFAULTS.with(Settings.MAX_MESSAGE_SIZE, "100KiB")));
    assertLeftAlone(LONG_LETTER, Reason.TOO_LARGE);
    assertLeftAlone("X: " + "x".repeat(Packet.LARGEST) + "\r\n" + LETTER, Reason.TOO_MANY_HEADERS);
    server.macro('E', "{message_size_limit}", "4400");
    server.envelope("", "bob@example.net").content(LETTER, 999);
    assertThat(server.end()).isEmpty();
    assertThat(reasons.take()).isEqualTo(Reason.NEXT_HOP_LIMIT);
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
  }

  @Test
  void neverRewritesABodyOfWhichAPieceWasDropped() throws Exception {
    connect(ANY_PORT, CORE);
    server.envelope("", "bob@example.net").content(LONG_LETTER, Packet.LARGEST + 1);
    assertThat(server.end()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"X\0 a\n\nb\0", "X\0 a\n\0", "\0\0", "X Y\0 a\0"})
  void leavesAloneAHeaderThatIsNotOneField(String field) throws Exception {
    connect(ANY_PORT, CORE);
    server.envelope("", "bob@example.net").send('L', field).content(LETTER, 999);
    assertThat(server.end()).isEmpty();
    assertThat(reasons.take()).isEqualTo(Reason.MALFORMED);
  }

  @Test
  void acceptsUnchangedWhenTheSpoolFails() throws Exception {
    milter = Milter.start(ANY_PORT, new Filter(CORE, observer, folder.resolve("gone"), 1 << 30));
    server = MailServer.postfix(milter.address());
    assertLeftAlone(LONG_LETTER, Reason.FAILED);
  }

  @Test
  void acceptsUnchangedWhenTheHeapIsTooSmall() throws Exception {
    milter = Milter.start(ANY_PORT, new Filter(CORE, observer, folder, 1 << 16));
    server = MailServer.postfix(milter.address());
    assertLeftAlone(LONG_LETTER, Reason.NO_MEMORY);
  }

  static Stream<String> nonsense() {
    return Stream.of("EHLO there\r\n", int32(0), int32(-1), packet('?', ""), packet('M', "<open"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("nonsense")
  void hangsUpOnNonsenseAndServesOthers(String bytes) throws Exception {
    connect(ANY_PORT, CORE);
    try (MailServer broken = MailServer.postfix(milter.address())) {
      assertThat(broken.write(bytes).isHungUpOn()).isTrue();
    }
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
  }

  @Test
  void hangsUpOnASilentServer() throws Exception {
    connect(ANY_PORT.with(Milter.TIMEOUT, "1s"), CORE);
    assertThat(server.isHungUpOn()).isTrue();
  }

  @Test
  void turnsAwayAConnectionTooMany() throws Exception {
    connect(ANY_PORT.with(Milter.MAX_CONNECTIONS, "1"), CORE);
    try (MailServer second = new MailServer(milter.address())) {
      assertThat(second.isHungUpOn()).isTrue();
    }
    assertThat(server.filter(LETTER)).isEqualTo(justified(LETTER));
  }

  @Test
  void closingFinishesTheMessageInFlight() throws Exception {
    connect(ANY_PORT, CORE);
    server.negotiate(2, 0x3f, 0); // each reply proves that the milter has come so far
    server.envelope("", "bob@example.net").content(LETTER, 999);
    try (MailServer idle = MailServer.postfix(milter.address())) {
      CompletableFuture<Void> closing = CompletableFuture.runAsync(milter::close);
      assertThat(idle.isHungUpOn()).isTrue();
      assertThatIOException().isThrownBy(() -> new MailServer(milter.address()));

      assertThat(server.edited(LETTER, server.end())).isEqualTo(justified(LETTER));
      await().until(closing::isDone);
    }
  }

  private void connect(Settings settings, Justifier justifier) throws IOException {
    milter = Milter.start(settings, new Filter(justifier, observer));
    server = MailServer.postfix(milter.address());
  }

  private void assertLeftAlone(String message, Reason reason) throws Exception {
    assertThat(server.envelope("", "bob@example.net").content(message, 65_535).end()).isEmpty();
    assertThat(reasons.take()).isEqualTo(reason);
  }

  private static String justified(String message) {
    return new String(CORE.justify(message.getBytes(ISO_8859_1)).message(), ISO_8859_1);
  }
}
