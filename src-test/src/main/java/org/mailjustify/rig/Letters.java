package org.mailjustify.rig;

/** Mail to send through servers, which can be checked wherever it arrives. */
public final class Letters {
  /** A paragraph that the default settings change. */
  public static final String PROSE =
      """
      The garden committee met on Tuesday and agreed that the old pear tree
      by the north wall should stay where it is, although it shades the beds
      for most of the afternoon. We will move the tomatoes to the south side
      and plant lettuce and spinach in their place, since neither of them
      minds a little shade in the summer.
      """
          .replace("\n", "\r\n");

  private Letters() {}

  /** A message with every header that Postfix would otherwise add, and these besides. */
  public static String letter(String id, String body, String... headers) {
    StringBuilder message =
        new StringBuilder("From: ann@example.org\r\nTo: bob@example.net\r\n")
            .append("Date: Tue, 3 Mar 2026 10:00:00 +0000\r\n")
            .append("Message-ID: <" + id + "@example.org>\r\n");
    for (String header : headers) {
      message.append(header).append("\r\n");
    }
    return message.append("\r\n").append(body).toString();
  }

  /** Paragraphs of about so many bytes in all. */
  public static String prose(int bytes) {
    return (PROSE + "\r\n").repeat(bytes / (PROSE.length() + 2)) + PROSE;
  }

  /** The id that a message was given, or "" if it is none of ours. */
  public static String id(String message) {
    String label = "Message-ID: <";
    int at = message.indexOf(label);
    return at < 0 ? "" : message.substring(at + label.length(), message.indexOf('@', at));
  }

  /** All that follows the first blank line. */
  public static String body(String message) {
    return message.substring(message.indexOf("\r\n\r\n") + 4);
  }

  /** The body's words, with one space after each. */
  public static String words(String message) {
    StringBuilder words = new StringBuilder();
    for (char c : body(message).toCharArray()) {
      if (!Character.isWhitespace(c)) {
        words.append(c);
      } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString();
  }

  /** Whether we have marked it as rewritten. */
  public static boolean isJustified(String message) {
    return message.contains("\r\nX-Justified: ");
  }
}
