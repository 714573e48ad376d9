package org.mailjustify.text;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A piece of judgement that a user can name in a report, and a developer can read and test alone.
 * Rules stand in lists, of which the first that applies decides.
 *
 * @param <S> what it looks at: a line, a break, or a would-be paragraph
 * @param <V> what it says: a {@link Kind} or a {@link Break}
 * @param name as {@code explain} prints it, such as {@code runs-on}
 * @param description when it applies, in one sentence for users
 */
public record Rule<S, V>(String name, V verdict, Predicate<S> condition, String description) {
  /** Starts a rule, which {@link #when} completes. */
  public static <S, V> Rule<S, V> of(String name, V verdict, Predicate<S> condition) {
    return new Rule<>(name, verdict, condition, "");
  }

  /** The same rule with its description. */
  public Rule<S, V> when(String sentence) {
    return new Rule<>(name, verdict, condition, sentence);
  }

  public boolean is(Rule<?, ?> other) {
    return name.equals(other.name);
  }

  /** The first of some rules that applies and is not switched off, or null. */
  public static <S, V> @Nullable Rule<S, V> firstThatApplies(
      List<Rule<S, V>> rules, S subject, TextOptions options) {
    for (int i = 0; i < rules.size(); i++) {
      Rule<S, V> rule = rules.get(i);
      if (rule.condition.test(subject) && !rule.name.equals(options.withoutRule())) {
        return rule;
      }
    }
    return null;
  }
}
