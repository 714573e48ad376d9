package org.mailjustify.html;

import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jspecify.annotations.Nullable;

/**
 * A place in the source where an element can be given a declaration.
 *
 * <p>In an author's style ours comes first. So it cannot run into an unfinished declaration, and
 * whatever the author wrote overrides it. It has no space and no quote, and suits any quoting.
 *
 * @param inStyle whether the place is the start of a style's value, or else the end of a tag's name
 */
record Insertion(int position, boolean inStyle) {
  static final String JUSTIFY = "text-align:justify";

  /** What an element has when nothing says otherwise, in either direction of writing. */
  static final String RAGGED = "text-align:start";

  private static final List<String> OURS = List.of(JUSTIFY, RAGGED);
  private static final String PROPERTY = "text-align:";

  private static final List<String> SPELLINGS =
      List.of(
          spelled(JUSTIFY, false),
          spelled(JUSTIFY, true),
          spelled(RAGGED, false),
          spelled(RAGGED, true));

  /** The place for an element; null if the source has no tag of its own for it. */
  static @Nullable Insertion of(Element element, String source) {
    Range tag = element.sourceRange();
    String name = element.normalName();
    int nameEnd = tag.startPos() + 1 + name.length();
    if (!tag.isTracked()
        || nameEnd >= tag.endPos()
        || !source.startsWith("<", tag.startPos())
        || !source.regionMatches(true, tag.startPos() + 1, name, 0, name.length())
        || " \t\r\n\f/>".indexOf(source.charAt(nameEnd)) < 0) {
      return null;
    }
    if (!element.hasAttr("style")) {
      return new Insertion(nameEnd, false);
    }
    // A second <body> tag lends its attributes to the first.
    Range key = element.attributes().sourceRange("style").nameRange();
    if (key.startPos() <= nameEnd || key.endPos() >= tag.endPos()) {
      return null;
    }
    int equals = skipSpace(source, key.endPos());
    if (!source.startsWith("=", equals)) {
      return null;
    }
    int value = skipSpace(source, equals + 1);
    boolean quoted = source.startsWith("\"", value) || source.startsWith("'", value);
    return new Insertion(quoted ? value + 1 : value, true);
  }

  /** What to insert here for a declaration. */
  String text(String declaration) {
    return spelled(declaration, inStyle);
  }

  /** The value of a style attribute, less a declaration such as we put at its start. */
  static String withoutOurs(String style) {
    for (String ours : OURS) {
      if (style.equals(ours)) {
        return "";
      }
      if (style.startsWith(ours) && style.charAt(ours.length()) == ';') {
        return style.substring(ours.length() + 1);
      }
    }
    return style;
  }

  /** A source, less everything in it that reads like an insertion. */
  static String withoutAny(String source) {
    StringBuilder rest = new StringBuilder(source.length());
    int done = 0;
    for (int at = source.indexOf(PROPERTY); at >= 0; at = source.indexOf(PROPERTY, at + 1)) {
      for (String spelling : SPELLINGS) {
        int start = at - spelling.indexOf(PROPERTY);
        if (start >= done && source.startsWith(spelling, start)) {
          rest.append(source.substring(done, start));
          done = start + spelling.length();
        }
      }
    }
    return rest.append(source.substring(done)).toString();
  }

  private static String spelled(String declaration, boolean inStyle) {
    return inStyle ? declaration + ";" : " style=\"" + declaration + "\"";
  }

  private static int skipSpace(String source, int start) {
    int i = start;
    while (i < source.length() && " \t\r\n\f".indexOf(source.charAt(i)) >= 0) {
      i++;
    }
    return i;
  }
}
