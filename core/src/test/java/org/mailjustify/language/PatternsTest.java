package org.mailjustify.language;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Timeout.ThreadMode.SEPARATE_THREAD;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PatternsTest {
  @Test
  void bothListsAreReadWithoutTheirComments() {
    Patterns patterns =
        new Patterns(
            """
            % \\patterns{c3d} is how a list looks
            \\patterns{%
            a1b % b1c }
            .d2a}
            \\hyphenation{ab-ab}""");

    assertThat(patterns.levelsIn("dabcd")).containsExactly(0, 0, 2, 1, 0, 0, 0, 0);
    assertThat(patterns.levelsIn("abab")).containsExactly(0, 0, 0, 1, 0, 0, 0);
  }

  @Test
  @Timeout(value = 30, threadMode = SEPARATE_THREAD)
  void morePatternsThanFitAreRefused() {
    String list =
        IntStream.range(0, 300 * 300)
            .mapToObj(i -> (char) ('一' + i / 300) + "1" + (char) ('一' + i % 300))
            .collect(joining(" ", "\\patterns{", "}"));

    assertThatIllegalArgumentException().isThrownBy(() -> new Patterns(list));
  }
}
