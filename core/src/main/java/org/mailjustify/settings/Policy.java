package org.mailjustify.settings;

import java.util.ArrayList;
import java.util.List;

/** Which settings hold for which mail: the top level, and the rules over it. Immutable. */
public final class Policy {
  private final Settings settings;
  private final List<EnvelopeRule> rules;

  Policy(Settings settings, List<EnvelopeRule> rules) {
    this.settings = settings;
    this.rules = List.copyOf(rules);
  }

  /** The same settings for all mail. */
  public static Policy of(Settings settings) {
    return new Policy(settings, List.of());
  }

  /** The top level: what holds where no rule matches. */
  public Settings settings() {
    return settings;
  }

  /** The top level, overridden by the first rule that matches. */
  public Settings settingsFor(Envelope envelope) {
    for (EnvelopeRule rule : rules) {
      if (rule.matches(envelope)) {
        return settings.overriddenBy(rule.settings());
      }
    }
    return settings;
  }

  /** Whether the envelope can matter. */
  public boolean hasRules() {
    return !rules.isEmpty();
  }

  /** All that {@link #settingsFor} can give: the top level, then the settings under each rule. */
  public List<Settings> alternatives() {
    List<Settings> all = new ArrayList<>(List.of(settings));
    for (EnvelopeRule rule : rules) {
      all.add(settings.overriddenBy(rule.settings()));
    }
    return List.copyOf(all);
  }

  /** This policy with values that beat both the top level and the rules. */
  public Policy overriddenBy(Settings flags) {
    List<EnvelopeRule> overridden = new ArrayList<>();
    for (EnvelopeRule rule : rules) {
      overridden.add(
          new EnvelopeRule(rule.senders(), rule.recipients(), rule.settings().overriddenBy(flags)));
    }
    return new Policy(settings.overriddenBy(flags), overridden);
  }
}
