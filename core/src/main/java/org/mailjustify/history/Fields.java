package org.mailjustify.history;

import static org.mailjustify.history.Label.AUTHOR;
import static org.mailjustify.history.Label.COPY;
import static org.mailjustify.history.Label.DATE;
import static org.mailjustify.history.Label.READER;
import static org.mailjustify.history.Label.SENT;
import static org.mailjustify.history.Label.SUBJECT;

import java.util.EnumSet;
import java.util.Set;

/**
 * What some lines of the form {@code Label: value} show so far: a message's header, or fields of
 * the sender's own, such as a journey's or a memo's.
 *
 * @param labels those that they have
 * @param count how many they are, also where several have run together on a line
 * @param addresses how many of the lines hold a mail address
 * @param mailbox whether one of those stands in brackets
 * @param dated whether a line holds a date
 * @param stamped whether one holds a date and a time
 * @param posted whether they can only be a message's, if they name an author at all
 */
record Fields(
    Set<Label> labels,
    int count,
    int addresses,
    boolean mailbox,
    boolean dated,
    boolean stamped,
    boolean posted) {
  static final Fields NONE = new Fields(Set.of(), 0, 0, false, false, false, false);

  /** Every mail program names the author, the time, the reader and the subject. */
  private static final int LEAST = 4;

  /** With one more line, which need not have a label, since a field may be wrapped. */
  Fields plus(Label label, String line) {
    DatesAndAddresses found = DatesAndAddresses.in(line);
    Set<Label> more = EnumSet.of(label);
    more.addAll(labels);
    boolean field = label != Label.NONE;
    // A journey and a memo have a date too, but name where they go before it.
    boolean headed = label == DATE && has(AUTHOR) && !has(READER) && !has(Label.UNKNOWN);
    return new Fields(
        more,
        count + found.labels(),
        addresses + (field && found.address() ? 1 : 0),
        mailbox || found.mailbox(),
        dated || found.date(),
        stamped || found.stamp(),
        posted
            || headed
            || label == SENT
            || ((label == AUTHOR || label == READER) && found.address())
            || (field && isReply(line)));
  }

  boolean areHeader() {
    boolean timed = has(SENT) || has(DATE) || stamped;
    int known = (timed ? 1 : 0) + (has(READER) ? 1 : 0) + (has(SUBJECT) ? 1 : 0);
    if (has(AUTHOR) && known >= 2) {
      return posted || (stamped && has(SUBJECT)) || addresses > 1;
    }
    // Lotus Notes names the author on a line above, without a label.
    boolean notes = has(READER) && has(COPY) && has(SUBJECT);
    return notes
        || (count >= LEAST && ((stamped && (mailbox || posted)) || (dated && addresses > 1)));
  }

  private boolean has(Label label) {
    return labels.contains(label);
  }

  /** Whether the value starts as the subject of a reply does, with RE:, AW: or the like. */
  private static boolean isReply(String line) {
    String value = line.substring(line.indexOf(':') + 1).strip();
    int colon = value.indexOf(": ");
    return (colon == 2 || colon == 3) && Character.isUpperCase(value.charAt(0));
  }
}
