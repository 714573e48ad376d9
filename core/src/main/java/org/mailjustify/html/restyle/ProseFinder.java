package org.mailjustify.html.restyle;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.mailjustify.history.Author;
import org.mailjustify.history.Authorship;
import org.mailjustify.html.restyle.ElementTraits.Alignment;
import org.mailjustify.words.Links;

/**
 * Finds how much of the sender's running text each block element holds. It reads the document as
 * the lines that the author typed, and asks {@code history} whose words each line holds.
 *
 * <p>A block that the author has aligned is left out with all in it. Once we have aligned a block
 * it is such a one, which is why a second pass changes nothing.
 */
final class ProseFinder {
  /** A longer line is a paragraph. Shorter ones, one under another, are a list or an address. */
  private static final int LONGEST_LISTED = 80;

  /** A header in a table has no more. */
  private static final int MOST_ROWS = 12;

  private static final int DEEPEST_QUOTE = 8;

  /** A line with text, and its place in {@link #texts}. */
  private record Weighed(Box box, int index, int weight, boolean prose, boolean broken) {}

  private final HtmlTree tree;
  private final boolean keepQuotes;
  private final Box page;
  private final List<String> texts = new ArrayList<>();
  private final List<Weighed> lines = new ArrayList<>();
  private final List<String> prose = new ArrayList<>();
  private TypedLine line = new TypedLine();
  private int quotes;
  private boolean inHistory;

  ProseFinder(HtmlTree tree, boolean keepQuotes) {
    this.tree = tree;
    this.keepQuotes = keepQuotes;
    this.page = new Box(tree.document(), null, false);
    readChildren(tree.document(), page, false, Alignment.NONE);
    weigh();
  }

  /** The box around the whole document. */
  Box page() {
    return page;
  }

  /** The sender's running text. */
  String prose() {
    return String.join("\n", prose);
  }

  /** {@code kept} and {@code aligned} are what the inline elements around them in the box say. */
  private void readChildren(Element parent, Box box, boolean kept, Alignment aligned) {
    for (int i = 0; i < parent.childNodeSize(); i++) {
      Node child = parent.childNode(i);
      if (child instanceof TextNode node) {
        String text = node.getWholeText();
        line.add(text, kept);
        box.hasBareAddress |= !kept && !Links.in(text).isEmpty() && !isInLink(parent, box);
      } else if (child.nameIs("br")) {
        endLine(box, true);
      } else if (child instanceof Element element) {
        read(element, box, kept, aligned);
      }
    }
  }

  private void read(Element element, Box around, boolean keptAround, Alignment alignedAround) {
    ElementTraits traits = new ElementTraits(element);
    if (traits.isOpaque()) {
      return;
    }
    Alignment own = traits.alignment(tree.sheets());
    Alignment aligned = own == Alignment.NONE ? alignedAround : own;
    boolean kept = keptAround || (traits.isQuote() && keepQuotes) || traits.isSetApart();
    if (!traits.isBlock()) {
      if (!keptAround && (kept || element.nameIs("a"))) {
        around.unhyphenated.add(element);
      }
      readChildren(element, around, kept, aligned);
      return;
    }
    endLine(around, false);
    inHistory |= keepQuotes && traits.opensHistory();
    Box box = new Box(element, tree.insertionFor(element), kept || inHistory);
    readBlock(box, traits);
    around.nests = true;
    if (aligned != Alignment.NONE) {
      around.unhyphenated.add(element);
    } else if (element.childNodeSize() > 0) {
      around.children.add(box);
      around.exposed |= box.exposed || (box.kept && box.insertion == null);
      around.broken |= box.broken;
    }
    around.exposed |= aligned == Alignment.UNSURE;
  }

  /** Of a block that is kept, only so much is read as bears on whose the next lines are. */
  private void readBlock(Box box, ElementTraits traits) {
    int quote = traits.isQuote() ? 1 : 0;
    quotes += quote;
    if (traits.standsApart()) {
      addText("");
    }
    if (!box.kept) {
      readChildren(box.element, box, false, Alignment.NONE);
      endLine(box, false);
    } else if (quote > 0) {
      addText("...");
    } else if (box.element.nameIs("table") && !inHistory) {
      box.element.children().stream()
          .flatMap(section -> section.children().stream())
          .limit(MOST_ROWS)
          .forEach(row -> addText(TypedLine.startOf(row.text())));
    }
    quotes -= quote;
    if (traits.standsApart()) {
      addText("");
    }
  }

  private void endLine(Box box, boolean broken) {
    if (!line.isBlank()) {
      box.broken |= broken && line.hasGaps();
      lines.add(new Weighed(box, texts.size(), line.weight(), line.isProse(), broken));
      addText(line.text());
    } else if (broken || !line.text().isEmpty()) {
      addText("");
    }
    line = new TypedLine();
  }

  private void addText(String text) {
    if (!text.isEmpty()) {
      texts.add(quotes == 0 ? text : "> ".repeat(Math.min(quotes, DEEPEST_QUOTE)) + text);
    } else if (!texts.isEmpty() && !texts.get(texts.size() - 1).isEmpty()) {
      texts.add("");
    }
  }

  private void weigh() {
    if (lines.stream().noneMatch(each -> each.prose() && each.weight() > 0)) {
      return;
    }
    List<Author> authors = Authorship.authorsOf(texts, keepQuotes);
    for (int i = 0; i < lines.size(); i++) {
      Weighed each = lines.get(i);
      String text = texts.get(each.index());
      Author author = keepQuotes && text.startsWith(">") ? Author.OTHER : authors.get(each.index());
      Box box = each.box();
      if (author == Author.ATTRIBUTION) {
        box.other = Math.max(box.other, 1);
      } else if (author != Author.SENDER || !each.prose()) {
        int paragraph = author == Author.OTHER ? 0 : LONGEST_LISTED;
        box.other += each.weight();
        box.shared |= each.prose() && each.weight() > paragraph;
      } else if (each.weight() > LONGEST_LISTED || !(isListed(i - 1) || isListed(i))) {
        box.prose += each.weight();
        prose.add(text);
      }
    }
  }

  /** Whether a line and the next are both short, with one {@code <br>} between them. */
  private boolean isListed(int at) {
    if (at < 0 || at + 1 == lines.size()) {
      return false;
    }
    Weighed above = lines.get(at);
    Weighed below = lines.get(at + 1);
    return above.broken()
        && below.index() == above.index() + 1
        && Math.min(above.weight(), below.weight()) > 0
        && Math.max(above.weight(), below.weight()) <= LONGEST_LISTED;
  }

  private static boolean isInLink(Element element, Box box) {
    Element parent = element.parent();
    return element.nameIs("a")
        || (parent != null && !element.equals(box.element) && isInLink(parent, box));
  }
}
