package org.mailjustify.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class LineBreakerTest {
  @Test
  void theTieGoesToTheLayoutWhoseFirstDifferingGapIsSmaller() {
    List<Integer> words =
        List.of(14, 32, 6, 8, 6, 15, 34, 31, 23, 22, 2, 9, 18, 19, 20, 3, 23, 30, 11);

    Layout layout = layOut(words, Set.of(), 34, CostRule.FLUSH);

    assertThat(layout.cost()).isEqualTo(4671);
    assertThat(gaps(layout)).containsExactly(2, 3, 10, 7, 8);
  }

  @Property(seed = "1093", tries = 4000)
  void agreesWithAnExhaustiveSearch(
      @ForAll @Size(min = 1, max = 9) List<@IntRange(min = 0, max = 9) Integer> words,
      @ForAll @Size(max = 2) Set<@IntRange(min = 1, max = 8) Integer> tied,
      @ForAll @IntRange(min = 1, max = 16) int width,
      @ForAll CostRule rule) {
    assertBest(words, tied, width, rule);
  }

  /** Words this long stand alone or in pairs, so that ties are settled lines later. */
  @Property(seed = "709", tries = 2000)
  void agreesWithAnExhaustiveSearchWhereLoneWordsTie(
      @ForAll @Size(min = 3, max = 11) List<@IntRange(min = 11, max = 13) Integer> words,
      @ForAll @IntRange(min = 23, max = 60) int width) {
    assertBest(words, Set.of(), width, CostRule.FLUSH);
  }

  @Test
  void aMillionWordsThatTieEverywhereNeitherOverflowNorRecurse() {
    // Two fit a line, at (998 - 800 - 1)² each; alone they cost 500.
    assertThat(layOut(Collections.nCopies(1_000_001, 400), Set.of(), 998, CostRule.FLUSH).cost())
        .isEqualTo(500L * 1_000_001);
    // Pairs cost 81, and the odd word out may stand anywhere.
    assertThat(layOut(Collections.nCopies(1_000_001, 10), Set.of(), 30, CostRule.FLUSH).cost())
        .isEqualTo(81L * 500_000 + 500);
    assertThat(layOut(Collections.nCopies(1_000_000, 500), Set.of(), 998, CostRule.CUBIC).cost())
        .isEqualTo(2L * 249 * 249 * 249 * 1_000_000);
  }

  /** As under a list marker or a hanging indent, the first line has more room than the rest. */
  @Property(seed = "72", tries = 2000)
  void agreesWithAnExhaustiveSearchUnderAnOutdent(
      @ForAll @IntRange(min = -12, max = 0) int firstLessOutdent,
      @ForAll @Size(min = 1, max = 9) List<@IntRange(min = 1, max = 5) Integer> rest,
      @ForAll @IntRange(min = 4, max = 16) int width,
      @ForAll CostRule rule) {
    List<Integer> words = new ArrayList<>(rest);
    words.add(0, firstLessOutdent);
    assertBest(words, Set.of(), width, rule);
  }

  @Property(seed = "40", tries = 5000)
  void theLikelyLineStartsGiveWhatTryingAllWordsDoes(@ForAll long seed, @ForAll CostRule rule) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(random.nextBoolean() ? 80 : 200);
    int longest = 1 + random.nextInt(random.nextBoolean() ? 12 : width + 5);
    int count = 1 + random.nextInt(150);
    List<Integer> words = random.ints(count, 0, longest + 1).boxed().toList();
    Set<Integer> tied = new HashSet<>(random.ints(count / 20, 1, count + 1).boxed().toList());
    Boxes boxes = boxes(words, tied);
    LineBreaker breaker = new LineBreaker();

    assertThat(breaker.layOut(boxes, width, rule))
        .isEqualTo(breaker.tryAllWords(boxes, width, rule));
  }

  @Test
  void aLayoutIsEvenWithNoGapOverTheLimitAndNoShortLoneWord() {
    assertThat(layOut(List.of(4, 4, 3, 3), Set.of(), 10, CostRule.FLUSH).isEven(4)).isTrue();
    assertThat(layOut(List.of(4, 4, 3, 3), Set.of(), 10, CostRule.FLUSH).isEven(3)).isFalse();
    assertThat(layOut(List.of(4, 4, 9), Set.of(), 10, CostRule.FLUSH).isEven(4)).isFalse();
  }

  @Test
  void aRowThatNeedsAGapOverTheLimitKeepsSingleSpaces() {
    Layout ragged = layOut(List.of(4, 4, 2, 2, 9, 1, 1), Set.of(), 10, CostRule.RAGGED);

    assertThat(gaps(ragged.withGapsUpTo(4))).containsExactly(2, 1, 1);
    assertThat(gaps(ragged.withGapsUpTo(6))).containsExactly(2, 6, 1);
  }

  private static void assertBest(List<Integer> words, Set<Integer> tied, int width, CostRule rule) {
    Optional<Candidate> best =
        IntStream.range(0, 1 << (words.size() - 1))
            .filter(breaks -> tied.stream().noneMatch(word -> (breaks >> (word - 1) & 1) == 1))
            .mapToObj(breaks -> price(words, breaks, width, rule))
            .flatMap(Optional::stream)
            .min(Candidate.ORDER);

    Layout layout = layOut(words, tied, width, rule);

    if (best.isEmpty()) {
      assertThat(layout).isNull();
      return;
    }
    assertThat(layout.cost()).isEqualTo(best.get().cost());
    if (rule == CostRule.CUBIC) {
      assertThat(cubesAsWritten(layout, words, width)).isEqualTo(layout.cost());
    } else {
      assertThat(gaps(layout)).isEqualTo(best.get().gaps());
    }
  }

  private record Candidate(long cost, List<Integer> gaps) {
    static final Comparator<Candidate> ORDER =
        Comparator.comparingLong(Candidate::cost)
            .thenComparing(c -> c.gaps().toArray(Integer[]::new), Arrays::compare);
  }

  /** Bit n of {@code breaks} ends a line after word n. */
  private static Optional<Candidate> price(
      List<Integer> words, int breaks, int width, CostRule rule) {
    long cost = 0;
    List<Integer> gaps = new ArrayList<>();
    for (int first = 0, end = 1; end <= words.size(); end++) {
      if (end < words.size() && (breaks >> (end - 1) & 1) == 0) {
        continue;
      }
      int inner = end - first - 1;
      int spaces = width - words.subList(first, end).stream().mapToInt(w -> w).sum();
      first = end;
      if (inner > 0 && spaces < inner) {
        return Optional.empty();
      } else if (rule == CostRule.CUBIC) {
        cost += deal(Math.max(0, spaces), inner + 2).stream().mapToLong(n -> n * n * n).sum();
      } else if (rule == CostRule.RAGGED && end == words.size()) {
        gaps.addAll(Collections.nCopies(inner, 1));
      } else if (inner == 0) {
        cost += spaces > 0 ? 500 : 0;
      } else {
        gaps.addAll(deal(spaces, inner));
        cost += deal(spaces, inner).stream().mapToLong(n -> (n - 1) * (n - 1)).sum();
      }
    }
    return Optional.of(new Candidate(cost, gaps));
  }

  /** Deals spaces out one at a time, from the last gap backwards. */
  private static List<Integer> deal(int spaces, int slots) {
    int[] dealt = new int[slots];
    for (int i = 0; i < spaces; i++) {
      dealt[slots - 1 - i % slots]++;
    }
    return Arrays.stream(dealt).boxed().toList();
  }

  private static long cubesAsWritten(Layout layout, List<Integer> words, int width) {
    long cost = 0;
    for (Row row : layout.rows()) {
      List<Integer> gaps = new ArrayList<>(gaps(new Layout(0, List.of(row))));
      assertThat(gaps).allMatch(gap -> gap >= 1);
      gaps.add(row.margin());
      int used = gaps.stream().mapToInt(n -> n).sum();
      used += words.subList(row.first(), row.end()).stream().mapToInt(n -> n).sum();
      gaps.add(Math.max(0, width - used));
      cost += gaps.stream().mapToLong(n -> n * n * n).sum();
    }
    return cost;
  }

  private static Layout layOut(List<Integer> words, Set<Integer> tied, int width, CostRule rule) {
    return new LineBreaker().layOut(boxes(words, tied), width, rule);
  }

  private static Boxes boxes(List<Integer> words, Set<Integer> tied) {
    Boxes boxes = new Boxes();
    boxes.reset(words.stream().mapToInt(width -> width).toArray(), 0, words.size(), 0);
    tied.stream().filter(word -> word < words.size()).forEach(boxes::tie);
    return boxes;
  }

  private static List<Integer> gaps(Layout layout) {
    return layout.rows().stream()
        .flatMap(row -> IntStream.range(row.first() + 1, row.end()).mapToObj(row::gapBefore))
        .toList();
  }
}
