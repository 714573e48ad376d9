package org.mailjustify.thunderbird;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.thunderbird.Thunderbird.soon;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the host does, the mail leaves as typed and the writer is told. */
class HostFailuresIT extends InThunderbird {
  private static final String REMEDY = "mailjustify thunderbird install";

  static Stream<Arguments> hosts() {
    return Stream.of(
        Arguments.of("exit 3", "stopped without"),
        Arguments.of(replying("Hello"), "stopped without"),
        Arguments.of(replying("null"), "made no sense"),
        Arguments.of(replying("{'version':'1','why':'','text':'Other words'}"), "made no sense"),
        Arguments.of("printf '" + prefix((1 << 20) + 1) + "'; exec sleep 60", "made no sense"));
  }

  @ParameterizedTest
  @MethodSource("hosts")
  void aBrokenHost(String script, String why) throws Exception {
    thunderbird.replaceHost(script);

    sendsAsTyped(PROSE, why, REMEDY);
  }

  @Test
  void aMissingHost() throws Exception {
    thunderbird.unregisterHost();

    sendsAsTyped(PROSE, "not set up", REMEDY);
  }

  @Test
  void aSilentHostIsAlsoEnded() throws Exception {
    thunderbird.replaceHost("exec sleep 600");

    sendsAsTyped(PROSE, "did not answer in time", REMEDY);

    soon().until(() -> thunderbird.hosts().isEmpty());
  }

  @Test
  void aHostThatChangesMoreThanStylesInHtml() throws Exception {
    thunderbird.replaceHost(replying("{'version':'1','why':'','text':'<p>Other words</p>'}"));
    thunderbird.call("open", "New", true, "");
    thunderbird.call("type", PROSE);

    assertThat(unflowed(sentText())).isEqualTo(PROSE);
    assertThat(thunderbird.notifications()).contains("made no sense");
  }

  @Test
  void aTextTooLargeForAReply() throws Exception {
    thunderbird.keepHost();
    String filler = ("x".repeat(900) + "\n").repeat(1200);

    sendsAsTyped(PROSE + "\n\n" + filler.strip(), "too long", "attachment");
  }

  @Test
  void aHostThatDiedIsStartedAgainAndEndsWithTheLastComposer() throws Exception {
    thunderbird.keepHost();
    thunderbird.hosts().forEach(ProcessHandle::destroyForcibly);
    soon().until(() -> thunderbird.hosts().isEmpty());

    thunderbird.write(PROSE);

    assertThat(sentText()).isEqualTo(AT_72);
    assertThat(thunderbird.hosts()).hasSize(1);
    thunderbird.releaseHost();
  }

  private static void sendsAsTyped(String text, String why, String remedy) throws Exception {
    thunderbird.call("open", "New", false, "");
    thunderbird.call("type", text);

    assertThat(unflowed(sentText())).isEqualTo(text);
    assertThat(thunderbird.notifications()).hasLineCount(1).contains("as you typed", why, remedy);
  }

  /** A host that gives one reply to every question. */
  private static String replying(String json) {
    return """
        while n=$(head -c 4 | od -An -tu4) && [ -n "$n" ]; do
          head -c $n >/dev/null; printf '%s%s'
        done"""
        .formatted(prefix(json.length()), json.replace('\'', '"'));
  }

  private static String prefix(int length) {
    byte[] bytes = ByteBuffer.allocate(4).order(ByteOrder.nativeOrder()).putInt(length).array();
    return "\\%03o\\%03o\\%03o\\%03o".formatted(bytes[0], bytes[1], bytes[2], bytes[3]);
  }
}
