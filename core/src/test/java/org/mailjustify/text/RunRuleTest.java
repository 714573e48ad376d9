package org.mailjustify.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.typeset.RuleTrace;

/** An example for each rule, which it must keep. */
class RunRuleTest {
  @ParameterizedTest
  @EnumSource
  void keepsItsExample(RunRule rule) {
    assertThat(Findings.in(exampleOf(rule))).contains(new RuleTrace(1, Finding.Matter.KIND, rule));
  }

  private static String exampleOf(RunRule rule) {
    return switch (rule) {
      case CONTROLS -> "The bell\u0007 rings at nine.";
      case NO_SPACES -> "図書館は金曜日に早く閉まります。";
      case COLUMNS ->
          """
          beans of the climbing kind   are sown in the bed by the north wall
          peas of the very early kind  are sown in the bed by the south gate
          """;
      case LEAD_IN -> "On 3 March 2026, Kim Example wrote:";
      case PROGRAM_PREFIX -> "gardenctl: no such bed";
      case ERROR_MESSAGE -> "Cannot open the bed at garden/beds/north.pl line 12 of the plan";
      case UNSUBSCRIBE -> "To unsubscribe, write to leave@example.org today.";
      case CAPTIONED_LINK -> "The plan https://example.org/plan";
      case FORMAL_WORDS -> "beds.each(water) unless rain?";
      case FEW_SMALL_WORDS ->
          "Kim Example, Robin Sample, North Field Garden Society, Eastfield Town Council";
      case SPLIT_WORD ->
          """
          The roof of the reading room was mended last week, and so the commit-
          tee can meet there again.
          """;
      case LINES_OF_VERSE ->
          """
          the rain comes down,
          the beans go up,
          and I sit still
          """;
    };
  }
}
