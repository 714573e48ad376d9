package org.mailjustify.html;

import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Which side lines start at. */
final class Direction {
  /** Hebrew is the first script that is written from the right. */
  private static final char FIRST_FROM_THE_RIGHT = '\u0590';

  private Direction() {}

  /** By the first letter, as in rule P2 of Unicode's bidirectional algorithm. */
  static boolean startsRight(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isFromTheRight(text, i)) {
        return true;
      }
      if (Character.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return false;
  }

  /**
   * Whether nothing in a node can start at the right, and it has no table heading, which browsers
   * centre under {@code start} but not under {@code left}.
   */
  static boolean isLeftThroughout(Node node) {
    if (node instanceof TextNode text) {
      return !hasAnyFromTheRight(text.getWholeText());
    }
    if (node instanceof Element element && mayTurn(element)) {
      return false;
    }
    for (int i = 0; i < node.childNodeSize(); i++) {
      if (!isLeftThroughout(node.childNode(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean mayTurn(Element element) {
    return element.nameIs("th")
        || element.attr("dir").equalsIgnoreCase("rtl")
        || namesRight(element.attr("style"))
        || (element.nameIs("style") && namesRight(element.data()));
  }

  private static boolean namesRight(String css) {
    return css.toLowerCase(Locale.ROOT).contains("rtl");
  }

  private static boolean hasAnyFromTheRight(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isFromTheRight(text, i)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isFromTheRight(String text, int index) {
    if (text.charAt(index) < FIRST_FROM_THE_RIGHT) {
      return false;
    }
    byte direction = Character.getDirectionality(text.codePointAt(index));
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
