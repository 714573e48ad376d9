package org.mailjustify.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpamFiltersTest {
  @ParameterizedTest
  @ValueSource(chars = {'1', '3', 'L', 'M'})
  void aWalletsAddressHasOneOfFourFirstCharacters(char first) {
    assertThat(SpamFilters.watchAllOf("Pay to " + first + "ExampLeAddressForTheGarden4xYzAb."))
        .isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Lebensmittelkennzeichnungsverordnung", "Mehrwertsteuererstattungsantrag"})
  void aLongGermanWordIsNone(String word) {
    assertThat(SpamFilters.watchAllOf("Die " + word + " gilt.")).isFalse();
  }
}
