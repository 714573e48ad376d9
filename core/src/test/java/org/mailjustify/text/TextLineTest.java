package org.mailjustify.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.settings.Settings;

/** The ideas that several layers share, each of which has its one definition in the line. */
class TextLineTest {
  @ParameterizedTest
  @CsvSource({
    "-----, true",
    "=-=-=-=-=, true",
    "+----+----+, true",
    "--- --- ---, true",
    "........., true",
    "..., false",
    "--, false",
    "---Kim, false",
    "***important***, false",
    "=== Minutes ===, false"
  })
  void aRuledLineHasOnlyMarks(String line, boolean ruled) {
    assertThat(lineOf(line).isRuledLine()).isEqualTo(ruled);
  }

  @ParameterizedTest
  @CsvSource({
    "'  > It leaks.', true",
    "'| It leaks.', true",
    "'KE> It leaks.', true",
    "': It leaks.', true",
    "'# It leaks.', true",
    "'<b> It leaks.', false",
    "':-) It leaks.', false",
    "'#4 leaks.', false"
  })
  void someQuotesHaveOtherMarks(String line, boolean quoted) {
    assertThat(lineOf(line).hasForeignQuoteMark()).isEqualTo(quoted);
  }

  private static TextLine lineOf(String line) {
    return Section.ofOneLine(Bytes.utf8(line), 0, TextOptions.of(Settings.DEFAULTS));
  }
}
