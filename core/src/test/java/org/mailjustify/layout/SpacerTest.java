package org.mailjustify.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpacerTest {
  @Test
  void wideGapsLieEvenlyAlongTheRow() {
    assertThat(gaps(like(12, 4, 60, word -> 0).get(0))).isEqualTo("11111211111");
    assertThat(gaps(like(12, 4, 61, word -> 0).get(0))).isEqualTo("11211111211");
    assertThat(gaps(like(12, 4, 62, word -> 0).get(0))).isEqualTo("12111211121");
  }

  @Test
  void theOthersMakeWayForAGapWithAClaim() {
    assertThat(gaps(like(12, 4, 61, word -> word == 11 ? 1 : 0).get(0))).isEqualTo("11211111112");
  }

  @Test
  void noWideGapStandsUnderAnother() {
    List<Row> rows = like(60, 4, 62, word -> 0);

    assertThat(rows).hasSize(5);
    for (int row = 1; row < rows.size(); row++) {
      String above = gaps(rows.get(row - 1));
      String below = gaps(rows.get(row));
      assertThat(IntStream.range(0, 11))
          .noneMatch(gap -> above.charAt(gap) == '2' && below.charAt(gap) == '2');
    }
  }

  @Property(seed = "1455", tries = 3000)
  void spacesOnlyMoveAndNoClaimIsPassedOver(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(random.nextBoolean() ? 80 : LineBreaker.MAX_WIDTH);
    int[] words = random.ints(1 + random.nextInt(400), 0, 2 + random.nextInt(30)).toArray();
    int[] claims = random.ints(words.length, 0, 4).toArray();
    Boxes boxes = new Boxes();
    boxes.reset(words, 0, words.length, random.nextInt(41) - 20);
    Layout before = new LineBreaker().layOut(boxes, width, CostRule.RAGGED);

    Layout after = new Spacer().respace(before, boxes, width, word -> claims[word]);

    assertThat(after.rows()).hasSameSizeAs(before.rows());
    for (int index = 0; index < before.rows().size(); index++) {
      Row row = after.rows().get(index);
      int[] sorted = inner(row).map(row::gapBefore).sorted().toArray();
      Row old = before.rows().get(index);
      assertThat(sorted).isEqualTo(inner(old).map(old::gapBefore).toArray());
      IntStream wide = inner(row).filter(word -> row.gapBefore(word) > row.narrow());
      IntStream narrow = inner(row).filter(word -> row.gapBefore(word) == row.narrow());
      assertThat(wide.map(word -> claims[word]).min().orElse(3))
          .isGreaterThanOrEqualTo(narrow.map(word -> claims[word]).max().orElse(0));
    }
  }

  /** The flush rows of so many words of one width. */
  private static List<Row> like(int count, int wordWidth, int width, IntUnaryOperator claim) {
    int[] words = new int[count];
    Arrays.fill(words, wordWidth);
    Boxes boxes = new Boxes();
    boxes.reset(words, 0, count, 0);
    Layout flush = new LineBreaker().layOut(boxes, width, CostRule.FLUSH);
    return new Spacer().respace(flush, boxes, width, claim).rows();
  }

  private static IntStream inner(Row row) {
    return IntStream.range(row.first() + 1, row.end());
  }

  private static String gaps(Row row) {
    return inner(row).mapToObj(word -> "" + row.gapBefore(word)).reduce("", String::concat);
  }
}
