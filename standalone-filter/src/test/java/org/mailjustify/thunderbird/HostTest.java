package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.settings.Settings;

/** Frames and their JSON. */
class HostTest {
  private static final String QUESTION =
      "{'type':'plain','width':28,'later':{'text':[1]},'wrap':null,"
          + "'text':'This is the exämple you are actually considering.'}";
  private static final String ANSWER =
      "{'version':'1','why':'The text was justified.',"
          + "'text':'This  is  the  exämple   you\\nare  actually   considering.'}";

  @Test
  void answersEachQuestionInTurn() throws IOException {
    assertThat(replies(frame(QUESTION), frame("{'type':'html','text':''}"), frame(QUESTION)))
        .hasSize(3)
        .startsWith(ANSWER)
        .endsWith(ANSWER)
        .element(1)
        .asString()
        .doesNotContain("'text'", "'error'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "secret",
        "['secret']",
        "{'text':'secret'",
        "{'type':'plain'}",
        "{'type':'rich','text':'secret'}",
        "{'type':'plain','text':'secret \\ud800'}",
        "{'type':'plain','text':'secret','width':0}",
        "{'type':'plain','text':'secret','wrap':-1}",
        "{'type':'plain','text':'secret','style':'gothic'}"
      })
  void aBadQuestionIsRefusedUnquotedAndTheNextIsAnswered(String question) throws IOException {
    List<String> replies = replies(frame(question), frame(QUESTION));

    assertThat(replies).hasSize(2).endsWith(ANSWER);
    assertThat(replies.get(0)).contains("'error':'bad-request'").doesNotContain("secret");
  }

  @Test
  void aFrameOverTheLimitIsPassedOver() throws IOException {
    List<String> replies =
        replies(frame(QUESTION + " ".repeat(Host.LARGEST_QUESTION)), frame(QUESTION));

    assertThat(replies).hasSize(2).endsWith(ANSWER);
    assertThat(replies.get(0)).contains("'error':'too-large'");
  }

  @Test
  void theLargestReplyIsExactlyWhatThunderbirdTakes() throws IOException {
    int room = 1_048_576 - ANSWER.getBytes(UTF_8).length - "\\n\\n".length();
    String longer = QUESTION.replace("considering.", "considering.\\n\\n%s");

    assertThat(replies(frame(longer.formatted("x".repeat(room)))).get(0).getBytes(UTF_8))
        .hasSize(1_048_576);
    assertThat(replies(frame(longer.formatted("x".repeat(room + 1)))).get(0))
        .contains("'error':'too-large'");
  }

  @Test
  void inputThatEndsInsideAFrameIsAnError() {
    for (byte[] input :
        List.of(new byte[2], Arrays.copyOf(frame(QUESTION), 20), new byte[] {-1, -1, -1, -1})) {
      assertThatThrownBy(() -> replies(input)).isInstanceOf(EOFException.class);
    }
  }

  private static byte[] frame(String json) {
    byte[] bytes = json.replace('\'', '"').getBytes(UTF_8);
    ByteBuffer frame = ByteBuffer.allocate(4 + bytes.length).order(ByteOrder.nativeOrder());
    return frame.putInt(bytes.length).put(bytes).array();
  }

  private static List<String> replies(byte[]... frames) throws IOException {
    ByteArrayOutputStream in = new ByteArrayOutputStream();
    Arrays.stream(frames).forEach(in::writeBytes);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Host.of("1", Settings.DEFAULTS).serve(new ByteArrayInputStream(in.toByteArray()), out);
    ByteBuffer written = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.nativeOrder());
    List<String> replies = new ArrayList<>();
    while (written.hasRemaining()) {
      byte[] reply = new byte[written.getInt()];
      written.get(reply);
      replies.add(new String(reply, UTF_8).replace('"', '\''));
    }
    return replies;
  }
}
