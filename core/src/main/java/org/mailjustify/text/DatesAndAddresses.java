package org.mailjustify.text;

/**
 * What a mail program tells of a message, in forms that are the same in every language.
 *
 * @param address whether there is a mail address
 * @param mailbox whether one stands in brackets, as it does behind a name
 * @param date whether there is a year, or a date in figures
 * @param time whether there is a time of day
 */
public record DatesAndAddresses(boolean address, boolean mailbox, boolean date, boolean time) {
  public static DatesAndAddresses in(String text) {
    boolean address = false;
    boolean mailbox = false;
    int bracket = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '<' || c == '[' || c == '(') {
        bracket = at;
      } else if (c == '>' && bracket >= 0 && text.charAt(bracket) == '<') {
        mailbox |= isDisguised(text.substring(bracket + 1, at));
        bracket = -1;
      } else if (c == '>' || c == ']' || c == ')') {
        bracket = -1;
      } else if (c == '@' && at > 0 && text.charAt(at - 1) != ' ' && isWordy(text, at + 1)) {
        address = true;
        mailbox |= bracket >= 0 && !isEchoed(text, bracket);
      }
    }
    return new DatesAndAddresses(
        address || mailbox, mailbox, Times.hasDate(text), Times.hasTime(text));
  }

  public boolean stamp() {
    return date && time;
  }

  /** Archives and lists write an address as in {@code <kim at example.org>}. */
  private static boolean isDisguised(String inside) {
    int space = inside.indexOf(' ');
    int last = inside.lastIndexOf(' ');
    return space > 0
        && inside.indexOf(' ', space + 1) == last
        && inside.indexOf('.', last) > last + 1;
  }

  /** Outlook repeats a typed address as a link, as in {@code a@b<mailto:a@b>}. */
  private static boolean isEchoed(String text, int bracket) {
    return text.startsWith("<mailto:", bracket) && isWordy(text, bracket - 1);
  }

  private static boolean isWordy(String text, int at) {
    return at >= 0 && at < text.length() && Character.isLetterOrDigit(text.charAt(at));
  }
}
