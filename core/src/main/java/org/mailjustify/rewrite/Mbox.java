package org.mailjustify.rewrite;

import org.mailjustify.mime.Bytes;
import org.mailjustify.mime.Header;

/** Tells one message with an mbox "From " line (RFC 4155) from a whole mbox. */
final class Mbox {
  private Mbox() {}

  /** Whether a further message follows. Read as one, its header and signature would be text. */
  static boolean holdsMore(Bytes input, Header first) {
    if (first.start() == 0) {
      return false;
    }
    for (int line = first.bodyOffset(); line < input.to; line = input.nextLine(line)) {
      if (input.has("From ", line)) {
        int next = input.nextLine(line);
        boolean hasTime = input.range(line, next).find(':', line) < next;
        if (hasTime && Header.colonOfField(input, next) >= 0) {
          return true;
        }
      }
    }
    return false;
  }
}
