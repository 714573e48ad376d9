package org.mailjustify.smtp.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Any bytes, cut into any pieces, read as a message, as commands, as replies and as a PROXY header.
 * With JAZZER_FUZZ=1 this fuzzes; otherwise it runs the seeds.
 */
class ReadersFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of(
            ".\r\n",
            "Received: x\r\n\r\n..\r\na\n.\nb\r.\r\r\n.\n\r\n.\r\nQUIT\r\n",
            "EHLO a\r\nMAIL FROM:<\"a\\\"b\"@c> SIZE=12\r\nRCPT TO:<@x:y@z>\nAUTH PLAIN\r\n",
            "PROXY TCP6 2001:db8::1 ::1 4000 25\r\n",
            "\r\n\r\n\0\r\nQUIT\n!\021\0\014abcdefghijkl",
            "250-a\r\n250-SIZE 99999999999999999999\r\n250-AUTH=LOGIN X\r\n250\r\n")
        .map(seed -> seed.getBytes(ISO_8859_1));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "10m")
  void readers(byte[] bytes) throws IOException {
    if (bytes == null) {
      return;
    }
    for (int piece : new int[] {1, 3, Integer.MAX_VALUE}) {
      checkMessage(bytes, piece);
      checkCommands(bytes, piece);
    }
    checkReplies(bytes);
    checkProxyHeader(bytes);
  }

  @Test
  void everyMixOfDotsAndLineEnds() throws IOException {
    Random random = new Random(5321);
    String[] atoms = {".", "\r", "\n", "\r\n", "a"};
    for (int i = 0; i < 2000; i++) {
      StringBuilder wire = new StringBuilder();
      random.ints(random.nextInt(12), 0, atoms.length).forEach(atom -> wire.append(atoms[atom]));
      checkMessage((wire + "\r\n.\r\nQUIT\r\n").getBytes(ISO_8859_1), 1 + random.nextInt(20));
    }
  }

  @Test
  void linesThatEndAtTheEdgeOfABuffer() throws IOException {
    for (int edge : new int[] {SmtpReader.LONGEST_LINE, 16_384}) {
      for (int length = edge - 6; length <= edge + 3; length++) {
        byte[] bytes = ("x".repeat(length) + "\n.\r\n.\r\nQUIT\r\n").getBytes(ISO_8859_1);
        checkMessage(bytes, Integer.MAX_VALUE);
        checkCommands(bytes, Integer.MAX_VALUE);
      }
    }
  }

  /** Holds the streaming reader and writer to a plain statement of the rules. */
  private static void checkMessage(byte[] bytes, int piece) throws IOException {
    String wire = "\r\n" + new String(bytes, ISO_8859_1);
    int end = wire.indexOf("\r\n.\r\n");
    SmtpReader input = input(bytes, piece);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    if (end < 0) {
      assertThatExceptionOfType(EOFException.class).isThrownBy(() -> input.message(text::write));
      return;
    }
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    SmtpWriter output = new SmtpWriter(sent::write);
    input.message(
        (part, offset, length) -> {
          text.write(part, offset, length);
          output.write(part, offset, length);
        });
    output.endMessage();
    output.flush();

    String expected =
        wire.substring(0, end + 2)
            .replaceAll("(?<=\r\n)\\.(?![\r\n])|(?<=[^\r]\n)\\.(?=\\.)", "")
            .replaceAll("(?<!\r)\n|\r(?=\\.)", "\r\n");
    assertThat("\r\n" + text.toString(ISO_8859_1)).isEqualTo(expected);
    assertThat("\r\n" + sent.toString(ISO_8859_1))
        .isEqualTo(expected.replace("\r\n.", "\r\n..") + ".\r\n")
        .doesNotContainPattern("[\r\n]\\.[\r\n](?!\n\\z)");
    assertThat(ReceivedHeader.count(text.toByteArray())).isBetween(0, text.size() / 9);
  }

  private static void checkCommands(byte[] bytes, int piece) throws IOException {
    SmtpReader input = input(bytes, piece);
    String[] lines = new String(bytes, ISO_8859_1).split("\n", -1);
    for (int i = 0; i < lines.length - 1; i++) {
      String line = input.line();
      String whole = lines[i].replaceFirst("\r\\z", "");
      assertThat(line)
          .isEqualTo(whole.substring(0, Math.min(whole.length(), SmtpReader.LONGEST_LINE + 1)));
      SmtpCommand command = SmtpCommand.parse(line);
      if (command.verb() != SmtpCommand.Verb.UNKNOWN && command.fault().isEmpty()) {
        assertThat(command.line() + command.address()).doesNotContain("\r", "\n", "\0");
        assertThat(command.declaredSize()).isNotNegative();
        byte[] trace =
            ReceivedHeader.header(
                command.argument(), InetAddress.getLoopbackAddress(), "h", "SMTP");
        assertThat(new String(trace, ISO_8859_1)).matches("[ -~]+\r\n(\t[ -~]+\r\n){2}");
      }
    }
    assertThatExceptionOfType(EOFException.class).isThrownBy(input::line);
  }

  private static void checkReplies(byte[] bytes) throws IOException {
    Reply reply;
    try {
      reply = Reply.read(input(bytes, Integer.MAX_VALUE));
    } catch (ProtocolException | EOFException refused) {
      return;
    }
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    SmtpWriter output = new SmtpWriter(sent::write);
    reply.writeTo(output);
    output.flush();
    assertThat(sent.toString(ISO_8859_1))
        .matches("([2-5]\\d\\d-[^\r\n]*\r\n)*+[2-5]\\d\\d [^\r\n]*\r\n");
    assertThat(reply.queueId().orElse("none")).isNotEmpty().doesNotContain(" ");
    assertThat(Extensions.of(reply).offer(true, true, false))
        .allMatch(
            line ->
                line.matches(
                    "(?s)(PIPELINING|SIZE|8BITMIME|SMTPUTF8|DSN|ENHANCEDSTATUSCODES|XFORWARD|AUTH)( .*)?"));
  }

  private static void checkProxyHeader(byte[] bytes) throws IOException {
    assertThat(proxiedClient(bytes, 1)).isEqualTo(proxiedClient(bytes, Integer.MAX_VALUE));
  }

  private static String proxiedClient(byte[] bytes, int piece) throws IOException {
    try {
      return ProxyHeader.read(input(bytes, piece)).toString();
    } catch (ProtocolException | EOFException refused) {
      return refused.getMessage();
    }
  }

  private static SmtpReader input(byte[] bytes, int piece) {
    ByteArrayInputStream stream = new ByteArrayInputStream(bytes);
    return new SmtpReader(
        (into, offset, length) -> stream.read(into, offset, Math.min(length, piece)));
  }
}
