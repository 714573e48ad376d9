package org.mailjustify.milter;

import java.net.ProtocolException;

/**
 * What a connection's two ends have agreed on.
 *
 * @param version of the protocol
 * @param actions what we may ask for (SMFIF_*)
 * @param steps the commands and replies that are left out, and the like (SMFIP_*)
 */
record Negotiation(int version, int actions, int steps) {
  private static final int OLDEST_VERSION = 2;
  private static final int NEWEST_VERSION = 6;

  private static final int ADD_HEADERS = 0x01;
  private static final int CHANGE_BODY = 0x02;
  private static final int CHANGE_HEADERS = 0x10;
  private static final int EDITS = ADD_HEADERS | CHANGE_BODY | CHANGE_HEADERS;
  private static final int CHOOSE_MACROS = 0x100;

  private static final int NO_HELO = 0x02;
  private static final int NO_END_OF_HEADERS = 0x40;
  private static final int NO_UNKNOWN_SMTP = 0x100;
  private static final int NO_DATA = 0x200;
  private static final int LEADING_SPACE = 0x100000;

  /** With all of these, a message costs the mail server one wait for us, at its end. */
  private static final int WANTED_STEPS =
      NO_HELO | NO_END_OF_HEADERS | NO_UNKNOWN_SMTP | NO_DATA | LEADING_SPACE | noReplies();

  /** As much of what we want as the mail server offers. */
  static Negotiation agree(Packet offer) throws ProtocolException {
    int version = offer.int32();
    if (version < OLDEST_VERSION) {
      throw new ProtocolException("protocol version " + version);
    }
    return new Negotiation(
        Math.min(version, NEWEST_VERSION),
        offer.int32() & (EDITS | CHOOSE_MACROS),
        offer.int32() & WANTED_STEPS);
  }

  boolean mayEdit() {
    return (actions & EDITS) == EDITS;
  }

  boolean mayChooseMacros() {
    return (actions & CHOOSE_MACROS) != 0;
  }

  /** Without this, the mail server drops a space after a header's colon, and adds one to ours. */
  boolean keepsLeadingSpace() {
    return (steps & LEADING_SPACE) != 0;
  }

  /** Whether the mail server waits for a "continue" after this command. */
  boolean awaitsContinue(MilterCode command) {
    return command.noReply != 0 && (steps & command.noReply) == 0;
  }

  private static int noReplies() {
    int flags = 0;
    for (MilterCode command : MilterCode.values()) {
      flags |= command.noReply;
    }
    return flags;
  }
}
