package org.mailjustify.html.restyle;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.mailjustify.history.ProgramMark;
import org.mailjustify.history.ProgramMark.Scope;

/** What an element's tag and attributes say of how it is shown, and of whose text it holds. */
final class ElementTraits {
  /** Whether the author has aligned an element. */
  enum Alignment {
    NONE,
    /** Yes, and nothing that we do around it can change that. */
    FIRM,
    /** Perhaps. It can be given no style, and must inherit none. */
    UNSURE
  }

  private static final Set<String> BLOCKS =
      words(
          "address article aside blockquote body center dd details dialog dir div dl dt fieldset"
              + " figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li"
              + " listing main menu nav ol p plaintext pre section summary table ul xmp");

  private static final Set<String> WITHOUT_PROSE =
      words(
          "address code figcaption figure form h1 h2 h3 h4 h5 h6 kbd listing nav plaintext pre"
              + " samp table tt xmp");

  private static final Set<String> WITHOUT_TEXT =
      words("button head iframe noembed noframes script select style template textarea title");

  private static final Set<String> SIDES = words("left right center justify start end");

  private static final List<String> OF_A_DESIGN =
      List.of(
          ";max-width:",
          ";margin:0auto",
          ";margin:auto",
          ";float:left",
          ";float:right",
          ";display:flex",
          ";display:grid",
          ";display:table",
          ";position:absolute");

  private final Element element;
  private final String tag;

  /** In lower case and without white space, with a semicolon before each declaration. */
  private final String style;

  private final String display;

  /** What its class, id or name says that it holds. */
  private final @Nullable Scope mark;

  ElementTraits(Element element) {
    this.element = element;
    this.tag = element.normalName();
    boolean bare = element.attributesSize() == 0;
    this.style = bare ? "" : squeezed(element.attr("style"));
    this.display = declared(";display:");
    this.mark = bare ? null : ProgramMark.in(namesOf(element).toLowerCase(Locale.ROOT));
  }

  /** Whether it shows no text, or none that takes its alignment from outside. */
  boolean isOpaque() {
    return WITHOUT_TEXT.contains(tag) || !element.tag().namespace().equals(Parser.NamespaceHtml);
  }

  /** Whether it has lines of its own to align. */
  boolean isBlock() {
    return BLOCKS.contains(tag) && !display.equals("inline");
  }

  /** Whether it keeps its look: a table, a heading, code, a signature or a piece of a design. */
  boolean isSetApart() {
    if (WITHOUT_PROSE.contains(tag) || display.equals("none") || mark == Scope.SIGNATURE) {
      return true;
    }
    // Text pasted from a web page comes in spans with every property spelled out.
    return isBlock() && (style.contains(";white-space:pre") || holdsAny(style, OF_A_DESIGN));
  }

  /** Whether a gap shows above and below it. Word writes each line as a paragraph without one. */
  boolean standsApart() {
    return tag.equals("p")
        ? !element.className().contains("Mso") && !style.contains(";margin:0")
        : !tag.equals("div") && !tag.equals("li");
  }

  boolean isQuote() {
    return tag.equals("blockquote") || mark == Scope.QUOTE;
  }

  /** Whether it heads an earlier message that follows unmarked, as Outlook has it. */
  boolean opensHistory() {
    return mark == Scope.REST
        || (style.contains(";border-top:solid#") && style.contains(";padding:3.0pt0"));
  }

  Alignment alignment(StyleSheets sheets) {
    if (style.contains("text-align")) {
      return SIDES.contains(declared(";text-align:")) ? Alignment.FIRM : Alignment.UNSURE;
    }
    if (sheets.mayGovern(element)) {
      return Alignment.UNSURE;
    }
    // On a table or a rule, align places the thing and not its text.
    if (element.hasAttr("align") && !tag.equals("table") && !tag.equals("hr")) {
      boolean known = SIDES.contains(element.attr("align").toLowerCase(Locale.ROOT));
      return known && (tag.equals("p") || tag.equals("div")) ? Alignment.FIRM : Alignment.UNSURE;
    }
    return tag.equals("center") ? Alignment.FIRM : Alignment.NONE;
  }

  /** The last value that the style gives a property, written as in {@code ;color:}, or "". */
  private String declared(String property) {
    int at = style.lastIndexOf(property);
    if (at < 0) {
      return "";
    }
    int start = at + property.length();
    int end = start;
    while (end < style.length() && style.charAt(end) != ';' && style.charAt(end) != '!') {
      end++;
    }
    return style.substring(start, end);
  }

  private static String namesOf(Element element) {
    return element.attr("class") + " " + element.id() + " " + element.attr("name");
  }

  private static String squeezed(String style) {
    if (style.isEmpty()) {
      return "";
    }
    char[] kept = new char[style.length() + 1];
    int length = 0;
    kept[length++] = ';';
    for (int i = 0; i < style.length(); i++) {
      if (style.charAt(i) > ' ') {
        kept[length++] = Character.toLowerCase(style.charAt(i));
      }
    }
    return new String(kept, 0, length);
  }

  private static boolean holdsAny(String text, List<String> marks) {
    if (!text.isEmpty()) {
      for (String mark : marks) {
        if (text.contains(mark)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
