package org.mailjustify.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.text.BreakRule.Break;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Ending;

/**
 * Finds the paragraphs in lines that share a quote depth and lie in no {@link Region}.
 *
 * <p>The lines are cut into runs wherever a break is no plain wrap. Each run gets a kind from the
 * {@link ShapeRule shape} of its first line or from {@link RunRule} its words. Two runs of prose
 * with a doubtful break between them are one paragraph.
 */
final class ParagraphFinder {
  /** A rule shorter than this is decoration, not the top of a footer. */
  private static final int FOOTER_RULE = 20;

  private final TextOptions options;
  private final int offset;
  private final List<LineSignals> lines;
  private final List<@Nullable Kind> shapes;
  private final BreakRule breaks;
  private final Settled settled;

  ParagraphFinder(TextBlock block, int first, int end, TextOptions options) {
    this.options = options;
    this.offset = first;
    this.lines = new ArrayList<>(end - first);
    this.shapes = new ArrayList<>(end - first);
    for (int index = first; index < end; index++) {
      LineSignals line = new LineSignals(block.words(), block.line(index), options.width());
      lines.add(line);
      shapes.add(
          index == first && first > 0 && ShapeRule.isRestOfQuote(line, block.line(first - 1))
              ? Kind.QUOTE
              : ShapeRule.of(line));
    }
    this.breaks = new BreakRule(lines, shapes, options);
    this.settled = new Settled(lines, options);
  }

  void divide(List<Span> spans) {
    boolean footer = false;
    Kind listing = null;
    for (int first = 0, end; first < lines.size(); first = end) {
      end = endOfRun(first, first);
      Kind kind = kindOf(first, end);
      while (kind == Kind.PROSE
          && end < lines.size()
          && breaks.before(end, first) == Break.DOUBTFUL) {
        int further = endOfRun(end, first);
        if (!continuesProse(end, further)) {
          break;
        }
        end = further;
      }
      if (kind == Kind.PROSE) {
        kind = footer ? Kind.FOOTER : paragraphKind(first, end);
      }
      // Under code, what is no whole sentence is more of it, or its output.
      if (kind == Kind.PROSE && listing != null && !run(first, end).isSentence()) {
        kind = listing;
      }
      listing = kind == Kind.CODE || kind == Kind.LOG ? kind : kind.isLaidOut() ? null : listing;
      footer |= startsFooter(first);
      spans.add(new Span(kind, offset + first, offset + end, offset + indentLine(first, end)));
    }
  }

  private Run run(int first, int end) {
    return new Run(lines.subList(first, end));
  }

  private int endOfRun(int from, int paragraph) {
    int end = from + 1;
    while (end < lines.size() && breaks.before(end, paragraph) == Break.WRAP) {
      end++;
    }
    return end;
  }

  private Kind kindOf(int first, int end) {
    Kind shape = shapes.get(first);
    if (shape != null) {
      return shape;
    }
    if (breaks.isField(first)) {
      return Kind.HEADER;
    }
    Kind kind = RunRule.of(run(first, end), options.width());
    return kind == Kind.NAMES && fits(first, end) ? Kind.SHORT : kind;
  }

  /** After a colon only a whole sentence goes on the paragraph; anything else was introduced. */
  private boolean continuesProse(int first, int end) {
    Run run = run(first, end);
    Kind kind = RunRule.of(run, options.width());
    if (lines.get(first - 1).ending == Ending.COLON) {
      return kind == Kind.PROSE && run.isSentence();
    }
    return kind == Kind.PROSE || (kind == Kind.NAMES && run.closes());
  }

  private Kind paragraphKind(int first, int end) {
    if (fits(first, end)) {
      return Kind.SHORT;
    }
    if (settled.holds(lines.subList(first, end))) {
      return Kind.SETTLED;
    }
    return lines.get(first).hasHang() ? Kind.LIST_ITEM : Kind.PROSE;
  }

  private boolean fits(int first, int end) {
    return end - first == 1 && lines.get(first).columns <= options.width();
  }

  /** A long rule that underlines nothing. */
  private boolean startsFooter(int index) {
    LineSignals line = lines.get(index);
    boolean underlines = index > 0 && Math.abs(lines.get(index - 1).columns - line.columns) <= 2;
    return shapes.get(index) == Kind.SEPARATOR
        && line.columns - line.indent >= FOOTER_RULE
        && ShapeRule.isBareRule(line)
        && !underlines;
  }

  /** The least indented of the later lines, since a wrap can leave a stray space on any. */
  private int indentLine(int first, int end) {
    int least = end - 1;
    for (int index = first + 1; index < end; index++) {
      least = lines.get(index).indent < lines.get(least).indent ? index : least;
    }
    return lines.get(least).indent == lines.get(first).indent + 1 ? first : least;
  }
}
