package org.mailjustify.rewrite;

import org.mailjustify.mime.Bytes;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.Header;

/**
 * Recognises the mail of {@code git format-patch}, whose prose {@code git am} turns into a commit
 * message. A diff alone is no sign: people paste diffs into ordinary mail.
 */
final class Patches {
  /** Git gives its mbox line this fixed date so that programs can tell its output. */
  private static final String GIT_DATE = " Mon Sep 17 00:00:00 2001";

  private Patches() {}

  /** Whether the mbox line or the header says that git wrote the message. */
  static boolean markedByGit(Bytes message, Header header) {
    int date = message.beforeLineEnd(header.start()) - GIT_DATE.length();
    if (date >= 0 && message.has(GIT_DATE, date)) {
      return true;
    }
    for (String mailer : header.values(FieldName.X_MAILER)) {
      if (mailer.startsWith("git-send-email")) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text is laid out as git does it. That survives the loss of the mbox line. */
  static boolean laidOutByGit(Bytes text, boolean patchTag) {
    boolean separator = false;
    boolean diffstat = false;
    boolean diff = false;
    boolean version = false;
    for (int line = text.from; line < text.to; line = text.nextLine(line)) {
      switch (text.array[line]) {
        case '-' -> {
          separator |= !diffstat && text.has("---", line) && text.lineEndAt(line + 3) > 0;
          version |= diff && text.has("-- ", line) && isVersion(text, text.nextLine(line));
        }
        case ' ' -> diffstat |= isDiffstatTotal(text, line + 1);
        case 'd' -> diff |= text.has("diff --git ", line);
        default -> {}
      }
    }
    // A cover letter has the diffstat alone; with --no-stat a patch has the diff alone.
    return (separator && diffstat) || version || ((diffstat || diff) && patchTag);
  }

  /** As in " 2 files changed, 7 insertions(+)". */
  private static boolean isDiffstatTotal(Bytes text, int start) {
    int end = skipDigits(text, start);
    return end > start && (text.has(" file changed", end) || text.has(" files changed", end));
  }

  /** As in "2.39.5". */
  private static boolean isVersion(Bytes text, int start) {
    int dot = skipDigits(text, start);
    return dot == start + 1 && text.at(dot) == '.' && skipDigits(text, dot + 1) > dot + 1;
  }

  /** As in "[PATCH v2 1/3]" or "[list] [RFC PATCH]", but not after "Re:". */
  static boolean hasPatchTag(Header header) {
    for (String subject : header.values(FieldName.SUBJECT)) {
      int tag = subject.indexOf("PATCH");
      if (subject.startsWith("[")
          && tag > 0
          && subject.lastIndexOf('[', tag) > subject.lastIndexOf(']', tag)
          && subject.lastIndexOf(':', tag) < 0) {
        return true;
      }
    }
    return false;
  }

  private static int skipDigits(Bytes text, int start) {
    int i = start;
    while (text.at(i) >= '0' && text.at(i) <= '9') {
      i++;
    }
    return i;
  }
}
