package org.mailjustify.text;

import org.jspecify.annotations.Nullable;

/** Which rules decided what about one line. {@code explain --verbose} shows them. */
public final class LineDecisions {
  /** The rule that judged the break above it. The first line of a section has no such break. */
  public @Nullable Rule<?, Break> breakRule;

  /** Whether that break was taken for a program's wrap. */
  public boolean wrapped;

  /** The rule that named the kind of the lines from here on, if one did. */
  public @Nullable Rule<?, Kind> kindRule;

  /** In format=flowed text, the number of line ends that were taken out of it. */
  public int softBreaks;

  public void setBreak(Rule<?, Break> rule, boolean wrap) {
    breakRule = rule;
    wrapped = wrap;
  }
}
