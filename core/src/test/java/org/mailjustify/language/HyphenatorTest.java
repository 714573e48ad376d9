package org.mailjustify.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HyphenatorTest {
  @ParameterizedTest
  @CsvSource({
    "en-US, (hyphen·ation)",
    "en-US, knowl·edge",
    "en-latn-us-x-mine, knowl·edge",
    "en-US, asso·ciate",
    "en-GB, know·ledge",
    "en-GB, some·thing",
    "en, know·ledge",
    "de, Da·ten·schutz·er·klä·rung",
    "de, Kun·den·an·fra·ge",
    "fr, cha·peau",
    "pt, se·guin·te",
    "pt, hard·ware",
    "en, well-inten·tioned",
    "en, presents",
    "de, Öff·nungs·zei·ten",
    "de-AT, Stra·ßen·bahn",
    "fr, l’ad·mi·nis·tra·tion",
    "es, ¿bi·blio·te·ca?",
    "it, bi·blio·te·ca",
    "nl, ver·ga·de·ring",
    "pt-BR, in·for·ma·ção"
  })
  void wordsBreakBetweenSyllables(String tag, String marked) {
    assertThat(Hyphenator.of(tag).orElseThrow().hyphenate(marked.replace("·", "")))
        .isEqualTo(marked.replace('·', Hyphenator.SOFT_HYPHEN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Passwords", "unexpired", "prescription", "pharmacy", "Bitcoin", "table"})
  void shortWordsAndThoseThatSpamFiltersWatchStayWhole(String word) {
    assertThat(Hyphenator.EN.hyphenate(word)).isEqualTo(word);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.org",
        "kim@orchard",
        "garden/orchard",
        "pruneTrees",
        "UNESCO",
        "apple_trees",
        "--verbose",
        "orchard2",
        "`orchard`",
        "prune(trees)",
        "or\u00adchards"
      })
  void whatMayBeCopiedOrIsHyphenatedAlreadyIsNoPlainWord(String word) {
    assertThat(Hyphenator.isPlainWord(word, 0, word.length())).isFalse();
  }

  @Test
  void aLanguageWithoutPatternsHasNoHyphenator() {
    assertThat(Hyphenator.of("fi")).isEmpty();
  }

  @Test
  void aBitcoinAddressRulesOutAllSoftHyphens() {
    assertThat(SpamFilters.watchAllOf("Pay to 1ExampLeAddressForTheGarden4xYzAb.")).isTrue();
    assertThat(SpamFilters.watchAllOf("Rindfleischetikettierungsverordnung")).isFalse();
  }
}
