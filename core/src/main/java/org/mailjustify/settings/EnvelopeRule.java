package org.mailjustify.settings;

import java.util.List;

/**
 * One {@code [[rule]]}: settings for the mail that its globs match.
 *
 * @param senders any one must match; empty where the rule does not ask
 * @param recipients any one must match any one recipient; empty where the rule does not ask
 */
record EnvelopeRule(List<Glob> senders, List<Glob> recipients, Settings settings) {
  boolean matches(Envelope envelope) {
    return allows(senders, List.of(envelope.sender())) && allows(recipients, envelope.recipients());
  }

  private static boolean allows(List<Glob> globs, List<String> addresses) {
    for (Glob glob : globs) {
      for (String address : addresses) {
        if (glob.matches(address)) {
          return true;
        }
      }
    }
    return globs.isEmpty();
  }
}
