package org.mailjustify.html.restyle;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * All that a tree holds, in order, but for the declarations and languages that we insert. It is far
 * smaller than the tree, so one for each part of a message can wait for the run-time check.
 */
record Outline(List<String> entries) {
  /** Elements inside one another. At 512 parsers flatten the tree, each in its own way. */
  private static final int DEPTH = 400;

  /** The outline of a document, which also shows that it is shallow enough to recurse in. */
  static Outline of(Document document) throws HtmlLimitException {
    Outline outline = new Outline(new ArrayList<>(256));
    outline.add(document, 0);
    return outline;
  }

  private void add(Element element, int depth) throws HtmlLimitException {
    if (depth > DEPTH) {
      throw HtmlLimitException.tooDeep();
    }
    entries.add(element.normalName());
    if (element.attributesSize() > 0) {
      for (Attribute attribute : element.attributes()) {
        add(attribute);
      }
    }
    for (int i = 0; i < element.childNodeSize(); i++) {
      Node child = element.childNode(i);
      if (child instanceof Element inner) {
        add(inner, depth + 1);
      } else {
        entries.add(child.nodeName());
        entries.add(child.nodeValue());
      }
    }
    entries.add(">");
  }

  private void add(Attribute attribute) {
    boolean style = attribute.getKey().equals("style");
    String value = style ? withoutOurs(attribute.getValue()) : attribute.getValue();
    if (style ? !value.isEmpty() : !attribute.getKey().equals("lang")) {
      entries.add(attribute.getKey());
      entries.add(value);
    }
  }

  /** The value of a style attribute, less declarations such as we put at its start. */
  private static String withoutOurs(String style) {
    int start = 0;
    while (start < style.length()) {
      int semicolon = style.indexOf(';', start);
      int end = semicolon < 0 ? style.length() : semicolon;
      if (!StyleInserter.DECLARATIONS.contains(style.substring(start, end))) {
        return style.substring(start);
      }
      start = end + 1;
    }
    return "";
  }
}
