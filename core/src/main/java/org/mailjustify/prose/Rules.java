package org.mailjustify.prose;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.text.Break;
import org.mailjustify.text.Rule;

/** The rules of judgement as a whole. docs/architecture.md says in which order they are asked. */
public final class Rules {
  /** This and the next three name the breaks that need no judgement, so they have no condition. */
  public static final Rule<?, Break> SOFT_BREAK =
      Rule.of("soft-break", Break.WRAP, any -> true)
          .when("The text is format=flowed and the line ends in a space.");

  static final Rule<?, Break> REGION =
      Rule.of("region", Break.MEANT, any -> true)
          .when("It lies in or beside a fence, a patch, a signature or an earlier message.");

  static final Rule<?, Break> QUOTE_MARKS =
      Rule.of("quote-marks", Break.MEANT, any -> true)
          .when("It lies in a quote that is kept, or between two depths of quote.");

  static final Rule<?, Break> WHOLE_BLOCK =
      Rule.of("whole-block", Break.WRAP, any -> true)
          .when("With paragraphs = all, every break inside a block is a wrap.");

  /** What holds when no other rule does. */
  static final Rule<LineBreak, Break> UNSURE =
      Rule.of("unsure", Break.MEANT, (LineBreak any) -> true)
          .when("Nothing shows that a program made it.");

  private Rules() {}

  /** Those that can be switched off to see what they are worth. */
  public static List<Rule<?, ?>> optional() {
    List<Rule<?, ?>> rules = new ArrayList<>(ShapeRules.ALL);
    rules.addAll(CueRules.ALL);
    rules.addAll(MarginRules.ALL);
    rules.addAll(ContentRules.ALL);
    rules.addAll(PlaceRules.ALL);
    return rules;
  }
}
