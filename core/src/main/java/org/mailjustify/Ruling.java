package org.mailjustify;

import org.mailjustify.typeset.RuleTrace;

/**
 * What one named rule decided about a text. It is for people to read: the rules and their names may
 * change with any release.
 *
 * @param path the part, as in {@link Explanation.Part#path}
 * @param line the line of the decoded part, from 1
 * @param decision what was decided about that line
 * @param rule the rule's name, such as {@code runs-on}
 * @param description when the rule applies, in one sentence
 */
public record Ruling(String path, int line, Decision decision, String rule, String description) {
  /** What a rule can decide about a line. */
  public enum Decision {
    /** The kind of the block that starts with it. */
    KIND,
    /** That the break after it is a program's wrap. */
    WRAP,
    /** That the break after it stays. */
    BREAK
  }

  static Ruling of(String path, RuleTrace trace) {
    Decision decision =
        switch (trace.matter()) {
          case KIND -> Decision.KIND;
          case WRAP -> Decision.WRAP;
          case BREAK -> Decision.BREAK;
        };
    int line = decision == Decision.KIND ? trace.line() : trace.line() - 1;
    return new Ruling(path, line, decision, trace.rule().label(), trace.rule().description());
  }
}
