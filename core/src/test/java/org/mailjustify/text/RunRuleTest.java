package org.mailjustify.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.typeset.RuleTrace;

/** Examples for each rule, which it must keep. */
class RunRuleTest {
  @ParameterizedTest
  @EnumSource
  void keepsItsExamples(RunRule rule) {
    assertThat(examplesOf(rule))
        .isNotEmpty()
        .allSatisfy(
            example ->
                assertThat(Findings.in(example))
                    .contains(new RuleTrace(1, Finding.Matter.KIND, rule)));
  }

  private static List<String> examplesOf(RunRule rule) {
    return switch (rule) {
      case CONTROLS -> List.of("The bell\u0007 rings at nine.");
      case NO_SPACES -> List.of("図書館は金曜日に早く閉まります。");
      case COLUMNS ->
          List.of(
              "beans of the climbing kind   are sown in the bed by the north wall\npeas of the very early kind  are sown in the bed by the south gate");
      case LEAD_IN ->
          List.of(
              "On 3 March 2026, Kim Example wrote:",
              "W dniu 3.03.2026 lista o ogrodzie pisze:",
              "On Tuesday the keeper of the list wrote:\n> Who has the key?",
              "Quoting the keeper of the list (2026-03-03 10:15)\n> Who has the key?");
      case PROGRAM_PREFIX -> List.of("gardenctl: no such bed");
      case ERROR_MESSAGE ->
          List.of(
              "Cannot open the bed at garden/beds/north.pl line 12 of the plan",
              "Error response from pump: the tank is empty");
      case UNSUBSCRIBE -> List.of("To unsubscribe, write to leave@example.org today.");
      case CAPTIONED_LINK -> List.of("The plan https://example.org/plan");
      case FORMAL_WORDS -> List.of("beds.each(water) unless rain?");
      case FIGURES -> List.of("PROBE 10.0.0.2 (10.0.0.2) from 10.0.0.1 with 64 bytes sent.");
      case DOUBLE_DASH -> List.of("-- Looking for the pump - not found");
      case SALUTATION ->
          List.of(
              "Dear members of the allotment committee and all the friends of the north field,");
      case FEW_SMALL_WORDS ->
          List.of("Kim Example, Robin Sample, North Field Garden Society, Eastfield Town Council");
      case SPLIT_WORD ->
          List.of(
              "The roof of the reading room was mended last week, and so the commit-\ntee can meet there again.");
      case UNPUNCTUATED ->
          List.of(
              "oiled the hinges of the side door and gave out three of the new keys\nswept the leaves from the corridor and from the room behind the stage");
      case LINES_OF_VERSE -> List.of("the rain comes down,\nthe beans go up,\nand I sit still.");
    };
  }
}
