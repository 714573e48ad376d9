package org.mailjustify.history;

import static org.mailjustify.text.Label.AUTHOR;
import static org.mailjustify.text.Label.COPY;
import static org.mailjustify.text.Label.DATE;
import static org.mailjustify.text.Label.READER;
import static org.mailjustify.text.Label.SENT;
import static org.mailjustify.text.Label.SUBJECT;

import java.util.EnumSet;
import java.util.Set;
import org.mailjustify.text.DatesAndAddresses;
import org.mailjustify.text.Label;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.Word;

/**
 * What some lines of the form {@code Label: value} show so far. They may be the header of an
 * earlier message, or fields of the sender's own, such as a journey's or a memo's.
 *
 * @param labels those that they have
 * @param count how many they are, also where several have run together on a line
 * @param addresses how many of the lines hold a mail address
 * @param mailbox whether one of those stands in brackets
 * @param dated whether a line holds a date
 * @param stamped whether one holds a date and a time
 * @param ofMail whether they have what only a mail program writes: "Sent:", a subject with "Re:",
 *     an address behind "From:" or "To:", or a date right under the author
 */
public record HeaderFields(
    Set<Label> labels,
    int count,
    int addresses,
    boolean mailbox,
    boolean dated,
    boolean stamped,
    boolean ofMail) {
  static final HeaderFields NONE = new HeaderFields(Set.of(), 0, 0, false, false, false, false);

  /** Every mail program names the author, the time, the reader and the subject. */
  private static final int LEAST_FIELDS = 4;

  /** A header with many readers is wrapped over at most so many lines. */
  private static final int MOST_LINES = 12;

  /** One field's value goes on for at most so many lines without an address. */
  private static final int MOST_WRAPPED_LINES = 2;

  /**
   * These with the fields from a line down. If none starts there, the series ends: {@link #NONE}.
   */
  HeaderFields continuedAt(TextLine head) {
    // A banner and the first fields may have run together on one line.
    boolean banner = !head.isEmpty() && head.first().startsWith("--");
    if (!banner && !startAt(head)) {
      return NONE;
    }
    // A memo has "To:" above "From:" and "Date:". Remember it, or the rest would pass for a header.
    TextLine above = head.above();
    HeaderFields fields = above != null && above.label() == READER ? withReader() : this;
    int wrapped = 0;
    for (TextLine line : head.andBelow(MOST_LINES)) {
      Label label = banner && line.index() == head.index() ? Label.NONE : line.label();
      wrapped = label == Label.NONE && !line.datesAndAddresses().address() ? wrapped + 1 : 0;
      if (wrapped > MOST_WRAPPED_LINES || line.depth() != head.depth()) {
        break;
      }
      fields = fields.plus(label, line);
    }
    return fields;
  }

  boolean isEmpty() {
    return labels.isEmpty();
  }

  /** Whether they are a message's header: by their labels if we know those, or else by values. */
  boolean areHeader() {
    if (isEmpty()) {
      return false;
    }
    boolean timed = has(SENT) || has(DATE) || stamped;
    int known = (timed ? 1 : 0) + (has(READER) ? 1 : 0) + (has(SUBJECT) ? 1 : 0);
    if (has(AUTHOR) && known >= 2) {
      // "From:", "To:" and "Date:" may also be a memo's or a journey's, so more must point to mail.
      return ofMail || (stamped && has(SUBJECT)) || addresses > 1;
    }
    // Lotus Notes names the author on a line above, without a label.
    boolean notes = has(READER) && has(COPY) && has(SUBJECT);
    // In a language whose labels we lack, the values tell: a date with a time or two addresses.
    boolean valuesOfMail = (stamped && (mailbox || ofMail)) || (dated && addresses > 1);
    return notes || (count >= LEAST_FIELDS && valuesOfMail);
  }

  /** A known label may stand alone. Any other needs a second colon, on its line or the next two. */
  private static boolean startAt(TextLine line) {
    if (line.label() != Label.UNKNOWN) {
      return line.isLabelled();
    }
    String text = TextLine.join(line.andBelow(1 + MOST_WRAPPED_LINES));
    // Beyond ASCII the colons may be full-width ones, so the fields are read to find out.
    return text.indexOf(':') != text.lastIndexOf(':') || line.first().firstCharacter() >= 0x80;
  }

  private HeaderFields withReader() {
    return new HeaderFields(with(READER), count, addresses, mailbox, dated, stamped, ofMail);
  }

  /** With one more line, which need not have a label, since a field may be wrapped. */
  private HeaderFields plus(Label label, TextLine line) {
    DatesAndAddresses found = line.datesAndAddresses();
    boolean field = label != Label.NONE;
    // A journey and a memo have a date too, but name where they go before it.
    boolean dateUnderAuthor = label == DATE && has(AUTHOR) && !has(READER) && !has(Label.UNKNOWN);
    boolean addressed = (label == AUTHOR || label == READER) && found.address();
    return new HeaderFields(
        with(label),
        count + line.count(Word::endsLabel),
        addresses + (field && found.address() ? 1 : 0),
        mailbox || found.mailbox(),
        dated || found.date(),
        stamped || found.stamp(),
        ofMail || dateUnderAuthor || addressed || label == SENT || (field && isReply(line.text())));
  }

  private Set<Label> with(Label label) {
    Set<Label> more = EnumSet.of(label);
    more.addAll(labels);
    return more;
  }

  private boolean has(Label label) {
    return labels.contains(label);
  }

  /** Whether the value starts as the subject of a reply does, with RE:, Fwd: or the like. */
  private static boolean isReply(String line) {
    String value = line.substring(line.indexOf(':') + 1).strip();
    int colon = value.indexOf(": ");
    return (colon == 2 || colon == 3) && Character.isUpperCase(value.charAt(0));
  }
}
