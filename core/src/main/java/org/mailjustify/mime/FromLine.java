package org.mailjustify.mime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The "From " line that stands before each message of an mbox (RFC 4155). */
public final class FromLine {
  /** Enough to see a line of the legal length and the start of the next (RFC 5322, 2.1.1). */
  public static final int LOOK_AHEAD = 2048;

  private static final String FIELD_NAME = "[A-Za-z0-9][!-9;-~]*+[ \t]*+:";
  private static final Pattern START = Pattern.compile("From |" + FIELD_NAME);
  private static final Pattern SEPARATOR =
      Pattern.compile("From ([^\n]*+)\n>?(" + START.pattern() + ")");
  private static final Pattern TIME = Pattern.compile("\\d:\\d\\d");

  private FromLine() {}

  /** Whether a text starts as stored mail does: with such a line, or with a header field. */
  public static boolean opensMail(String ahead) {
    return START.matcher(ahead).lookingAt();
  }

  /**
   * Whether a text starts with the line that parts two messages. Not every writer escapes "From "
   * in a body, so a separator must have a header under it and look the part: with a time of day or,
   * after a blank line, with no more than a sender.
   */
  public static boolean separates(String ahead, boolean afterBlank) {
    Matcher from = SEPARATOR.matcher(ahead);
    return from.lookingAt()
        && (TIME.matcher(from.group(1)).find()
            || (afterBlank && !from.group(1).strip().contains(" ")));
  }
}
