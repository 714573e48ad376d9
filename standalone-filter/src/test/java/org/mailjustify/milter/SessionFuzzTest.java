package org.mailjustify.milter;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.milter.MailServer.int32;
import static org.mailjustify.milter.MailServer.packet;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;
import org.mailjustify.Justifier;
import org.mailjustify.server.Filter;
import org.mailjustify.server.Observer;
import org.mailjustify.settings.Settings;

/** Fuzzes with {@code JAZZER_FUZZ=1}. Otherwise it replays the seeds and any findings. */
class SessionFuzzTest {
  private static final Filter FILTER = new Filter(Justifier.of(Settings.DEFAULTS), Observer.NONE);

  static Stream<byte[]> conversations() {
    String message =
        packet('C', "host\0" + "6\0\1IPv6:::1\0")
            + packet('D', "M{auth_authen}\0ann\0")
            + packet('M', "<ann@example.org>\0")
            + packet('R', "<bob@example.net>\0")
            + packet('L', "Lines\0 1\n \0")
            + packet('B', MilterTest.PROSE)
            + packet('D', "Ei\0ABC\0{message_size_limit}\0" + "99999\0")
            + packet('E', "")
            + packet('A', "");
    return Stream.of(
            packet('O', int32(6) + int32(0x1ff) + int32(0x1fffff)) + message + message,
            packet('O', int32(2) + int32(0x3f) + int32(0)) + message + packet('Q', ""))
        .map(conversation -> conversation.getBytes(ISO_8859_1));
  }

  @MethodSource("conversations")
  @FuzzTest(maxDuration = "10m")
  void saysOnlyWholeRepliesAndNeverRefusesMail(byte[] input) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try (MilterSession session =
        new MilterSession(
            new ByteArrayInputStream(input), output, FILTER, InetAddress::isLoopbackAddress)) {
      for (int steps = 0; session.step(); steps++) {
        assertThat(steps).isLessThan(input.length);
      }
    } catch (ProtocolException | EOFException e) {
      // The two ways in which bad input may end a session.
    }

    StringBuilder replies = new StringBuilder();
    for (ByteBuffer said = ByteBuffer.wrap(output.toByteArray()); said.hasRemaining(); ) {
      int length = said.getInt();
      assertThat(length).isBetween(1, 1 + 65_535);
      replies.append((char) said.get()).append(' ');
      said.position(said.position() + length - 1);
    }
    // Edits come as headers, then the body, then "continue".
    assertThat(replies).matches("(?:O |c |(?:[hm] )*+(?:b )++c )*+");
  }
}
