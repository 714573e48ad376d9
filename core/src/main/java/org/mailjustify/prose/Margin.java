package org.mailjustify.prose;

import org.jspecify.annotations.Nullable;
import org.mailjustify.text.TextLine;
import org.mailjustify.words.Ending;

/**
 * The right margin at which a group of lines was wrapped, if it was, and how each line stands to
 * it.
 *
 * <p>A program breaks a line when the next word would pass its margin. So what counts is not where
 * a line ends, but its <em>reach</em>: where it would end with that word on it. At a margin of 30:
 *
 * <pre>
 * The pump by the north gate has|     reach 35, so it is full; and it runs on in lower case
 * been mended.                  |     reach 18, so "Bring" had room, and the author ended the line
 * Bring your own hose.          |
 * </pre>
 *
 * <p>A full line that runs on is the evidence that anything wrapped these lines at all.
 *
 * <p>People, and programs that go by a font's widths, wrap less exactly. So there is a lenient test
 * and a strict one, and a line can pass both. Where the widest line has 72 columns:
 *
 * <pre>
 * reach up to 62     {@link #isShort}, and {@link #hadRoom}
 * from 63 to 72      {@link #isFull}, but still {@link #hadRoom}
 * from 73 on         {@link #isFull}
 * </pre>
 */
final class Margin {
  /** A narrower margin is rare, and needs more proof. */
  static final int NARROW = 45;

  /** The margins of most programs lie between this and the next. */
  static final int USUAL_MIN = 65;

  static final int USUAL_MAX = 80;

  static final int COMMONEST = 72;

  /** A word surely had room only up to here: some programs that let a line reach 78 wrap at 75. */
  static final int SURELY_FITS = 75;

  /** A line that is this much wider than any likely margin was never wrapped. */
  static final int FAR_PAST = 20;

  /** A longer line is a paragraph that was never wrapped, unless the lines around show it was. */
  private static final int LONGEST_WRAPPED = 132;

  /** A line is full within so many columns of the commonest margin, and in proportion of others. */
  private static final int LEEWAY = 10;

  /** Evidence is counted in points, of which so many are proof. */
  private static final int PROOF = 2;

  /** The width of the widest line that could be wrapped prose. */
  final int width;

  private final LineGroup group;

  /** No wider line is taken for a wrapped one. */
  private final int limit;

  private int leastReach = Integer.MAX_VALUE;
  private boolean exact = true;
  private boolean wrapsEndInSpace;

  /** The evidence that flowed text was wrapped before its program marked wraps of its own. */
  private int pointsForEarlierWrap;

  Margin(LineGroup group) {
    this.group = group;
    this.limit = limitOf(group);
    int widest = 0;
    for (TextLine line : group.lines) {
      // A word or two, such as a long link, may well stick out.
      if (!group.hasShape(line) && line.wordCount() > 2 && line.columns() <= limit) {
        widest = Math.max(widest, line.columns());
      }
      exact &= !line.spacing().justified();
    }
    this.width = widest;
    for (int i = 1; i < group.lines.size(); i++) {
      learnFrom(group.lines.get(i - 1), group.lines.get(i));
    }
  }

  // What the lines show together.

  /** Whether any line is full in mid-sentence, which shows that they were wrapped. */
  boolean showsWrapping() {
    return leastReach < Integer.MAX_VALUE;
  }

  /** The least reach of such a line. The true margin lies between {@link #width} and this. */
  int leastReach() {
    return leastReach;
  }

  /** Whether no line that runs on had room for the next word. No hand wraps so exactly. */
  boolean isExact() {
    return exact;
  }

  /** Whether the wraps are those of a program that ends each in a space. */
  boolean wrapsEndInSpace() {
    return wrapsEndInSpace;
  }

  /** Whether any break may be a wrap. Flowed text marks its own, unless it was wrapped by hand. */
  boolean allowsJoining() {
    return group.options.joins() && (!group.options.flowed() || pointsForEarlierWrap >= PROOF);
  }

  /** The reach past which a line may have been wrapped, by a usual program or by us. */
  int leastLikely() {
    return Math.min(USUAL_MIN, group.options.width());
  }

  // How one line stands to the margin.

  /** Whether a line had no room for the next word, or hardly any. */
  boolean isFull(TextLine line) {
    // A justified line was full until it was edited.
    if (line.spacing().justified() && !line.isFinished()) {
      return true;
    }
    // One overlong line must not make the rest look short, unless they end a sentence too.
    return group.reach(line) > Math.min(lessLeeway(), line.isFinished() ? USUAL_MAX : COMMONEST);
  }

  /** Whether a line ends well short of the margin, and not because the next word is long. */
  boolean isShort(TextLine line) {
    return group.reach(line) <= Math.min(lessLeeway(), COMMONEST);
  }

  /** Whether a line had room, to the column, for the first word of the one below. */
  boolean hadRoom(TextLine line, TextLine below) {
    // A wrap between two spaces leaves the second on the next line.
    int carried = below.indent() > line.indent() ? 1 : 0;
    return line.reach(below) + carried <= Math.min(width, SURELY_FITS);
  }

  /** Whether a line is a whole paragraph, which no program has wrapped. */
  boolean isUnwrapped(TextLine line) {
    return line.columns() > limit && line.wordCount() > 1;
  }

  /** Whether a line is short, and stands in mid-sentence under a full one. */
  boolean isStub(@Nullable TextLine line) {
    if (line == null) {
      return false;
    }
    TextLine above = group.above(line);
    return above != null
        && !above.isFinished()
        && group.runsOn(line)
        && isFull(above)
        && !isFull(line);
  }

  /**
   * Whether a line is the stub that a second, narrower wrapping left of the one above. One stub may
   * be meant. It is not if it ends where no author would, or if every other line is one.
   */
  boolean isOverflow(TextLine line) {
    TextLine above = group.above(line);
    if (above == null || !isStub(line)) {
      return false;
    }
    return line.endsInGrammar()
        || above.tally().links > 0
        || above.endsInSpace()
        || (line.endsOpen()
            && (isStub(group.neighbour(line, -2)) || isStub(group.neighbour(line, 2))));
  }

  private int lessLeeway() {
    return width - width * LEEWAY / COMMONEST;
  }

  /** Notes what a break shows, if it ends a full line in mid-sentence. */
  private void learnFrom(TextLine line, TextLine below) {
    boolean runsOn = line.runsOnInto(below);
    boolean midSentence = runsOn || (line.endsInSmallWord() && line.reach(below) > NARROW);
    if (!midSentence || !isFull(line)) {
      return;
    }
    exact &= !(runsOn && hadRoom(line, below));
    if (line.columns() <= limit) {
      leastReach = Math.min(leastReach, line.reach(below));
      wrapsEndInSpace |= line.endsInSpace();
      pointsForEarlierWrap += group.options.flowed() ? pointsOf(line, below) : 0;
    }
  }

  /** How strongly such a break shows that flowed text was wrapped before it was sent. */
  private int pointsOf(TextLine line, TextLine below) {
    if (line.reach(below) <= NARROW || group.hasShape(line)) {
      return 0;
    }
    boolean inSentences =
        group.first().opening().isCapitalised() && group.last().ending() == Ending.STOP;
    if (line.runsOnInto(below)) {
      return inSentences || line.endsInGrammar() ? PROOF : 1;
    }
    return inSentences && line.endsInGrammar() && !below.opensSentence() ? PROOF : 0;
  }

  /**
   * A usual limit, or else the widest line if lines run on within a tenth of it. Where nothing is
   * joined, the margin only tells how far a header or a log entry runs.
   */
  private static int limitOf(LineGroup group) {
    boolean joins = group.options.joins();
    int usual = Math.max(group.options.width(), joins ? LONGEST_WRAPPED : USUAL_MAX);
    int widest = 0;
    for (TextLine line : group.lines) {
      widest = Math.max(widest, line.columns());
    }
    if (!joins || widest <= usual) {
      return usual;
    }
    int points = 0;
    for (TextLine line : group.lines) {
      if (group.runsOn(line) && group.reach(line) > 0.9 * widest) {
        points += line.endsInGrammar() ? PROOF : 1;
      }
    }
    return points >= PROOF ? widest : usual;
  }
}
