package org.mailjustify.smtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lock step: what is offered, pipelining, and a next hop that misbehaves. */
class DialogueTest extends RelayFixture {
  private static final String BATCH =
      "MAIL FROM:<a@example.org>\r\nRCPT TO:<nobody@example.net>\r\nRCPT TO:<b@example.net>\r\nDATA\r\n";

  @Test
  void offersOnlyWhatItCanCarry() throws IOException {
    hop.offer(
        "size 1000",
        "CHUNKING",
        "BINARYMIME",
        "8BITMIME",
        "SMTPUTF8",
        "DSN",
        "ENHANCEDSTATUSCODES",
        "XCLIENT NAME",
        "XFORWARD NAME ADDR",
        "STARTTLS",
        "ETRN",
        "REQUIRETLS",
        "AUTH PLAIN ANONYMOUS EXTERNAL SCRAM-SHA-256-PLUS LOGIN");
    start();
    Peer client = connect();
    assertThat(client.reply()).isEqualTo("220 hop.test ready");
    assertThat(client.ask("EHLO client.test").lines())
        .containsExactly(
            "250-hop.test",
            "250-PIPELINING",
            "250-SIZE 1000",
            "250-8BITMIME",
            "250-SMTPUTF8",
            "250-DSN",
            "250-ENHANCEDSTATUSCODES",
            "250-XFORWARD NAME ADDR",
            "250 AUTH PLAIN LOGIN");
    assertThat(client.ask("HELO client.test")).isEqualTo("250 hop.test");
  }

  @Test
  void nextHopWithoutEsmtpGetsHelo() throws IOException {
    hop.on("EHLO", "500 what?");
    assertThat(client().send(NOTE)).startsWith("250");
    assertThat(hop.commands).startsWith("EHLO client.test", "HELO client.test");
  }

  @Test
  void refusingGreetingIsPassedOnAndOnlyQuitIsThenTaken() throws IOException {
    hop.on(ScriptedHop.GREETING, "554 no service here");
    start();
    Peer client = connect();
    assertThat(client.reply()).isEqualTo("554 no service here");
    assertThat(client.ask("EHLO client.test")).startsWith("503");
    assertThat(client.ask("QUIT")).startsWith("221");
    assertThat(client.hungUp()).isTrue();
    await().untilAsserted(() -> assertThat(hop.commands).containsExactly("QUIT"));
  }

  @Test
  void nextHopHearsQuitWhenTheClientDrops() throws IOException {
    Peer client = client();
    client.ask("MAIL FROM:<>");
    client.close();
    await().untilAsserted(() -> assertThat(hop.commands).endsWith("MAIL FROM:<>", "QUIT"));
  }

  @Test
  void nextHopHearsNoQuitWhereItWouldBeText() throws IOException {
    client().begin().close();
    await().untilAsserted(() -> assertThat(hop.fragments).containsExactly(""));
  }

  @Test
  void nextHopDecidesOnMailWithoutHelo() throws IOException {
    start("received-header=true");
    Peer client = connect();
    client.reply();
    hop.on("MAIL", "503 say hello");
    assertThat(client.ask("MAIL FROM:<>")).isEqualTo("503 say hello");
    hop.asUsual("MAIL");
    assertThat(client.send(MESSAGE)).startsWith("250");
    assertThat(hop.commands).noneMatch(command -> command.contains("LO "));
    assertThat(hop.messages.get(0))
        .startsWith("Received: from [127.0.0.1] ([127.0.0.1])")
        .contains("with SMTP;")
        .endsWith(justified(MESSAGE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PIPELINING", "DSN"})
  void pipelinedCommandsAreAnsweredInOrder(String offered) throws IOException {
    hop.offer(offered);
    hop.on("RCPT TO:<nobody", "550 unknown");
    Peer client = client();
    client.write("RSET\r\nBOGUS\r\n" + BATCH);
    for (String code : List.of("250", "500", "250", "550", "250", "354")) {
      assertThat(client.reply()).startsWith(code);
    }
    client.write(NOTE + ".\r\n" + BATCH + MESSAGE + ".\r\nQUIT\r\n");
    for (String code : List.of("250", "250", "550", "250", "354", "250", "221")) {
      assertThat(client.reply()).startsWith(code);
    }
    assertThat(hop.messages).containsExactly(NOTE, justified(MESSAGE));
  }

  @Test
  void batchGoesToAPipeliningNextHopWithoutWaitingForReplies() throws IOException {
    hop.on("MAIL", relay -> relay.write("250 then came " + relay.line() + "\r\n250 ok\r\n"));
    Peer client = client();
    client.write("MAIL FROM:<a@example.org>\r\nRCPT TO:<b@example.net>\r\n");
    assertThat(client.reply()).isEqualTo("250 then came RCPT TO:<b@example.net>");
  }

  @Test
  void acceptanceComesOnlyAfterTheNextHops() throws Exception {
    CountDownLatch decided = new CountDownLatch(1);
    hop.on(
        ScriptedHop.FINAL_DOT,
        relay -> {
          decided.await();
          relay.write("452 on second thoughts, no\r\n");
        });
    Peer client = client().begin();
    client.write(MESSAGE + ".\r\n");
    await().until(() -> hop.messages.size() == 1);
    decided.countDown();
    assertThat(client.reply()).isEqualTo("452 on second thoughts, no");
  }

  @Test
  void nextHopsOwn421EndsTheSession() throws IOException {
    hop.on("RCPT TO:<nobody", "421 hop is closing");
    Peer client = client();
    client.write(BATCH);
    assertThat(client.reply()).startsWith("250");
    assertThat(client.reply()).isEqualTo("421 hop is closing");
    assertThat(client.hungUp()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"250 fine", "334 what", "hello", "354-a\r\n250 b", "35"})
  void replyToDataThatIsOutOfStepIsNeverASuccess(String reply) throws IOException {
    hop.on("DATA", reply);
    Peer client = client();
    client.ask("MAIL FROM:<a@example.org>");
    client.ask("RCPT TO:<b@example.net>");
    assertThat(client.ask("DATA")).startsWith("421 4.4.2");
  }

  @Test
  void acceptanceGivenBeforeTheMessageDoesNotCount() throws IOException {
    hop.on("DATA", "354 go on\r\n250 queued");
    assertThat(client().send(NOTE)).startsWith("421 4.4.2");
  }

  @Test
  void nextHopThatRefusesPartWayIsHeardAndTheSessionGoesOn() throws IOException {
    hop.on(
        "DATA",
        relay -> {
          relay.write("354 go on\r\n552 5.3.4 too much\r\n");
          relay.close();
        });
    Peer client = client("max-message-size=1KiB");
    assertThat(client.send(proseOf(1_000_000))).isEqualTo("552 5.3.4 too much");
    hop.asUsual("DATA");
    assertThat(client.send(NOTE)).startsWith("250");
    assertThat(hop.messages).containsExactly(NOTE);
  }

  @Test
  void silentNextHopTimesOut() throws IOException {
    Peer client = client("next-hop-timeout=2s");
    hop.on("NOOP", relay -> {});
    assertThat(client.ask("NOOP")).startsWith("421 4.4.2");
    assertThat(log()).contains("timed out");
  }

  @Test
  void commandsMayEndInABareLineFeedButGoOnWithCrlf() throws IOException {
    Peer client = client();
    client.write("NOOP one\nXCLIENT ADDR=192.0.2.1\n");
    assertThat(client.reply()).startsWith("250");
    assertThat(client.reply()).startsWith("550");
    assertThat(hop.commands).containsExactly("EHLO client.test", "NOOP one");
  }
}
