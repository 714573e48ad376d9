package org.mailjustify.smtp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which mail filters have failed in transport, each checked on raw bytes. */
class TransportFaultsTest extends RelayFixture {
  @Test
  void noDotIsGainedOrLost() throws IOException {
    String wire = HEADER + "..\r\n\r\n...\r\n\r\n..hidden\r\n\r\nend.\r\n\r\n..\r\n";
    assertThat(client().send(wire)).startsWith("250");
    assertThat(hop.messages).containsExactly(wire);
  }

  /** As Python's smtplib sends bytes that were read from a file. */
  @Test
  void noDotIsGainedFromAClientThatEndsLinesInLf() throws IOException {
    client("enabled=false").send(HEADER + "see\n..profile\n..\n.undoubled\r\n");
    assertThat(hop.messages).containsExactly(HEADER + "see\r\n..profile\r\n..\r\n..undoubled\r\n");
  }

  @Test
  void dotThatTheLayoutMovesToTheStartOfALineIsDoubled() throws IOException {
    client("width=14", "paragraphs=all", "result-header=false")
        .send(HEADER + "Put it in your .profile today\r\n");
    assertThat(hop.messages).containsExactly(HEADER + "Put it in your\r\n..profile today\r\n");
  }

  @Test
  void dotThatTheLayoutMovesIntoALineIsSingle() throws IOException {
    client("width=19", "paragraphs=all", "result-header=false")
        .send(HEADER + "Edit\r\n..profile today\r\n");
    assertThat(hop.messages).containsExactly(HEADER + "Edit .profile today\r\n");
  }

  static Stream<Arguments> bareLineEnds() {
    return Stream.of(
        Arguments.of("\n.\n", "\r\n..\r\n"),
        Arguments.of("\n.\r\n", "\r\n..\r\n"),
        Arguments.of("\r\n.\n", "\r\n..\r\n"),
        Arguments.of("\r.\r\n", "\r\n..\r\n"),
        Arguments.of("\r.\n", "\r\n..\r\n"),
        Arguments.of("\r.\r", "\r\n..\r"),
        Arguments.of("\n.\r", "\r\n..\r"),
        Arguments.of("\r\n.\r", "\r\n..\r"),
        Arguments.of("\r\n.\r\r\n", "\r\n..\r\r\n"),
        Arguments.of("\r", "\r"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("bareLineEnds")
  void bareLineEndsNeverEndTheMessage(String sent, String passedOn) throws IOException {
    String smuggled = "MAIL FROM:<boss@example.org>\r\n";
    Peer client = client("enabled=false");
    assertThat(client.send(HEADER + "before" + sent + smuggled)).isEqualTo("250 hop queued it");
    assertThat(client.ask("QUIT")).isEqualTo("221 hop bye");
    assertThat(hop.messages).containsExactly(HEADER + "before" + passedOn + smuggled);
  }

  @Test
  void nextHopThatIsDownIsATemporaryFailure() throws IOException {
    start();
    hop.close();
    Peer client = connect();
    assertThat(client.reply()).startsWith("421 4.4.1");
    assertThat(client.hungUp()).isTrue();
    assertThat(nextHopFailures).hasValue(1);
    assertThat(log()).contains("next hop 127.0.0.1:" + hop.port() + " failed");
  }

  @ParameterizedTest
  @CsvSource({
    "MAIL,451",
    "MAIL,550",
    "RCPT,451",
    "RCPT,550",
    "DATA,451",
    "DATA,550",
  })
  void refusalOfACommandIsTheNextHopsOwn(String command, int code) throws IOException {
    hop.on(command, code + "-first reason\r\n" + code + " second reason");
    Peer client = client();
    for (String step : List.of("MAIL FROM:<a@example.org>", "RCPT TO:<b@example.net>", "DATA")) {
      String reply = client.ask(step);
      if (step.startsWith(command)) {
        assertThat(reply).isEqualTo(code + "-first reason\n" + code + " second reason");
        break;
      }
    }
    hop.asUsual(command);
    client.ask("RSET");
    assertThat(client.send(NOTE)).isEqualTo("250 hop queued it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"451 4.3.0 later", "550 5.7.1 never"})
  void refusalOfTheMessageIsTheNextHopsOwnAndIsNotRetried(String reply) throws IOException {
    hop.on(ScriptedHop.FINAL_DOT, reply);
    Peer client = client();
    assertThat(client.send(MESSAGE)).isEqualTo(reply);
    assertThat(client.ask("QUIT")).startsWith("221");
    assertThat(hop.messages).hasSize(1);
  }

  @Test
  void nextHopThatTakesTheMessageAndHangsUpGetsNoDuplicateFromUs() throws IOException {
    hop.on(ScriptedHop.FINAL_DOT, ScriptedHop.HANG_UP);
    Peer client = client();
    assertThat(client.send(MESSAGE)).startsWith("421 4.4.2");
    assertThat(client.hungUp()).isTrue();
    assertThat(hop.messages).hasSize(1);
    assertThat(hop.connections).hasValue(1);
  }

  @Test
  void parametersArriveAsSentThoughNoneWasOffered() throws IOException {
    List<String> commands =
        List.of(
            "MAIL FROM:<> SMTPUTF8 BODY=8BITMIME SIZE=222 RET=HDRS ENVID=a+2Bb AUTH=<> X-NEW=1",
            new String("rcpt to:<дима@пример.рф> NOTIFY=NEVER".getBytes(UTF_8), ISO_8859_1),
            "RCPT TO:<\"b o>b\"@example.net> NOTIFY=SUCCESS,DELAY ORCPT=rfc822;bob@example.net");
    Peer client = client();
    for (String command : commands) {
      assertThat(client.ask(command)).isEqualTo("250 hop ok");
    }
    assertThat(hop.commands.subList(1, 4)).isEqualTo(commands);
  }

  @Test
  void nothingLeaksBetweenMessagesOnOneConnection() throws IOException {
    String third = "Subject: third\r\n\r\nThird.\r\n";
    Peer client = client();
    client.send(MESSAGE);
    client.ask("MAIL FROM:<second@example.org>");
    client.ask("RCPT TO:<second@example.net>");
    client.ask("RSET");
    client.send(third);
    assertThat(hop.messages).containsExactly(justified(MESSAGE), third);
  }

  @ParameterizedTest(name = "max-message-size {0}")
  @ValueSource(strings = {"64MiB", "1KiB"})
  void messageWhoseClientVanishesIsNeverCompleted(String limit) throws IOException {
    Peer client = client("max-message-size=" + limit).begin();
    client.write(proseOf(300_000) + ".");
    client.close();
    await().until(() -> hop.fragments.size() == 1);
    assertThat(hop.messages).isEmpty();
    assertThat(spoolFolder).isEmptyDirectory();
  }
}
