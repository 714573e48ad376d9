package org.mailjustify.layout;

import java.util.ArrayList;
import java.util.List;

/**
 * The best layouts found so far, one from each word to the paragraph's end, and their order.
 *
 * <p>Among layouts of equal cost, the one whose first differing gap is smaller wins. A lone word
 * adds no gap, so a tie with one can be decided many lines further on. Verdicts are remembered
 * along the way: a paragraph of like words ties at every word, and would otherwise take quadratic
 * time.
 */
final class BestSuffixes {
  private static final long[] NO_VERDICTS = {};

  final Boxes boxes;
  final int width;
  final CostRule rule;
  private final short[] lengths;

  /** For the start of a line: the place it was last compared with, doubled, plus 1 if it won. */
  private long[] verdicts = NO_VERDICTS;

  BestSuffixes(Boxes boxes, int width, CostRule rule, short[] lengths) {
    this.boxes = boxes;
    this.width = width;
    this.rule = rule;
    this.lengths = lengths;
  }

  /** The best layout of the whole paragraph. */
  List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (int first = 0; first < boxes.count(); first += lengths[first]) {
      rows.add(row(first));
    }
    return rows;
  }

  /** The first row of the best layout that starts at a word. */
  private Row row(int first) {
    int end = first + lengths[first];
    return rule.space(first, end, width - boxes.span(first, end), end == boxes.count());
  }

  /** Whether a word should stand alone, when that costs the same as the line found for it. */
  boolean prefersAlone(int word) {
    return rule != CostRule.CUBIC && readsNoLater(word + 1, word);
  }

  /** Whether the gaps from one word on sort no later than the gaps from another. */
  private boolean readsNoLater(int one, int other) {
    if (verdicts.length == 0) {
      verdicts = new long[boxes.count()];
    }
    Cursor ours = new Cursor(one);
    Cursor theirs = new Cursor(other);
    List<Integer> visited = new ArrayList<>();
    boolean won = compare(ours, theirs, visited);
    for (int start : visited) {
      verdicts[start] |= won ? 1 : 0;
    }
    return won;
  }

  private boolean compare(Cursor ours, Cursor theirs, List<Integer> visited) {
    while (ours.place() != theirs.place()) {
      if (ours.isAtEnd()) {
        return true;
      }
      if (ours.word == ours.first) {
        if (verdicts[ours.first] >> 1 == theirs.place() + 1) {
          return (verdicts[ours.first] & 1) == 1;
        }
        verdicts[ours.first] = (theirs.place() + 1) << 1;
        visited.add(ours.first);
      }
      if (ours.isAtLineEnd()) {
        ours.nextLine();
      } else if (theirs.isAtEnd()) {
        return false;
      } else if (theirs.isAtLineEnd()) {
        theirs.nextLine();
      } else {
        int order = ours.nextGap() - theirs.nextGap();
        if (order != 0) {
          return order < 0;
        }
      }
    }
    return true;
  }

  /** A word in a line of a layout, from which gaps are read in order. */
  private final class Cursor {
    private int first;
    private int word;

    Cursor(int first) {
      this.first = first;
      this.word = first;
    }

    long place() {
      return (long) first * (LineBreaker.MAX_WIDTH + 1) + (word - first);
    }

    boolean isAtEnd() {
      return first == boxes.count();
    }

    boolean isAtLineEnd() {
      return word + 1 == first + lengths[first];
    }

    void nextLine() {
      first = ++word;
    }

    int nextGap() {
      return row(first).gapBefore(++word);
    }
  }
}
