package org.mailjustify.prose;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.text.Break;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Ending;

/**
 * Finds the paragraphs in a group of lines, from the top down.
 *
 * <ol>
 *   <li>{@link CueRules} and {@link MarginRules} judge each break. The lines up to the first that
 *       is no sure wrap are a {@link Candidate}.
 *   <li>{@link ShapeRules} may keep that for its first line, or {@link ContentRules} for its words.
 *   <li>If not, it is prose, and takes in any further prose below a doubtful break.
 *   <li>{@link PlaceRules} may still keep it for what stands around it.
 * </ol>
 */
final class ParagraphFinder {
  /** A field whose value has more words in lower case, over several lines, is prose. */
  private static final int MOST_SMALL_WORDS_IN_FIELD = 8;

  private final LineGroup group;
  private final Margin margin;
  private final PlaceRules.Above above = new PlaceRules.Above();

  ParagraphFinder(LineGroup group) {
    this.group = group;
    this.margin = new Margin(group);
  }

  /** All the group's lines, in order. */
  List<TextBlock> blocks() {
    List<TextBlock> blocks = new ArrayList<>();
    for (TextLine start = group.first(); start != null; ) {
      TextBlock block = blockAt(start);
      above.pass(block, group);
      blocks.add(block);
      start = group.below(block.last());
    }
    return blocks;
  }

  private TextBlock blockAt(TextLine start) {
    Candidate found = candidate(start, lastWrapped(start, start));
    Rule<?, Kind> rule = group.shapeOf(start);
    if (rule == null && isField(found)) {
      return new TextBlock(Kind.HEADER, found.lines);
    }
    if (rule == null) {
      rule = contentRule(found);
    }
    if (rule == null) {
      found = withFurtherProse(found);
      rule = placeRule(found);
    }
    // A line that fits would be left alone anyway, so there is no need to call it a name.
    if (rule != null && !(rule.verdict() == Kind.NAMES && found.fits())) {
      start.decisions().kindRule = rule;
      return new TextBlock(rule.verdict(), found.lines);
    }
    if (found.fits()) {
      return new TextBlock(Kind.SHORT, found.lines);
    }
    Kind prose = start.hangs() ? Kind.LIST_ITEM : Kind.PROSE;
    return new TextBlock(prose, found.lines, group.lines, indentModel(found));
  }

  /** The line whose indent the later lines of a paragraph get, or null if they get none. */
  private @Nullable TextLine indentModel(Candidate paragraph) {
    // A paragraph that was never wrapped shows its indent on the first line only, but in a list.
    int widestWrapped = Math.max(group.options.width(), Margin.USUAL_MAX) + Margin.FAR_PAST;
    if (paragraph.lines.size() == 1
        && paragraph.top.columns() > widestWrapped
        && group.items == 0) {
      return null;
    }
    // It is the least indented of them, since a wrap can leave a stray space on any.
    TextLine least = paragraph.bottom;
    for (TextLine line : paragraph.lines.subList(1, paragraph.lines.size())) {
      least = line.indent() < least.indent() ? line : least;
    }
    return least.indent() == paragraph.top.indent() + CueRules.STRAY_SPACE ? paragraph.top : least;
  }

  /** Judges the breaks from a line down, and returns the line above the first that is no wrap. */
  private TextLine lastWrapped(TextLine from, TextLine startOfParagraph) {
    TextLine last = from;
    for (TextLine below; (below = group.below(last)) != null; last = below) {
      LineBreak at = new LineBreak(group, margin, startOfParagraph, last, below);
      Rule<LineBreak, Break> rule = breakRule(at);
      below.decisions().setBreak(rule, rule.verdict() == Break.WRAP);
      if (rule.verdict() != Break.WRAP) {
        break;
      }
    }
    return last;
  }

  private Candidate withFurtherProse(Candidate prose) {
    TextLine last = prose.bottom;
    for (TextLine below; (below = group.below(last)) != null && followsDoubtfulBreak(below); ) {
      Candidate further = candidate(below, lastWrapped(below, prose.top));
      if (!goesOnProse(further, last)) {
        break;
      }
      below.decisions().wrapped = true;
      last = further.bottom;
    }
    return last.index() == prose.bottom.index() ? prose : candidate(prose.top, last);
  }

  private static boolean followsDoubtfulBreak(TextLine line) {
    Rule<?, Break> rule = line.decisions().breakRule;
    return rule != null && rule.verdict() == Break.DOUBTFUL;
  }

  /** After a colon only a whole sentence goes on the paragraph; anything else was introduced. */
  private boolean goesOnProse(Candidate further, TextLine lineAbove) {
    Rule<Candidate, Kind> rule = contentRule(further);
    if (lineAbove.ending() == Ending.COLON) {
      return rule == null && further.isSentence();
    }
    return rule == null || (rule.verdict() == Kind.NAMES && further.isFinished());
  }

  /** A short label such as "To:" is a field's, however long its value. */
  private boolean isField(Candidate found) {
    boolean prose =
        found.lines.size() > 1
            && found.first().length() > "To:".length()
            && found.tally().lower > MOST_SMALL_WORDS_IN_FIELD;
    return group.isField(found.top) && !found.top.startsItem() && !prose;
  }

  private Rule<LineBreak, Break> breakRule(LineBreak at) {
    Rule<LineBreak, Break> rule = Rule.firstThatApplies(CueRules.ALL, at, group.options);
    rule = rule != null ? rule : Rule.firstThatApplies(MarginRules.ALL, at, group.options);
    return rule != null ? rule : Rules.UNSURE;
  }

  private @Nullable Rule<Candidate, Kind> contentRule(Candidate found) {
    return Rule.firstThatApplies(ContentRules.ALL, found, group.options);
  }

  /** A paragraph that has its group to itself has no neighbours to be judged by. */
  private @Nullable Rule<PlaceRules.Place, Kind> placeRule(Candidate found) {
    if (found.lines.size() == group.lines.size() || found.fits()) {
      return null;
    }
    PlaceRules.Place place = new PlaceRules.Place(found, group, margin, above);
    return Rule.firstThatApplies(PlaceRules.ALL, place, group.options);
  }

  private Candidate candidate(TextLine top, TextLine bottom) {
    return new Candidate(group.lines.subList(group.indexOf(top), group.indexOf(bottom) + 1));
  }
}
