package org.mailjustify.prose;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.WordClass;

/**
 * Adjacent lines that share a quote depth and lie in no {@link Region}. They are judged together,
 * and no rule looks beyond them: "above" and "below" here mean within the group.
 */
final class LineGroup {
  /** Labelled lines are fields if there are several, and one for at most so many lines. */
  private static final int MOST_LINES_PER_FIELD = 4;

  final List<TextLine> lines;
  final TextOptions options;

  /** How many of its lines start a list item. */
  final int items;

  private final int offset;
  private final List<@Nullable Rule<TextLine, Kind>> shapes = new ArrayList<>();
  private final boolean hasFields;

  LineGroup(List<TextLine> lines) {
    this.lines = lines;
    this.offset = lines.get(0).index();
    this.options = lines.get(0).options();
    int marked = 0;
    int labelled = 0;
    for (TextLine line : lines) {
      shapes.add(Rule.firstThatApplies(ShapeRules.ALL, line, options));
      marked += line.startsItem() ? 1 : 0;
      labelled += !line.opensWith(WordClass.LOWER) && line.isLabelled() ? 1 : 0;
    }
    items = marked;
    hasFields = labelled > 1 && lines.size() <= MOST_LINES_PER_FIELD * labelled;
  }

  TextLine first() {
    return lines.get(0);
  }

  TextLine last() {
    return lines.get(lines.size() - 1);
  }

  /** A line's place in the group, from 0. */
  int indexOf(TextLine line) {
    return line.index() - offset;
  }

  /** The line so many below another, or above it for a negative distance. */
  @Nullable TextLine neighbour(TextLine line, int distance) {
    int index = indexOf(line) + distance;
    return index >= 0 && index < lines.size() ? lines.get(index) : null;
  }

  @Nullable TextLine above(TextLine line) {
    return neighbour(line, -1);
  }

  @Nullable TextLine below(TextLine line) {
    return neighbour(line, 1);
  }

  /** The one of the {@link ShapeRules} that a line meets, or null if it may be running text. */
  @Nullable Rule<TextLine, Kind> shapeOf(TextLine line) {
    return shapes.get(indexOf(line));
  }

  boolean hasShape(TextLine line) {
    return shapeOf(line) != null;
  }

  /** Whether a line has the shape of some kind. */
  boolean hasShape(TextLine line, Kind kind) {
    Rule<TextLine, Kind> shape = shapeOf(line);
    return shape != null && shape.verdict() == kind;
  }

  /** Whether a line is labelled like a field, among others that are. */
  boolean isField(TextLine line) {
    return hasFields && line.isLabelled();
  }

  /** Whether a line's sentence goes on in the line below. */
  boolean runsOn(TextLine line) {
    TextLine below = below(line);
    return below != null && line.runsOnInto(below);
  }

  /** Where a line would end with the next word on it. The last has no next word. */
  int reach(TextLine line) {
    TextLine below = below(line);
    return below == null ? line.columns() : line.reach(below);
  }
}
