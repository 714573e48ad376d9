package org.mailjustify.prose;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.text.Break;
import org.mailjustify.text.Kind;
import org.mailjustify.text.QuoteMarks;
import org.mailjustify.text.Rule;
import org.mailjustify.text.Section;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;

/**
 * Divides one section into blocks of one kind. {@link Region Regions} and quote depths come first,
 * as they are certain. Each group of lines that remains goes to a {@link ParagraphFinder}.
 */
public final class BlockFinder {
  private final List<TextLine> lines;
  private final TextOptions options;
  private final List<TextBlock> blocks = new ArrayList<>();
  private Region region;

  /** Divides a section, given the region that is open before it. */
  public BlockFinder(Section section, Region before) {
    lines = section.lines();
    options = section.options();
    // The bare rule knows no regions.
    region = options.proseOnly() ? before : Region.none();
    int first = 0;
    for (int index = 0; index < lines.size() && options.proseOnly(); index++) {
      region = region.next(lines.get(index));
      if (region.kind() != Kind.PROSE) {
        divideByDepth(first, index);
        lines.get(index).decisions().setBreak(Rules.REGION, false);
        add(new TextBlock(region.kind(), lines.subList(index, index + 1)));
        first = index + 1;
      }
    }
    divideByDepth(first, lines.size());
  }

  /** All the section's lines, in order. */
  public List<TextBlock> blocks() {
    return blocks;
  }

  /** The region that is open after the section. */
  public Region regionAfter() {
    return region;
  }

  private void divideByDepth(int from, int to) {
    for (int first = from, end; first < to; first = end) {
      TextLine line = lines.get(first);
      line.decisions().setBreak(first == from ? Rules.REGION : Rules.QUOTE_MARKS, false);
      end = first + 1;
      if (line.isEmpty() || wouldBecomeQuote(line)) {
        add(new TextBlock(Kind.QUOTE, lines.subList(first, end)));
        continue;
      }
      while (end < to && lines.get(end).depth() == line.depth() && !lines.get(end).isEmpty()) {
        end++;
      }
      divideGroup(lines.subList(first, end));
    }
  }

  private void divideGroup(List<TextLine> group) {
    if (!options.proseOnly()) {
      divideByBareRule(group);
    } else if (group.size() == 1 && !options.keepsTree() && surelyFits(group.get(0))) {
      // It stays whatever it is, and nobody will ask what it was.
      add(new TextBlock(Kind.SHORT, group));
    } else {
      new ParagraphFinder(new LineGroup(group)).blocks().forEach(this::add);
    }
  }

  /** All the lines are one paragraph. Without joining, each that is too wide is one. */
  private void divideByBareRule(List<TextLine> group) {
    Rule<?, Break> rule = options.joins() ? Rules.WHOLE_BLOCK : CueRules.HARD_BREAK;
    for (int index = 1; index < group.size(); index++) {
      group.get(index).decisions().setBreak(rule, options.joins());
    }
    if (options.joins()) {
      add(new TextBlock(Kind.BLOCK, group));
      return;
    }
    for (TextLine line : group) {
      add(new TextBlock(line.columns() > options.width() ? Kind.BLOCK : Kind.SHORT, List.of(line)));
    }
  }

  /** No character is wider than its bytes, but for the tab. */
  private boolean surelyFits(TextLine line) {
    return line.end() - line.bytes().from <= options.width() && !line.hasTab();
  }

  /** The bare rule would drop the indent that alone tells a ">" from a quote mark. */
  private boolean wouldBecomeQuote(TextLine line) {
    return !options.proseOnly()
        && options.marks() != QuoteMarks.AS_WORDS
        && line.first().startsWith(">");
  }

  /** Neighbours that are kept for the same reason make one block. */
  private void add(TextBlock block) {
    TextBlock above = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
    if (above != null && above.kind() == block.kind() && !block.kind().isLaidOut()) {
      List<TextLine> both = lines.subList(above.first().index(), block.last().index() + 1);
      blocks.set(blocks.size() - 1, new TextBlock(block.kind(), both));
    } else {
      blocks.add(block);
    }
  }
}
