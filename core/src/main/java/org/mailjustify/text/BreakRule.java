package org.mailjustify.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Ending;
import org.mailjustify.words.WordClass;

/**
 * Tells the breaks that a mail program made from those that the author meant.
 *
 * <p>A program breaks a line when the next word does not fit its margin, and pays no heed to the
 * sentence. So a break is a wrap when the line is full and the sentence runs on, and is meant when
 * there was room left. Where a full line ends a sentence, the lines around it decide.
 */
final class BreakRule {
  /** What the break before a line is. */
  enum Break {
    WRAP,
    /** A wrap if prose stands on both sides of it. */
    DOUBTFUL,
    MEANT
  }

  /** No program wraps at a wider margin; a longer line is a paragraph that was never wrapped. */
  private static final int WIDEST_MARGIN = 132;

  /** Nor does any wrap at a narrower one. */
  private static final int LEAST_MARGIN = 45;

  /** The margins of most programs lie between these. */
  private static final int LEAST_USUAL_MARGIN = 65;

  private static final int MOST_USUAL_MARGIN = 80;
  private static final int COMMONEST_MARGIN = 72;

  /** How short of the margin a line may stop, for those who wrap by hand or by a font's widths. */
  private static final int LEEWAY = 10;

  /** A closing or a name has at most so many words. */
  private static final int CLOSING_WORDS = 4;

  private final List<LineSignals> lines;
  private final List<@Nullable Kind> shapes;
  private final TextOptions options;

  /** The margin at which these lines were wrapped, if they were. */
  private final int margin;

  /** Whether any of the lines is full and runs on in lower case, which shows a program at work. */
  private final boolean wrapped;

  private final int markers;
  private final int labels;

  BreakRule(List<LineSignals> lines, List<@Nullable Kind> shapes, TextOptions options) {
    this.lines = lines;
    this.shapes = shapes;
    this.options = options;
    int widest = 0;
    int markerCount = 0;
    int labelCount = 0;
    for (int i = 0; i < lines.size(); i++) {
      LineSignals line = lines.get(i);
      if (shapes.get(i) == null && line.wordCount() > 2 && line.columns <= widestMargin()) {
        widest = Math.max(widest, line.columns);
      }
      markerCount += line.hasHang() ? 1 : 0;
      labelCount += ShapeRule.isLabelled(line) && line.opening != WordClass.LOWER ? 1 : 0;
    }
    margin = widest;
    markers = markerCount;
    labels = labelCount;
    boolean runsOn = false;
    for (int i = 1; i < lines.size() && !runsOn; i++) {
      LineSignals above = lines.get(i - 1);
      runsOn =
          (runsOn(i) || (above.dangles() && reach(i) > LEAST_MARGIN))
              && isFull(i)
              && above.columns <= widestMargin();
    }
    wrapped = runsOn;
  }

  /** The break before a line, in a paragraph that would start at {@code first}. */
  Break before(int index, int first) {
    LineSignals above = lines.get(index - 1);
    LineSignals below = lines.get(index);
    Kind opener = shapes.get(first);
    if (opener != null) {
      return continuesShape(index, opener) ? Break.WRAP : Break.MEANT;
    }
    if (isUnwrapped(above)
        || (isUnwrapped(below) && reach(index) <= usualMargin())
        || startsAnew(index)
        || !keepsIndent(index, first)) {
      return Break.MEANT;
    }
    if (runsOn(index)) {
      return isFull(index) || isNearlyFull(index) || isOverflow(index, first)
          ? Break.WRAP
          : Break.MEANT;
    }
    boolean greeting =
        index == 1
            && above.ending == Ending.COMMA
            && below.opening == WordClass.CAPITAL
            && reach(index) <= Math.min(margin, COMMONEST_MARGIN)
            && above.tally.capital > 1;
    if (!isFull(index) || greeting || isClosing(index)) {
      return Break.MEANT;
    }
    int reach = reach(index);
    boolean atMargin = wrapped || (reach > usualMargin() && above.columns <= MOST_USUAL_MARGIN);
    if (!above.ending.isFinal()) {
      return atMargin || reach > MOST_USUAL_MARGIN ? Break.WRAP : Break.MEANT;
    }
    // With no other sign of wrapping, three full lines that each end a sentence were put there.
    boolean possible =
        wrapped || (!mayWrap(index - 1) && !mayWrap(index + 1)) || !below.ending.isFinal();
    return atMargin && possible && !options.flowed() ? Break.DOUBTFUL : Break.MEANT;
  }

  /** Whether a line is labelled like a field, among others that are. */
  boolean isField(int index) {
    return labels > 1 && 4 * labels >= lines.size() && ShapeRule.isLabelled(lines.get(index));
  }

  /** Whether the line before stops in mid-sentence and this one goes on in lower case. */
  private boolean runsOn(int index) {
    return !lines.get(index - 1).ending.isFinal() && lines.get(index).opening == WordClass.LOWER;
  }

  private boolean isUnwrapped(LineSignals line) {
    return line.columns > widestMargin() && line.wordCount() > 1;
  }

  private int reach(int index) {
    return lines.get(index - 1).reach(lines.get(index));
  }

  private boolean isFull(int index) {
    int full = margin - margin * LEEWAY / COMMONEST_MARGIN;
    // One overlong line must not make the rest look short, unless they end a sentence too.
    boolean ended = lines.get(index - 1).ending.isFinal();
    return reach(index) > Math.min(full, ended ? MOST_USUAL_MARGIN : COMMONEST_MARGIN);
  }

  private boolean mayWrap(int index) {
    return index > 0 && index < lines.size() && shapes.get(index) == null && isFull(index);
  }

  private boolean isNearlyFull(int index) {
    return margin >= LEAST_MARGIN
        && (3 * reach(index) > 2 * margin || (wrapped && lines.get(index - 1).dangles()));
  }

  /** The stub that a second, narrower wrapping leaves after each full line. */
  private boolean isOverflow(int index, int first) {
    return index - first > 1
        && margin >= usualMargin()
        && isFull(index - 1)
        && lines.get(index).wordCount() > 1;
  }

  /** Whether a line's own shape starts something: code, a field, a row, a list item. */
  private boolean startsAnew(int index) {
    LineSignals above = lines.get(index - 1);
    LineSignals line = lines.get(index);
    if (shapes.get(index) != null || (isField(index) && line.opening != WordClass.LOWER)) {
      return true;
    }
    boolean followedOn = index + 1 < lines.size() && runsOn(index + 1) && isFull(index + 1);
    if (line.hasHang()) {
      // One dash or number in mid-sentence, with no list around it, is where the wrap fell.
      boolean hangs = index + 1 < lines.size() && lines.get(index + 1).indent > line.indent;
      return markers > 1
          || above.ending.isFinal()
          || line.indent > above.indent
          || hangs
          || !wrapped;
    }
    boolean parallel = line.words.areSame(line.firstWord(), above.firstWord());
    if ((line.isStamped() && above.isStamped())
        || (!wrapped && (parallel || ShapeRule.isCommand(line)))) {
      return true;
    }
    boolean formal = line.tally.formal + 2 * line.tally.links > line.tally.plain() + 1;
    return formal && line.ending == Ending.OPEN && !followedOn;
  }

  /** The second line sets the indent; later lines follow it, give or take a stray space. */
  private boolean keepsIndent(int index, int first) {
    LineSignals head = lines.get(first);
    int indent = lines.get(index).indent;
    if (head.hasHang()) {
      return indent <= head.hang + 1 || (runsOn(index) && indent <= head.hang + 4);
    }
    if (index - first > 1) {
      return Math.abs(indent - lines.get(index - 1).indent) <= 1;
    }
    return indent <= head.indent + 1 || (runsOn(index) && reach(index) > usualMargin());
  }

  /** A few words with a capital under a paragraph: "Best wishes," or a name. */
  private boolean isClosing(int index) {
    LineSignals line = lines.get(index);
    boolean stub =
        line.ending == Ending.OPEN
            && index + 1 < lines.size()
            && runsOn(index + 1)
            && 2 * lines.get(index + 1).columns > margin;
    if (stub || line.wordCount() > CLOSING_WORDS || 2 * line.columns > margin) {
      return false;
    }
    boolean afterSentence = lines.get(index - 1).ending.isFinal();
    boolean nameFollows =
        index + 1 < lines.size()
            && lines.get(index + 1).wordCount() <= CLOSING_WORDS
            && lines.get(index + 1).opening.isPlain();
    if (line.ending.isFinal()) {
      return afterSentence && nameFollows && line.wordCount() < CLOSING_WORDS;
    }
    return afterSentence
        || (line.opening == WordClass.CAPITAL
            && (line.ending == Ending.COMMA || nameFollows || !wrapped));
  }

  /** Whether a line is the rest of a header, a log entry or a statement that was wrapped. */
  private boolean continuesShape(int index, Kind opener) {
    LineSignals above = lines.get(index - 1);
    LineSignals line = lines.get(index);
    if (shapes.get(index) != null || opener == Kind.SEPARATOR) {
      return false;
    }
    boolean endsPlainly = WordClass.of(above.words, above.line.lastWord()).isPlain();
    // The author takes up the thread under an indented stack frame, or a statement that has ended.
    boolean over =
        (!endsPlainly && line.indent < above.indent)
            || (opener == Kind.CODE && above.words.lastByte(above.line.lastWord()) == ';');
    if (over && line.opening == WordClass.CAPITAL && line.tally.formal == 0) {
      return false;
    }
    boolean sentenceEnded = above.ending == Ending.STOP && endsPlainly;
    return (reach(index) > LEAST_USUAL_MARGIN && !sentenceEnded)
        || (opener != Kind.QUOTE
            && (line.indent > above.indent || line.opening == WordClass.LOWER));
  }

  /** In flowed text the program has marked its wraps, so only stray ones remain to be found. */
  private int widestMargin() {
    return Math.max(options.width(), options.flowed() ? MOST_USUAL_MARGIN : WIDEST_MARGIN);
  }

  private int usualMargin() {
    return Math.min(LEAST_USUAL_MARGIN, options.width());
  }
}
