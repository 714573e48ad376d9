package org.mailjustify.edit;

import org.mailjustify.bytes.Bytes;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.Reason;

/**
 * Recognises a text that must not be changed at all: PGP armor, a patch from git, or binary data.
 */
public final class ProtectedText {
  /** What every kind of PGP armor starts with. */
  public static final String ARMOR = "-----BEGIN PGP ";

  private static final int ESCAPE = 0x1b;

  private ProtectedText() {}

  /**
   * Declines a plain text that is signed, encrypted or a patch. A diff alone is no sign: people
   * paste diffs into ordinary mail.
   *
   * @param patchTag whether its subject calls it a patch
   */
  public static void checkText(Bytes text, boolean patchTag) throws DeclinedException {
    checkArmor(text);
    if (laidOutByGit(text, patchTag)) {
      throw new DeclinedException(Reason.PATCH);
    }
  }

  /**
   * The same for a chunk of a stream. Git's signature may be yet to come, unless it is the last.
   */
  public static boolean startsIn(Bytes chunk, boolean last) {
    try {
      checkText(chunk, !last);
      return false;
    } catch (DeclinedException e) {
      return true;
    }
  }

  /** Declines what is no text. */
  public static void checkControls(Bytes text) throws DeclinedException {
    for (int i = text.findControl(text.from); i < text.to; i = text.findControl(i + 1)) {
      int control = text.array[i];
      if (control == 0 || (control == '\r' && text.at(++i) != '\n')) {
        throw new DeclinedException(Reason.BINARY);
      }
      if (control == ESCAPE && text.at(i + 1) == '$') {
        throw new DeclinedException(Reason.WRONG_CHARSET); // ISO 2022 under another label
      }
    }
  }

  /** Declines for inline PGP (RFC 4880 sections 6.2 and 7). Armor in a quote signs nothing. */
  private static void checkArmor(Bytes text) throws DeclinedException {
    // A capital G is rarer than a dash, of which rules are made.
    for (int g = text.find('G', text.from + ARMOR.indexOf('G'));
        g < text.to;
        g = text.find('G', g + 1)) {
      int i = g - ARMOR.indexOf('G');
      if (text.has(ARMOR, i) && startsLine(text, i)) {
        if (text.has("-----BEGIN PGP SIGN", i)) {
          throw new DeclinedException(Reason.SIGNED);
        }
        if (text.has("-----BEGIN PGP MESSAGE", i)) {
          throw new DeclinedException(Reason.ENCRYPTED);
        }
      }
    }
  }

  /** Declines for inline PGP in HTML, whose source does not show where a line starts. */
  public static void checkMarkup(String html) throws DeclinedException {
    if (html.contains("-----BEGIN PGP SIGN")) {
      throw new DeclinedException(Reason.SIGNED);
    }
    if (html.contains("-----BEGIN PGP MESSAGE")) {
      throw new DeclinedException(Reason.ENCRYPTED);
    }
  }

  private static boolean startsLine(Bytes text, int position) {
    int before = position - 1;
    while (text.at(before) == ' ' || text.at(before) == '\t') {
      before--;
    }
    return text.at(before) < ' ';
  }

  /** Whether the text is laid out as git does it. That survives the loss of the mbox line. */
  private static boolean laidOutByGit(Bytes text, boolean patchTag) {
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

  private static int skipDigits(Bytes text, int start) {
    int i = start;
    while (text.at(i) >= '0' && text.at(i) <= '9') {
      i++;
    }
    return i;
  }
}
