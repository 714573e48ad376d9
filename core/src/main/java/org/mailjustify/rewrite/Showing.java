package org.mailjustify.rewrite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mailjustify.mime.Bytes;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.MimePart;
import org.mailjustify.mime.PartScanner;
import org.mailjustify.mime.Reason;

/** What a reader that prefers HTML, as nearly all do, shows of a message. */
public final class Showing {
  private Showing() {}

  /** The first inline HTML part, decoded. Nothing if there is none, or it cannot be read. */
  public static Optional<String> html(byte[] message) {
    try {
      Optional<MimePart> part = firstHtml(PartScanner.scan(message, Header.of(message)));
      return part.isEmpty() ? Optional.empty() : Optional.of(textOf(part.get()));
    } catch (DeclinedException e) {
      return Optional.empty();
    }
  }

  /**
   * The path of an HTML part that is not among the changed ones, and is shown in place of a part
   * that is (RFC 2046 section 5.1.4). An alternative that we added has no such part, as the paths
   * in it are new.
   */
  public static Optional<String> untouchedAlternative(byte[] message, Set<String> changed) {
    try {
      List<MimePart> open = new ArrayList<>(List.of(PartScanner.scan(message, Header.of(message))));
      for (int i = 0; i < open.size(); i++) {
        MimePart part = open.get(i);
        Optional<MimePart> html =
            part.type().keyword().equals("multipart/alternative")
                ? firstHtml(part)
                : Optional.empty();
        if (html.isEmpty()) {
          open.addAll(part.children());
        } else if (!holdsAny(part, changed, "text/html") && holdsAny(part, changed, "text/plain")) {
          return Optional.of(html.get().path());
        }
      }
      return Optional.empty();
    } catch (DeclinedException e) {
      return Optional.empty();
    }
  }

  /** The first HTML part that is the sender's own and no attachment. */
  static Optional<MimePart> firstHtml(MimePart part) {
    for (MimePart leaf : part.leaves()) {
      Reason exclusion = leaf.isHtml() ? leaf.exclusionAsText() : Reason.NOT_PLAIN_TEXT;
      if (exclusion != Reason.NOT_PLAIN_TEXT
          && exclusion != Reason.ATTACHMENT
          && exclusion != Reason.FORWARDED) {
        return Optional.of(leaf);
      }
    }
    return Optional.empty();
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
      return new PartText(part).string();
    } catch (DeclinedException e) {
      Bytes bytes = PartText.decoded(part);
      return new String(bytes.array, bytes.from, bytes.length(), UTF_8);
    }
  }
}
