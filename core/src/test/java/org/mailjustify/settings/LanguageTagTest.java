package org.mailjustify.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTagTest {
  @ParameterizedTest
  @CsvSource({
    "AUTO, auto",
    "DE, de",
    "pt-BR, pt-BR",
    "es-419, es-419",
    "zh-Hant-TW, zh-Hant-TW",
    "de-CH-1996, de-CH-1996",
    "gsw, gsw",
    "zh-yue, zh-yue",
    "zh-yue-HK, zh-yue-HK",
    "en-x-house, en-x-house"
  })
  void aTagIsRead(String written, String read) {
    assertThat(Settings.LANGUAGE.parse(written)).isEqualTo(read);
  }

  @Test
  void aLanguageWithTwoLettersHasNoTagOfThree() {
    assertThat(Locale.getISOLanguages())
        .extracting(two -> LanguageTag.parse(new Locale(two).getISO3Language()))
        .containsOnly(Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "german", "de_DE", "dk", "ger", "en-usa", "de-", "de, en", "en\"><b", "\u212ao"
      })
  void anythingElseIsAMistake(String written) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Settings.LANGUAGE.parse(written))
        .withMessageStartingWith("language must be auto or a BCP 47 tag");
  }
}
