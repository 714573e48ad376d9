package org.mailjustify.settings;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class GlobTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithARegularExpression(
      @ForAll @Chars({'a', 'B', '.', '*', '?'}) @StringLength(max = 5) String glob,
      @ForAll @Chars({'A', 'b', '.', '*'}) @StringLength(max = 5) String address) {
    String expression = "(?i)" + glob.replace(".", "\\.").replace("?", ".").replace("*", ".*");

    assertThat(new Glob(glob).matches(address)).isEqualTo(address.matches(expression));
  }

  @Test
  void endsWhereBacktrackingWouldNot() {
    assertThat(new Glob("*a".repeat(30) + "b").matches("a".repeat(10_000))).isFalse();
  }
}
