package org.mailjustify.html.restyle;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.mailjustify.language.Direction;
import org.mailjustify.language.LanguageOptions;

/**
 * Chooses the declarations for each block. A block of prose gets its own, even where it would
 * inherit them, as webmail drops the body's tag. What would inherit them and should not is set
 * back.
 */
final class StyleInserter {
  private static final String JUSTIFY = "text-align:justify";

  /**
   * Outlook for Windows stretches a line that ends in {@code <br>}, however short. It alone ignores
   * an inline declaration that is important.
   */
  private static final String JUSTIFY_BUT_IN_OUTLOOK = JUSTIFY + " !important";

  private static final String LEFT = "text-align:left";
  private static final String RIGHT = "text-align:right";

  /** Right in either direction of writing, but unknown to Outlook and Yahoo. */
  private static final String START = ";text-align:start";

  /** A browser only stretches spaces. From a narrower one, more words fit and fewer lines gape. */
  private static final String TIGHT = ";word-spacing:-.06em";

  private static final String HYPHENS = "-webkit-hyphens:auto;hyphens:auto";
  private static final String NO_HYPHENS = "-webkit-hyphens:manual;hyphens:manual";

  /** Each declaration that is ever inserted. */
  static final List<String> DECLARATIONS =
      List.of(
          String.join(
                  ";",
                  JUSTIFY,
                  JUSTIFY_BUT_IN_OUTLOOK,
                  LEFT,
                  RIGHT + START + TIGHT,
                  HYPHENS,
                  NO_HYPHENS)
              .split(";", -1));

  private final SortedMap<Integer, String> insertions = new TreeMap<>();
  private final HtmlTree tree;
  private final boolean hyphenates;
  private final boolean proseFromTheRight;

  /** The tag to write, if one is wanted and known. */
  private final @Nullable String language;

  private StyleInserter(HtmlTree tree, String prose, LanguageOptions options) {
    this.tree = tree;
    String source = tree.source();
    this.hyphenates =
        options.hyphenates()
            && !source.contains("hyphens:none")
            && !source.contains("hyphens: none");
    this.proseFromTheRight = Direction.isRightToLeft(prose);
    this.language = hyphenates ? options.tagOf(prose).orElse(null) : null;
  }

  /** What to insert at each place in the source. */
  static SortedMap<Integer, String> insertions(
      HtmlTree tree, ProseFinder finder, LanguageOptions options) {
    StyleInserter inserter = new StyleInserter(tree, finder.prose(), options);
    inserter.style(finder.page(), false, false);
    return inserter.insertions;
  }

  private void style(Box box, boolean inheritsAlignment, boolean inheritsHyphens) {
    boolean justified = inheritsAlignment;
    boolean hyphenated = inheritsHyphens;
    Insertion insertion = box.insertion;
    if (insertion != null) {
      String style = "";
      if (box.mustStayRagged()) {
        justified = false;
        style = inheritsAlignment ? ragged(box.element) : "";
      } else if (box.prose > 0 && !box.exposed) {
        justified = true;
        style = (box.broken ? JUSTIFY_BUT_IN_OUTLOOK : JUSTIFY) + (box.nests ? "" : TIGHT);
      }
      boolean own = justified && !style.isEmpty();
      boolean labelled = own && hyphenates && !inherited(box.element, "lang").isEmpty();
      if (own && !labelled && language != null) {
        insertions.put(insertion.nameEnd(), " lang=\"" + language + "\"");
      }
      hyphenated =
          justified && !box.hasBareAddress && (own ? labelled || language != null : hyphenated);
      if (hyphenated ? own : inheritsHyphens) {
        style += (style.isEmpty() ? "" : ";") + (hyphenated ? HYPHENS : NO_HYPHENS);
      }
      insert(insertion, style);
    }
    for (Element element : hyphenated ? box.unhyphenated : List.<Element>of()) {
      insert(tree.insertionFor(element), NO_HYPHENS);
    }
    for (Box child : box.children) {
      style(child, justified, hyphenated);
    }
  }

  private void insert(@Nullable Insertion insertion, String style) {
    if (insertion != null && !style.isEmpty()) {
      String before = insertions.getOrDefault(insertion.position(), "");
      insertions.put(insertion.position(), before + insertion.text(style));
    }
  }

  /** A side that every reader knows, and then {@code start} wherever that might differ. */
  private String ragged(Element element) {
    if (tree.startsLeft()) {
      return LEFT;
    }
    String direction = inherited(element, "dir");
    boolean right =
        direction.equalsIgnoreCase("rtl")
            || (proseFromTheRight && !direction.equalsIgnoreCase("ltr"));
    return (right ? RIGHT : LEFT) + START;
  }

  /** The attribute of the nearest element that has it, or "". */
  private static String inherited(Element element, String attribute) {
    for (Element at = element; at != null; at = at.parent()) {
      if (at.hasAttr(attribute)) {
        return at.attr(attribute);
      }
    }
    return "";
  }
}
