package org.mailjustify.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.typeset.Typesetter;

class ColumnsTest {
  @ParameterizedTest
  @CsvSource({
    "東京駅, 6",
    "👨‍👩‍👧‍👦, 2",
    "e\u0301, 1",
    "👍🏽, 2",
    "🇩🇪, 2",
    "❤️, 2",
    "1️⃣, 2",
    "(👩‍🌾), 4",
    "정원, 4",
    "\u1112\u1161\u11ab, 2",
    "שלום\u200f, 4",
    "soft\u00adly, 6",
    "25\u00a0kg, 5"
  })
  void measuresTerminalColumns(String word, int columns) {
    assertThat(Typesetter.columns(word)).isEqualTo(columns);
  }

  @Test
  void theCommonAlphabetsAgreeWithIcu() {
    assertThat(IntStream.range(0, 0x10000).filter(c -> Columns.ofCommon(c) > 0))
        .hasSizeGreaterThan(11_000)
        .allMatch(c -> Columns.ofCommon(c) == Graphemes.byCluster(Character.toString(c)));
  }

  @Property(seed = "29", tries = 500)
  void theShortCutsAgreeWithClusters(
      @ForAll
          @StringLength(max = 8)
          @Chars({'a', '1', 'é', 'ж', '정', '東', '❤', '\u0301', '\u200d', '\ufe0f', '\u11ab'})
          String word) {
    assertThat(Typesetter.columns(word)).isEqualTo(Graphemes.byCluster(word));
  }
}
