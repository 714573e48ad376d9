package org.mailjustify.settings;

import java.util.List;

/**
 * Whom a message is from and for, as bare addresses without angle brackets.
 *
 * @param sender empty for the null sender
 * @param recipients in any order
 */
public record Envelope(String sender, List<String> recipients) {
  /** Copies the recipients. */
  public Envelope {
    recipients = List.copyOf(recipients);
  }
}
