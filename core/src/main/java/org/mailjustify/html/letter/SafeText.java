package org.mailjustify.html.letter;

import java.util.List;
import org.mailjustify.language.Direction;
import org.mailjustify.words.Links;
import org.mailjustify.words.Links.Link;

/** Writes a text of the sender's into HTML from left to right. It stays text, or is a link. */
final class SafeText {
  private final String text;
  private final boolean turned;
  private final StringBuilder html;
  private final List<Link> links;
  private int next;

  SafeText(String text, boolean inRightToLeft, StringBuilder html) {
    this.text = text;
    this.html = html;
    this.links = Links.in(text);
    this.turned = !links.isEmpty() && (inRightToLeft || Direction.hasAnyFromTheRight(text));
  }

  /** Writes code or a log, in which {@code root@host.lan} is no address to write to. */
  static void writeListing(String text, StringBuilder html) {
    SafeText listing = new SafeText(text, false, html);
    listing.links.removeIf(link -> !"".equals(link.prefix()));
    listing.write(0, text.length(), false);
  }

  /** Whether an address that is still to be written starts before a place. */
  boolean hasLinkBefore(int end) {
    return next < links.size() && links.get(next).start() < end;
  }

  /**
   * Writes the next piece, which must not end inside an address.
   *
   * @param cut whether a line may break at its punctuation
   */
  void write(int from, int to, boolean cut) {
    int done = from;
    while (hasLinkBefore(to)) {
      Link link = links.get(next++);
      if (link.prefix() != null) {
        escape(done, link.start(), cut);
        html.append("<a href=\"").append(link.prefix());
        escape(link.start(), link.end(), false);
        // Or a slash at its end would be shown at its start.
        html.append(turned ? "\" dir=\"ltr\">" : "\">");
        escape(link.start(), link.end(), cut);
        html.append("</a>");
        done = link.end();
      }
    }
    escape(done, to, cut);
  }

  /** A quotation mark is safe in text, and no address holds one. */
  private void escape(int from, int to, boolean cut) {
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (cut && i > from && isJoint(text.charAt(i - 1), c)) {
        html.append("<wbr>");
      }
      switch (c) {
        case '&' -> html.append("&amp;");
        case '<' -> html.append("&lt;");
        case '>' -> html.append("&gt;");
        // An HTML parser may take this for the end of its input.
        case '\uffff' -> html.append("&#xffff;");
        default -> html.append(c);
      }
    }
  }

  /** After a slash or the like. A browser breaks after a hyphen or a question mark by itself. */
  private static boolean isJoint(char before, char after) {
    return "/\\.@&=_#".indexOf(before) >= 0 && Character.isLetterOrDigit(after);
  }
}
