package org.mailjustify.text;

import org.jspecify.annotations.Nullable;

/** One break between two lines, with all that a {@link BreakRule} may ask about it. */
final class LineBreak {
  final Wrapping wrapping;

  /** The index of the line below. */
  final int index;

  /** The index of the line at which the paragraph above would start. */
  final int first;

  final LineSignals above;
  final LineSignals below;

  /** Where the line above would end with the next word on it. */
  final int reach;

  final boolean full;
  final boolean runsOn;

  LineBreak(Wrapping wrapping, int index, int first) {
    this.wrapping = wrapping;
    this.index = index;
    this.first = first;
    this.above = wrapping.line(index - 1);
    this.below = wrapping.line(index);
    this.reach = wrapping.reach(index);
    this.full = wrapping.isFull(index);
    this.runsOn = wrapping.runsOn(index);
  }

  /** The line after the one below, if there is one. */
  @Nullable LineSignals next() {
    return wrapping.has(index + 1) ? wrapping.line(index + 1) : null;
  }

  /** Whether the break fell where a program would have put it. */
  boolean isAtMargin() {
    return wrapping.evident
        || (reach > wrapping.usualMargin() && above.columns <= Wrapping.MOST_USUAL_MARGIN);
  }
}
