package org.mailjustify.milter;

import java.net.ProtocolException;

/** The few of the mail server's macros that matter to us, for one message. */
final class Macros {
  static final String AT_MAIL = "{auth_authen}";
  static final String AT_END = "i {message_size_limit}";

  private boolean authenticated;
  private String queueId = "";
  private long sizeLimit = Long.MAX_VALUE;

  /** Takes note of a packet: the command that its macros belong to, then names and values. */
  void define(Packet packet) throws ProtocolException {
    if (packet.int8() == MilterCode.MAIL.code) {
      authenticated = false; // these open a new message, whatever became of the last
      queueId = "";
    }
    while (packet.hasMore()) {
      String name = packet.text();
      String value = packet.text();
      switch (name) {
        case "{auth_authen}", "auth_authen" -> authenticated = !value.isEmpty();
        case "i", "{i}" -> queueId = value;
        case "{message_size_limit}", "message_size_limit" -> sizeLimit = limit(value);
        default -> {}
      }
    }
  }

  /** Whether the client has logged in. */
  boolean authenticated() {
    return authenticated;
  }

  /** The name of the message in the mail server's log, or nothing. */
  String queueId() {
    return queueId;
  }

  /** The largest message that the mail server takes. Our sample for Postfix defines this macro. */
  long sizeLimit() {
    return sizeLimit;
  }

  private static long limit(String value) {
    try {
      long limit = Long.parseLong(value);
      return limit > 0 ? limit : Long.MAX_VALUE;
    } catch (NumberFormatException e) {
      return Long.MAX_VALUE;
    }
  }
}
