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

  @ParameterizedTest
  @CsvSource({
    "Subject: Pump, SUBJECT",
    "*From:* Kim, AUTHOR",
    "From:kim@example.org, AUTHOR",
    "De : Kim, AUTHOR",
    "发件人：Kim, AUTHOR",
    "Subject, SUBJECT",
    "Day 2: Dig, UNKNOWN",
    "Time of arrival: noon, UNKNOWN",
    "depth: 4 m, UNKNOWN",
    "Two options:, NONE",
    "of the pump: it leaks, NONE",
    "'Well, look: it leaks', NONE",
    "'\"To:\" is a field', NONE",
    "[ 658.67] OF: overlay, NONE",
    "https://example.org/, NONE",
    "At 10:30 it stopped, NONE"
  })
  void aLabelIsAFewWordsAndAColon(String line, Label label) {
    assertThat(lineOf(line).label()).isEqualTo(label);
  }

  @ParameterizedTest
  @CsvSource({
    "4 May 2026, true, false",
    "4/5/26 9:40, true, true",
    "04.05.2026, true, false",
    "4.5.2026 klo 9.40, true, true",
    "2026年5月4日 9時40分, true, true",
    "۴ مهٔ ۱۴۰۵ ساعت ۹:۴۰, true, true",
    "à 9h40, false, true",
    "Room 4711, false, false",
    "Order 120260, false, false",
    "a scale of 1:100, false, false"
  })
  void datesAndTimesAreKnownByTheirFigures(String line, boolean date, boolean time) {
    DatesAndAddresses found = lineOf(line).datesAndAddresses();
    assertThat(found.date()).isEqualTo(date);
    assertThat(found.time()).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({
    "Kim <kim@example.org>, true, true",
    "Kim [mailto:kim@example.org], true, true",
    "Kim <kim at example.org>, true, true",
    "kim@example.org, true, false",
    "kim@example.org<mailto:kim@example.org>, true, false",
    "<https://example.org/@kim>, false, false",
    "4 pumps @ 20 (seeds@2x), false, false"
  })
  void aMailAddressIsOneThatCouldBeLinked(String line, boolean address, boolean mailbox) {
    DatesAndAddresses found = lineOf(line).datesAndAddresses();
    assertThat(found.address()).isEqualTo(address);
    assertThat(found.mailbox()).isEqualTo(mailbox);
  }

  @ParameterizedTest
  @CsvSource({
    "'depth = pump.read(well_id);', true",
    "'cp seed_list.txt /srv/garden/', true",
    "'The list of all the seeds is in seed_list.txt now.', false"
  })
  void codeHasFewPlainWords(String line, boolean code) {
    assertThat(lineOf(line).tally().isCode()).isEqualTo(code);
  }

  private static TextLine lineOf(String line) {
    return Section.ofOneLine(Bytes.utf8(line), 0, TextOptions.of(Settings.DEFAULTS));
  }
}
