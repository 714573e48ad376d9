package org.mailjustify.mime;

import java.util.Locale;

/** Why a message or a part was left alone, or that it was not. */
public enum Reason {
  JUSTIFIED("The text was justified."),
  NOTHING_TO_CHANGE("The text has no prose to lay out, or is justified already."),

  DISABLED("The setting enabled is false."),
  OPTED_OUT("The sender asked for no change with X-Justify: off or the opt-out-tag."),
  REPLY("It is a reply, and the setting replies is skip."),
  LIST_MAIL("It is list mail, and the setting list-mail is skip."),
  AUTOMATIC_MAIL("It is automatic mail, and the setting automatic-mail is skip."),
  FLOWED("The text is format=flowed, and the setting flowed is skip."),
  NOT_OUTBOUND(
      "The client neither authenticated nor came from a listed network, or it is inbound mail that"
          + " came back through sendmail(1)."),

  SIGNED(
      "It is signed, and a change would break the signature. Put mailjustify before the signer."),
  ENCRYPTED("It is encrypted. Put mailjustify before the program that signs and encrypts."),
  CHECKSUM("A Content-MD5 header covers the text."),
  PATCH("It is a git format-patch mail, whose text becomes a commit."),

  NOT_PLAIN_TEXT("The content is not text/plain."),
  ATTACHMENT("The text is an attachment, or a resource of a multipart/related."),
  FORWARDED("The content is a forwarded message or a digest."),
  REPORT("The content is a delivery report or a like notice."),

  NO_PROSE("The text has no paragraph to lay out."),
  HOLDS_DIFF("The text holds a diff."),
  HOLDS_PASSWORD("The text opens with Approved:, a password that a list would not find in HTML."),
  NOT_THE_BODY("The text is in a multipart in which a second form of it has no sure meaning."),

  UNKNOWN_CHARSET("The charset is unknown."),
  WRONG_CHARSET("The bytes make no exact round trip through the charset."),
  UNKNOWN_ENCODING("The transfer encoding is unknown."),
  BROKEN_ENCODING("The quoted-printable or base64 is so broken that readers could disagree on it."),
  BINARY("The text holds a NUL, or a carriage return that ends no line."),
  NEEDS_MIME("The new lines need a transfer encoding, and the message has no MIME-Version."),
  MALFORMED("A header or a multipart cannot be parsed."),
  AMBIGUOUS("Mail readers could disagree on the structure."),
  MAILBOX("The input is an mbox of several messages."),

  TOO_LARGE("It is larger than max-message-size."),
  TOO_DEEP("Multiparts are nested deeper than the limit."),
  TOO_MANY_PARTS("It has more parts than the limit."),
  TOO_MANY_HEADERS("Its headers are larger than the limit."),
  HTML_TOO_LARGE("The HTML is larger, or has more tags, than the limit."),
  HTML_TOO_DEEP("The HTML's elements are nested deeper than the limit."),
  ENVELOPE_TOO_LARGE("It has more or longer recipients than the milter checks against rules."),
  TOO_MUCH_GROWTH("Justifying would make it grow beyond the limit."),
  NEXT_HOP_LIMIT("The justified message would pass the next hop's size limit."),
  TOO_SLOW(
      "The client sent it so slowly that the relay streamed it on, lest the next hop time out."),
  LOOP("It has so many Received headers that the relay refused it as a mail loop."),
  NO_MEMORY("There was not enough memory. Give Java a larger heap."),

  CHECK_FAILED("The result failed the run-time check. This is a fault in mailjustify."),
  FAILED("An unexpected error occurred while the message was handled.");

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');
  private final String description;

  Reason(String description) {
    this.description = description;
  }

  /** The name in logs, metrics and reports, such as {@code too-large}. */
  public String label() {
    return label;
  }

  /** A sentence or two for an administrator. */
  public String description() {
    return description;
  }

  /** Whether we failed, as opposed to chose to leave the mail alone. It is logged as a warning. */
  public boolean isFault() {
    return this == FAILED || this == CHECK_FAILED || this == NO_MEMORY;
  }
}
