package org.mailjustify.text;

/** Tells a break that a mail program made from one that the author meant. */
sealed interface BreakRule extends NamedRule permits CueRule, MarginRule {
  /** What a rule takes a break for. */
  enum Call {
    WRAP,
    /** A wrap if prose stands on both sides of it. */
    DOUBTFUL,
    MEANT
  }

  Call call();

  /** The rule that decides a break. */
  static BreakRule of(LineBreak at) {
    CueRule cue = CueRule.of(at);
    return cue != null ? cue : MarginRule.of(at);
  }
}
