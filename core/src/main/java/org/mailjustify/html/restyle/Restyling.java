package org.mailjustify.html.restyle;

import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.mailjustify.language.LanguageOptions;

/** An author's document with its running text justified, and the means to check that. */
public final class Restyling {
  /** The bytes of the largest document that is worth parsing. */
  public static final int LARGEST = 1 << 20;

  private final String html;
  private final Outline outline;

  private Restyling(String source, SortedMap<Integer, String> insertions, Outline outline) {
    StringBuilder result = new StringBuilder(source.length() + 64 * insertions.size());
    int done = 0;
    for (Map.Entry<Integer, String> insertion : insertions.entrySet()) {
      result.append(source.substring(done, insertion.getKey())).append(insertion.getValue());
      done = insertion.getKey();
    }
    this.html = result.append(source.substring(done)).toString();
    this.outline = outline;
  }

  /** Finds the styles that a document needs; nothing if it needs none. */
  public static Optional<Restyling> of(String source, boolean keepQuotes, LanguageOptions language)
      throws HtmlLimitException {
    HtmlTree tree = new HtmlTree(source);
    SortedMap<Integer, String> insertions =
        StyleInserter.insertions(tree, new ProseFinder(tree, keepQuotes), language);
    return insertions.isEmpty()
        ? Optional.empty()
        : Optional.of(new Restyling(source, insertions, tree.outline()));
  }

  /** The source with the styles inserted. */
  public String html() {
    return html;
  }

  /**
   * Whether a document is the original but for our styles: spelled as we wrote it, and parsed to
   * the same tree. It trusts nothing that found their places.
   */
  public boolean approves(String result) {
    try {
      // A part that had to become quoted-printable is read back with LF for each CRLF.
      return (result.equals(html) || result.equals(html.replace("\r\n", "\n")))
          && Outline.of(BoundedParser.parseRestyled(html)).equals(outline);
    } catch (HtmlLimitException e) {
      return false;
    }
  }
}
