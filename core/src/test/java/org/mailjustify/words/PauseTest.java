package org.mailjustify.words;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PauseTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "done. Then",
        "it. We",
        "no. The",
        "why? Because",
        "now! (Or",
        "“stop.” She",
        "PDF. It",
        "png. It",
        "MHz. It",
        "example.org. It",
        "2026. The",
        "late. 12",
        "well... Then",
        "пора. Мы",
        "끝났다. 다음",
        ":-) Then"
      })
  void aSentenceEnds(String pair) {
    assertThat(between(pair)).isEqualTo(Pause.SENTENCE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Dr. Example",
        "Mrs. Example",
        "(Prof. Example",
        "J. Example",
        "É. Exemple",
        "J.R. Example",
        "e.g. Monday",
        "U.S. Mail",
        "Ph.D. Day",
        "etc. Then",
        "vs. Eastfield",
        "No. 5",
        "bzw. Montag",
        "3. März",
        "ул. Садовая"
      })
  void anAbbreviationOrAnInitialEndsNone(String pair) {
    assertThat(between(pair)).isEqualTo(Pause.CLIPPED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beans, peas",
        "beans; peas",
        "why? because",
        "these: Peas",
        "\"beans,\" she",
        "نعم، لا"
      })
  void aClauseEnds(String pair) {
    assertThat(between(pair)).isEqualTo(Pause.CLAUSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"beans and", "BEANS And", "(beans) and", "misc. beans", "done. :-)"})
  void aSentenceRunsOn(String pair) {
    assertThat(between(pair)).isEqualTo(Pause.WORD);
  }

  private static Pause between(String pair) {
    byte[] text = pair.getBytes(UTF_8);
    Words words = new Words();
    words.reset(text);
    words.readLine(0, text.length);
    return Pause.after(words, 0);
  }
}
