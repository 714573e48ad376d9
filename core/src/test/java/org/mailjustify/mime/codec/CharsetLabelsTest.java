package org.mailjustify.mime.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class CharsetLabelsTest {
  @Test
  void afterAnUnknownLabelEveryKnownOneIsStillFound() {
    assertThat(CharsetLabels.candidates("x-garden")).isEmpty();

    for (Charset charset : Charset.availableCharsets().values()) {
      if (charset.canEncode()) {
        assertThat(CharsetLabels.candidates(charset.name())).as(charset.name()).isNotEmpty();
        assertThat(charset.aliases()).noneMatch(alias -> CharsetLabels.candidates(alias).isEmpty());
      }
    }
  }
}
