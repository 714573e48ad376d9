package org.mailjustify.text;

import java.util.regex.Pattern;
import org.mailjustify.words.Links;
import org.mailjustify.words.Links.Link;

/**
 * What a mail program tells of a message, in forms that are the same in every language.
 *
 * @param address whether there is a mail address
 * @param mailbox whether one stands in brackets, as it does behind a name
 * @param date whether there is a year, or a date in figures
 * @param time whether there is a time of day
 */
public record DatesAndAddresses(boolean address, boolean mailbox, boolean date, boolean time) {
  /** Archives and lists write an address as in {@code <kim at example.org>}. */
  private static final Pattern DISGUISED =
      Pattern.compile("<[^ <>]++ [^ <>]++ [^ <>.]++\\.[^ <>]++>");

  public static DatesAndAddresses in(String text) {
    boolean mailbox = text.indexOf('<') >= 0 && DISGUISED.matcher(text).find();
    boolean address = mailbox;
    for (Link link : Links.in(text)) {
      address |= link.mail();
      mailbox |= link.mail() && isInBrackets(text, link);
    }
    return new DatesAndAddresses(address, mailbox, Times.hasDate(text), Times.hasTime(text));
  }

  public boolean stamp() {
    return date && time;
  }

  private static boolean isInBrackets(String text, Link link) {
    String before = " " + text.substring(0, link.start()).stripTrailing();
    // Outlook repeats a typed address as a link, as in a@b<mailto:a@b>.
    boolean echo =
        text.startsWith("mailto:", link.start()) && !before.endsWith(" <") && before.endsWith("<");
    return "<[(".indexOf(before.charAt(before.length() - 1)) >= 0 && !echo;
  }
}
