package org.mailjustify.html.letter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.mailjustify.html.letter.LetterElement.Form;
import org.mailjustify.text.Kind;
import org.mailjustify.typeset.DocumentJustifier;
import org.mailjustify.typeset.Passage;
import org.mailjustify.typeset.Reading;
import org.mailjustify.typeset.ShownLine;
import org.mailjustify.words.ListMarker;
import org.mailjustify.words.Scripts;

/** Decides how each passage of a reading is set, and gathers the lines that are set alike. */
final class ElementPlanner {
  /** Further levels would leave a phone no room, so their marks stay as text. */
  private static final int DEEPEST_QUOTE = 6;

  private static final Pattern RULE = Pattern.compile("[-_=*~]{20,}+[ \\t]*+");

  /** As in "--Ann", which is kept since it looks like an option of a command. */
  private static final Pattern DASHED = Pattern.compile("[ \\t]*+--?\\p{Lu}\\p{Ll}");

  private static final int LONGEST_SIGN_OFF = 36;

  private static final String PYTHON_PROMPT = ">>> ";

  private final List<LetterElement> elements = new ArrayList<>();

  /** Those that the recogniser has found to mark items in this text. */
  private final Set<ListMarker> markers = EnumSet.noneOf(ListMarker.class);

  private final boolean flowed;

  /** Whether the text's only marks are Python's prompt. A quote three deep has others around it. */
  private final boolean prompts;

  private int blankLines;

  private ElementPlanner(Reading reading) {
    boolean onlyPrompts = true;
    for (Passage passage : reading.passages()) {
      if (passage.kind() == Kind.LIST_ITEM) {
        markers.add(passage.lines().get(0).marker());
      }
      for (ShownLine line : passage.lines()) {
        onlyPrompts &= line.depth() == 0 || isPrompt(line);
      }
    }
    flowed = reading.isFlowed();
    prompts = onlyPrompts;
  }

  static List<LetterElement> of(Reading reading) {
    ElementPlanner letter = new ElementPlanner(reading);
    for (Passage passage : reading.passages()) {
      letter.blankLines += passage.blankLinesAbove();
      letter.read(passage);
    }
    letter.unlistSignOffs();
    return letter.elements;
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

  /** Divides a passage where its depth changes or no text follows the quote marks. */
  private void read(Passage passage) {
    List<ShownLine> lines = passage.lines();
    if (passage.kind() == Kind.QUOTE) {
      boolean session = prompts && isPrompt(lines.get(0));
      if (session || lines.stream().allMatch(ElementPlanner::isComparison)) {
        add(
            session ? Form.LISTING : Form.LINES,
            lines.stream().map(line -> line.upToDepth(0)).toList());
        return;
      }
    }
    List<ShownLine> run = new ArrayList<>();
    for (ShownLine quoted : lines) {
      ShownLine line = quoted.upToDepth(DEEPEST_QUOTE);
      if (!run.isEmpty() && (line.isBlank() || line.depth() != run.get(0).depth())) {
        set(passage, run);
        run.clear();
      }
      if (line.isBlank()) {
        blankLines++;
      } else {
        run.add(line);
      }
    }
    if (!run.isEmpty()) {
      set(passage, run);
    }
  }

  private void set(Passage passage, List<ShownLine> run) {
    Kind kind = passage.kind();
    if (kind == Kind.BLOCK && flowed) {
      // The bare rule joins a block without judging it, but flowed text says which breaks are
      // typed.
      run.forEach(line -> add(proseForm(line), List.of(line)));
    } else if (kind.isLaidOut()) {
      add(kind == Kind.LIST_ITEM ? Form.ITEM : Form.PARAGRAPH, run);
    } else if (kind == Kind.SETTLED) {
      setSettled(run);
    } else {
      setKept(kind, run);
    }
  }

  private void setKept(Kind kind, List<ShownLine> run) {
    boolean doubtful = kind == Kind.CODE || kind == Kind.LOG || kind == Kind.TABLE;
    boolean list = kind != Kind.FENCED && proseForm(run.get(0)) == Form.ITEM && isSenders(kind);
    if (Listings.areTable(kind, run)) {
      add(Form.GRID, run);
    } else if (!list && (Listings.areCode(kind, run) || (doubtful && continuesListing()))) {
      add(continuesListing() ? elements.get(elements.size() - 1).form() : Form.LISTING, run);
    } else {
      for (ShownLine line : run) {
        add(formOfKept(kind, line), List.of(line));
      }
    }
  }

  /** A line of the sender's that fits the width is still a paragraph on a phone. */
  private Form formOfKept(Kind kind, ShownLine line) {
    if (isRule(line)) {
      return Form.RULE;
    }
    Form form = proseForm(line);
    boolean prose =
        kind == Kind.SHORT || kind == Kind.STUB || (kind == Kind.UNSPACED && isIdeographic(line));
    boolean item =
        form == Form.ITEM
            || (kind == Kind.CODE && DASHED.matcher(line.text().decoded()).lookingAt());
    return prose || (item && isSenders(kind)) ? form : Form.LINES;
  }

  private boolean continuesListing() {
    return blankLines == 0
        && !elements.isEmpty()
        && elements.get(elements.size() - 1).form().isFixedWidth();
  }

  /** Paragraphs that are justified already come as one passage if no blank line parts them. */
  private void setSettled(List<ShownLine> run) {
    int widest =
        run.stream()
            .mapToInt(line -> DocumentJustifier.columns(line.text().decoded()))
            .max()
            .orElse(0);
    int first = 0;
    for (int i = 1; i <= run.size(); i++) {
      String above = run.get(i - 1).text().decoded().stripTrailing();
      boolean endsShort =
          DocumentJustifier.columns(above) < widest && above.matches("(?s).*[.!?:]");
      if (i == run.size() || endsShort || proseForm(run.get(i)) == Form.ITEM) {
        add(proseForm(run.get(first)), run.subList(first, i));
        first = i;
      }
    }
  }

  private void add(Form form, List<ShownLine> lines) {
    int depth = lines.get(0).depth();
    LetterElement last = elements.isEmpty() ? null : elements.get(elements.size() - 1);
    boolean keepsLines = form == Form.LINES || form.isFixedWidth();
    if (keepsLines && last != null && last.form() == form && last.depth() == depth) {
      last.lines().addAll(Collections.nCopies(blankLines, ShownLine.EMPTY));
      last.lines().addAll(lines);
    } else {
      elements.add(
          new LetterElement(form, depth, last != null && blankLines > 0, new ArrayList<>(lines)));
    }
    blankLines = 0;
  }

  private Form proseForm(ShownLine line) {
    ListMarker marker = line.marker();
    // Outlook sets a tab or a run of spaces behind its bullets, of which one is the letter o.
    int after = line.lead().to;
    boolean tabbed =
        marker == ListMarker.LETTER
            && (line.text().at(after) == '\t' || line.text().has("   ", after));
    boolean item = marker.isSure() || tabbed || (marker.standsApart() && markers.contains(marker));
    return item ? Form.ITEM : Form.PARAGRAPH;
  }

  private static boolean isPrompt(ShownLine line) {
    return line.whole().has(PYTHON_PROMPT, line.whole().from);
  }

  /** As in ">5 kg" or ">= 5", where the mark is part of the text. */
  private static boolean isComparison(ShownLine line) {
    int next = line.whole().at(line.whole().from + 1);
    return line.depth() > 0 && (next == '=' || (next >= '0' && next <= '9'));
  }

  private static boolean isRule(ShownLine line) {
    return !Character.isLetter(line.lead().at(line.lead().from))
        && RULE.matcher(line.text().decoded()).matches();
  }

  /** Whether a kept kind is part of the sender's letter, as against what stands around that. */
  private static boolean isSenders(Kind kind) {
    return switch (kind) {
      case QUOTE, ATTRIBUTION, HEADER, SIGNATURE, SEPARATOR, FOOTER -> false;
      default -> true;
    };
  }

  /** Thai has spaces between its clauses only, which alone would be stretched. */
  static boolean isIdeographic(ShownLine line) {
    return line.text().decoded().codePoints().anyMatch(Scripts::isIdeographic);
  }
}
