package org.mailjustify.rewrite;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.PartScanner;
import org.mailjustify.mime.Reason;

/**
 * Finds the HTML part that a mail program displays in place of the plain text, as nearly all do.
 */
public final class DisplayedHtml {
  private DisplayedHtml() {}

  /** The first inline HTML part, decoded. Nothing if there is none, or it cannot be read. */
  public static Optional<String> html(byte[] message) {
    try {
      Optional<MimePart> part = PartScanner.scan(message, Header.of(message)).firstHtml();
      return part.isEmpty() ? Optional.empty() : Optional.of(textOf(part.get()));
    } catch (DeclinedException e) {
      return Optional.empty();
    }
  }

  /**
   * The path of an untouched HTML part that is shown in place of a justified plain one (RFC 2046
   * section 5.1.4); null if there is none.
   */
  static @Nullable String hiddenBy(MimePart message, List<Verdict> verdicts) {
    if (message.children().isEmpty()) {
      return null;
    }
    Set<String> justified = new HashSet<>();
    for (Verdict verdict : verdicts) {
      if (verdict.reason() == Reason.JUSTIFIED) {
        justified.add(verdict.path());
      }
    }
    return untouchedAlternative(message, justified);
  }

  private static @Nullable String untouchedAlternative(MimePart part, Set<String> justified) {
    Optional<MimePart> html =
        part.type().keyword().equals("multipart/alternative") ? part.firstHtml() : Optional.empty();
    if (html.isPresent()) {
      boolean hides =
          holdsAny(part, justified, "text/plain") && !holdsAny(part, justified, "text/html");
      return hides ? html.get().path() : null;
    }
    for (MimePart child : part.children()) {
      String path = untouchedAlternative(child, justified);
      if (path != null) {
        return path;
      }
    }
    return null;
  }

  private static boolean holdsAny(MimePart part, Set<String> paths, String type) {
    for (MimePart leaf : part.leaves()) {
      if (leaf.type().keyword().equals(type) && paths.contains(leaf.path())) {
        return true;
      }
    }
    return false;
  }

  /** A reader shows even text that is in too much doubt for us to change. */
  private static String textOf(MimePart part) throws DeclinedException {
    try {
      return new PartText(part).text().decoded();
    } catch (DeclinedException e) {
      return PartText.decoded(part).decoded();
    }
  }
}
