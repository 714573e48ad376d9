package org.mailjustify.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** An author's document, parsed as a browser would and within limits. */
final class HtmlTree {
  /** Elements inside one another. At 512 parsers flatten the tree, each in its own way. */
  private static final int DEPTH = 400;

  /**
   * A tag or an attribute costs some 300 bytes of heap however short it is. These keep the tree
   * within what the servers set aside for a message.
   */
  private static final int ITEMS_OF_ANY_DOCUMENT = 3000;

  private static final int CHARS_PER_FURTHER_ITEM = 16;
  private static final int MOST_ITEMS = 25_000;

  private final Document document;
  private final StyleSheets sheets = new StyleSheets();
  private final Set<Element> conditional = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<String> outline = new ArrayList<>();
  private boolean inCondition;

  private HtmlTree(Document document) throws HtmlLimitException {
    this.document = document;
    index(document, 0);
  }

  /** Parses a document, and notes where in the source each tag is. */
  static HtmlTree of(String source) throws HtmlLimitException {
    int items =
        Math.min(ITEMS_OF_ANY_DOCUMENT + source.length() / CHARS_PER_FURTHER_ITEM, MOST_ITEMS);
    int tags = 0;
    for (int i = source.indexOf('<'); i >= 0; i = source.indexOf('<', i + 1)) {
      if (!source.startsWith("/", i + 1) && ++tags > items) {
        throw HtmlLimitException.tooLarge();
      }
    }
    return parse(Parser.htmlParser().setTrackPosition(true), source, items);
  }

  /** The outline of a document that has been given styles, one at most for each element. */
  static List<String> outlineOfRestyled(String source) throws HtmlLimitException {
    return parse(Parser.htmlParser(), source, 2 * MOST_ITEMS).outline;
  }

  /** Counts as it goes, since a parser repeats unclosed formatting tags in each new paragraph. */
  private static HtmlTree parse(Parser parser, String source, int items) throws HtmlLimitException {
    try (StreamParser stream = new StreamParser(parser).parse(source, "")) {
      int left = items;
      for (Iterator<Element> closed = stream.iterator(); closed.hasNext(); ) {
        left -= 1 + closed.next().attributesSize();
        if (left < 0) {
          throw HtmlLimitException.tooLarge();
        }
      }
      return new HtmlTree(stream.document());
    }
  }

  Document document() {
    return document;
  }

  StyleSheets sheets() {
    return sheets;
  }

  /** Whether an element stands between the two halves of a conditional comment. */
  boolean isConditional(Element element) {
    return conditional.contains(element);
  }

  /** All that the tree holds, in order, but for the declarations that we insert. */
  List<String> outline() {
    return outline;
  }

  private void index(Element element, int depth) throws HtmlLimitException {
    if (depth > DEPTH) {
      throw HtmlLimitException.tooDeep();
    }
    if (inCondition) {
      conditional.add(element);
    }
    if (element.nameIs("style")) {
      sheets.read(element.data());
    } else if (element.nameIs("link") && element.attr("rel").equalsIgnoreCase("stylesheet")) {
      sheets.expectAnything();
    }
    outline(element);
    for (int i = 0; i < element.childNodeSize(); i++) {
      Node child = element.childNode(i);
      if (child instanceof Element inner) {
        index(inner, depth + 1);
        continue;
      }
      outline.add(child.nodeName());
      outline.add(child.nodeValue());
      if (child instanceof Comment comment) {
        readCondition(comment.getData());
      }
    }
    outline.add(">");
  }

  private void outline(Element element) {
    outline.add(element.normalName());
    if (element.attributesSize() > 0) {
      for (Attribute attribute : element.attributes()) {
        boolean style = attribute.getKey().equals("style");
        String value = style ? Insertion.withoutOurs(attribute.getValue()) : attribute.getValue();
        if (!style || !value.isEmpty()) {
          outline.add(attribute.getKey());
          outline.add(value);
        }
      }
    }
  }

  /** Outlook reads what is in {@code <!--[if mso]>}, so a style sheet there counts. */
  private void readCondition(String comment) {
    if (comment.contains("[endif]")) {
      inCondition = false;
      int sheet = comment.indexOf("<style");
      if (sheet >= 0) {
        sheets.read(comment.substring(comment.indexOf('>', sheet) + 1));
      }
    } else if (comment.startsWith("[if")) {
      inCondition = true;
    }
  }
}
