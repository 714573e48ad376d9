package org.mailjustify.prose;

import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.TextLine;

/**
 * One break between two lines, as {@link CueRules} and {@link MarginRules} see it.
 *
 * @param start the line at which the paragraph above the break would start
 */
record LineBreak(LineGroup group, Margin margin, TextLine start, TextLine above, TextLine below) {
  /** The line after the one below. */
  @Nullable TextLine next() {
    return group.below(below);
  }

  /** Whether it is the first break of its paragraph. */
  boolean endsFirstLine() {
    return above.index() == start.index();
  }

  /** Whether it is the first break of the whole group. */
  boolean endsTopLine() {
    return group.indexOf(above) == 0;
  }

  /** Where the line above would end with the next word on it. */
  int reach() {
    return above.reach(below);
  }

  /** Whether the line above had no room for that word, or hardly any. */
  boolean lineWasFull() {
    return margin.isFull(above);
  }

  /** Whether the word would have fitted, to the column. A line may be full and still have room. */
  boolean lineHadRoom() {
    return margin.hadRoom(above, below);
  }

  /** Whether the sentence goes on over it, in lower case. */
  boolean runsOn() {
    return above.runsOnInto(below);
  }

  /** How much further in the line below starts than the text above. */
  int addedIndent() {
    return below.indent() - Math.max(above.indent(), above.hang());
  }

  /** Whether the message's HTML alternative ends a line at the same place. */
  boolean isTypedInHtml() {
    Bytes next = below.bytes();
    return group
        .options
        .typed()
        .hasBreakBetween(next.array, above.bytes().from, next.from, below.end());
  }
}
