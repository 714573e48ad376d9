package org.mailjustify.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.typeset.RuleTrace;

/** An example for each rule, whose last line it must decide. */
class ShapeRuleTest {
  @ParameterizedTest
  @EnumSource
  void decidesItsExample(ShapeRule rule) {
    String example = exampleOf(rule);

    assertThat(Findings.in(example))
        .contains(new RuleTrace((int) example.lines().count(), Finding.Matter.KIND, rule));
  }

  private static String exampleOf(ShapeRule rule) {
    return switch (rule) {
      case REST_OF_QUOTE ->
          "> The roof of the reading room was mended last week, and so we can\nall";
      case RULE -> "===== Minutes =====";
      case FOREIGN_QUOTE -> "KE> Is the roof mended?";
      case HEADER_NAME -> "Subject: The roof";
      case LOG_ENTRY -> "09:14:07 pump started";
      case STATEMENT -> "$ gardenctl restore";
      case WIDE_GAPS -> "beans\t4";
      case PADDED -> "\u00a0\u00a0beans";
    };
  }
}
