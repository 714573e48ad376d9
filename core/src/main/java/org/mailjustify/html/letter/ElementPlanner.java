package org.mailjustify.html.letter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.letter.LetterElement.Form;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Section;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.ListMarker;
import org.mailjustify.words.Scripts;

/**
 * Decides which HTML elements a text's blocks become: a paragraph that reflows, a list item, or
 * lines that stay as they are. Neighbouring lines that are kept in the same way share one element.
 */
final class ElementPlanner {
  /** Further levels would leave a phone no room, so their marks stay as text. */
  private static final int DEEPEST_QUOTE = 6;

  /** As in "--Ann", which is kept since it looks like an option of a command. */
  private static final Pattern DASHED = Pattern.compile("[ \\t]*+--?\\p{Lu}\\p{Ll}");

  private static final int LONGEST_SIGN_OFF = 36;

  private static final String PYTHON_PROMPT = ">>> ";

  private final List<LetterElement> elements = new ArrayList<>();

  /** Those that have been found to mark items in this text. */
  private final Set<ListMarker> markers = EnumSet.noneOf(ListMarker.class);

  private final TextOptions options;

  /** Whether the text's only marks are Python's prompt. A quote three deep has others around it. */
  private boolean onlyPrompts = true;

  private int blankLines;

  private ElementPlanner(TextDocument document) {
    options = document.options();
    for (TextBlock block : document.blocks()) {
      if (block.kind() == Kind.LIST_ITEM) {
        markers.add(block.first().marker());
      }
      for (TextLine line : block.lines()) {
        onlyPrompts &=
            deepestIn(block) == 0 || !line.bytes().has(">", line.bytes().from) || isPrompt(line);
      }
    }
  }

  static List<LetterElement> of(TextDocument document) {
    ElementPlanner planner = new ElementPlanner(document);
    for (TextBlock block : document.blocks()) {
      planner.blankLines += block.blankLinesAbove();
      planner.read(block);
    }
    planner.unlistSignOffs();
    return planner.elements;
  }

  /** How many marks become bars. In a fence, or in prose that is no quote, a mark is text. */
  private int deepestIn(TextBlock block) {
    boolean prose = block.kind().isLaidOut() || block.kind() == Kind.SETTLED;
    return block.kind() == Kind.FENCED || (prose && options.keepsQuotes()) ? 0 : DEEPEST_QUOTE;
  }

  /** A few words behind a dash, with no other item near, are a name and no list. */
  private void unlistSignOffs() {
    for (int i = 0; i < elements.size(); i++) {
      LetterElement element = elements.get(i);
      if (element.form() == Form.ITEM
          && element.lines().get(0).marker() == ListMarker.BULLET
          && element.joined(' ').length() <= LONGEST_SIGN_OFF
          && elements.subList(Math.max(0, i - 2), Math.min(elements.size(), i + 3)).stream()
                  .filter(near -> near.form() == Form.ITEM)
                  .count()
              == 1) {
        elements.set(
            i,
            new LetterElement(Form.PARAGRAPH, element.depth(), element.spaced(), element.lines()));
      }
    }
  }

  /** Divides a block where its depth changes or no text follows the quote marks. */
  private void read(TextBlock block) {
    if (block.kind() == Kind.QUOTE) {
      boolean session = onlyPrompts && isPrompt(block.first());
      if (session || block.lines().stream().allMatch(ElementPlanner::isComparison)) {
        List<TextLine> unquoted =
            block.lines().stream().map(line -> line.withMarksUpTo(0)).toList();
        add(session ? Form.LISTING : Form.LINES, unquoted);
        return;
      }
    }
    List<TextLine> lines = new ArrayList<>();
    for (TextLine quoted : block.lines()) {
      TextLine line = quoted.withMarksUpTo(deepestIn(block));
      if (!lines.isEmpty() && (line.isEmpty() || line.depth() != lines.get(0).depth())) {
        set(block, lines);
        lines.clear();
      }
      if (line.isEmpty()) {
        blankLines++;
      } else {
        lines.add(line);
      }
    }
    if (!lines.isEmpty()) {
      set(block, lines);
    }
  }

  private void set(TextBlock block, List<TextLine> lines) {
    Kind kind = block.kind();
    if (kind == Kind.BLOCK && options.flowed()) {
      // The bare rule joins a block without judging it, but flowed text says which breaks are
      // typed.
      lines.forEach(line -> add(proseForm(line), List.of(line)));
    } else if (kind.isLaidOut()) {
      add(kind == Kind.LIST_ITEM ? Form.ITEM : Form.PARAGRAPH, lines);
    } else if (kind == Kind.SETTLED) {
      setSettled(lines);
    } else {
      setKept(kind, lines);
    }
  }

  private void setKept(Kind kind, List<TextLine> lines) {
    boolean doubtful = kind == Kind.CODE || kind == Kind.LOG || kind == Kind.TABLE;
    boolean list = kind != Kind.FENCED && proseForm(lines.get(0)) == Form.ITEM && isSenders(kind);
    if (Listings.areTable(kind, lines)) {
      add(Form.GRID, lines);
    } else if (!list && (Listings.areCode(kind, lines) || (doubtful && continuesListing()))) {
      add(continuesListing() ? elements.get(elements.size() - 1).form() : Form.LISTING, lines);
    } else {
      for (TextLine line : lines) {
        add(formOfKept(kind, line), List.of(line));
      }
    }
  }

  /** A line of the sender's that fits the width is still a paragraph on a phone. */
  private Form formOfKept(Kind kind, TextLine line) {
    if (line.isLongRuledLine()) {
      return Form.RULE;
    }
    Form form = proseForm(line);
    boolean prose =
        kind == Kind.SHORT || kind == Kind.STUB || (kind == Kind.UNSPACED && isIdeographic(line));
    boolean item =
        form == Form.ITEM
            || (kind == Kind.CODE && DASHED.matcher(line.content().decoded()).lookingAt());
    return prose || (item && isSenders(kind)) ? form : Form.LINES;
  }

  private boolean continuesListing() {
    return blankLines == 0
        && !elements.isEmpty()
        && elements.get(elements.size() - 1).form().isFixedWidth();
  }

  /** Paragraphs that are justified already come as one block if no blank line parts them. */
  private void setSettled(List<TextLine> lines) {
    int widest = lines.stream().mapToInt(TextLine::columns).max().orElse(0);
    int first = 0;
    for (int i = 1; i <= lines.size(); i++) {
      boolean endsShort = lines.get(i - 1).columns() < widest && lines.get(i - 1).isFinished();
      if (i == lines.size() || endsShort || proseForm(lines.get(i)) == Form.ITEM) {
        add(proseForm(lines.get(first)), lines.subList(first, i));
        first = i;
      }
    }
  }

  private void add(Form form, List<TextLine> lines) {
    int depth = lines.get(0).depth();
    LetterElement last = elements.isEmpty() ? null : elements.get(elements.size() - 1);
    boolean keepsLines = form == Form.LINES || form.isFixedWidth();
    if (keepsLines && last != null && last.form() == form && last.depth() == depth) {
      last.lines()
          .addAll(Collections.nCopies(blankLines, Section.ofOneLine(Bytes.of(""), 0, options)));
      last.lines().addAll(lines);
    } else {
      elements.add(
          new LetterElement(form, depth, last != null && blankLines > 0, new ArrayList<>(lines)));
    }
    blankLines = 0;
  }

  private Form proseForm(TextLine line) {
    ListMarker marker = line.marker();
    // Outlook sets a tab or several spaces behind its bullets, of which one is the letter o.
    int after = line.markerBytes().to;
    boolean tabbed =
        marker == ListMarker.LETTER
            && (line.content().at(after) == '\t' || line.content().has("   ", after));
    boolean marked =
        marker.isSure() || tabbed || (marker.standsApart() && markers.contains(marker));
    return marked && line.wordCount() > 1 ? Form.ITEM : Form.PARAGRAPH;
  }

  private static boolean isPrompt(TextLine line) {
    return line.bytes().has(PYTHON_PROMPT, line.bytes().from);
  }

  /** As in ">5 kg" or ">= 5", where the mark is part of the text. */
  private static boolean isComparison(TextLine line) {
    int next = line.bytes().at(line.bytes().from + 1);
    return line.bytes().has(">", line.bytes().from)
        && (next == '=' || (next >= '0' && next <= '9'));
  }

  /** Whether a kept kind is part of the sender's letter, as against what stands around that. */
  private static boolean isSenders(Kind kind) {
    return switch (kind) {
      case QUOTE, ATTRIBUTION, HEADER, SIGNATURE, SEPARATOR, FOOTER -> false;
      default -> true;
    };
  }

  /** Thai has spaces between its clauses only, which alone would be stretched. */
  static boolean isIdeographic(TextLine line) {
    return line.content().decoded().codePoints().anyMatch(Scripts::isIdeographic);
  }
}
