package org.mailjustify.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.mailjustify.html.Stanza.Form;
import org.mailjustify.text.Kind;
import org.mailjustify.text.block.Format;
import org.mailjustify.typeset.Passage;
import org.mailjustify.typeset.Typesetter;
import org.mailjustify.words.ListMarker;
import org.mailjustify.words.Words;

/** Turns the typesetter's passages into the stanzas of a letter. */
final class Stanzas {
  /** Further levels would leave a phone no room, so their marks stay as text. */
  private static final int DEEPEST_QUOTE = 6;

  /** No justified line has a gap this wide, so it was made to line something up. */
  private static final int SURE_COLUMN_GAP = 5;

  private static final Pattern RULE = Pattern.compile("[-_=*~]{20,}+[ \\t]*+");

  /** As in "--Ann", which is kept since it looks like an option of a command. */
  private static final Pattern SIGN_OFF = Pattern.compile("[ \\t]*+--?\\p{Lu}[\\p{L} .]*+");

  /** As in ">5 kg" or ">= 5", where the mark is part of the text. */
  private static final Pattern NO_QUOTE = Pattern.compile("^>[=\\d]");

  private static final String PYTHON_PROMPT = ">>> ";

  private final List<Stanza> stanzas = new ArrayList<>();
  private final Words words = new Words();

  /** Those that the recogniser has found to mark items in this text. */
  private final Set<ListMarker> markers = EnumSet.noneOf(ListMarker.class);

  private final boolean joins;

  /** Whether the text's only marks are Python's prompt. A quote three deep has others around it. */
  private final boolean prompts;

  private int blankLines;

  private Stanzas(boolean joins, boolean prompts) {
    this.joins = joins;
    this.prompts = prompts;
  }

  static List<Stanza> of(List<Passage> passages, Format format, boolean joins) {
    boolean prompts =
        passages.stream()
            .flatMap(passage -> passage.before().lines())
            .allMatch(line -> !line.startsWith(">") || line.startsWith(PYTHON_PROMPT));
    Stanzas letter = new Stanzas(joins, prompts);
    for (Passage passage : passages) {
      if (passage.kind() == Kind.LIST_ITEM) {
        letter.markers.add(letter.markerOf(passage.before()));
      }
    }
    int nextLine = 1;
    for (Passage passage : passages) {
      letter.blankLines += passage.firstLine() - nextLine;
      nextLine = passage.firstLine() + passage.before().split("\n", -1).length;
      letter.read(passage.kind(), Typesetter.asShown(passage.before(), format).split("\n", -1));
    }
    return letter.stanzas;
  }

  /** Takes the quote marks off, and divides where their number changes or no text follows them. */
  private void read(Kind kind, String[] lines) {
    if (kind == Kind.QUOTE && prompts && lines[0].startsWith(PYTHON_PROMPT)) {
      add(Form.LISTING, 0, List.of(lines));
      return;
    }
    if (kind == Kind.QUOTE && Arrays.stream(lines).allMatch(NO_QUOTE.asPredicate())) {
      add(Form.LINES, 0, List.of(lines));
      return;
    }
    List<String> run = new ArrayList<>();
    int runDepth = 0;
    for (String line : lines) {
      int depth = 0;
      int start = 0;
      while (kind != Kind.FENCED && line.startsWith(">", start) && depth < DEEPEST_QUOTE) {
        depth++;
        start += line.startsWith(" ", start + 1) ? 2 : 1;
      }
      String text = line.substring(start);
      boolean blank = text.chars().allMatch(c -> c == ' ' || c == '\t');
      if (blank || depth != runDepth) {
        set(kind, runDepth, run);
        run = new ArrayList<>();
        runDepth = depth;
      }
      if (blank) {
        blankLines++;
      } else {
        run.add(text);
      }
    }
    set(kind, runDepth, run);
  }

  private void set(Kind kind, int depth, List<String> run) {
    if (run.isEmpty()) {
      return;
    }
    if (!joins && (kind.isLaidOut() || kind == Kind.SETTLED)) {
      for (String line : run) {
        add(kind == Kind.LIST_ITEM ? Form.ITEM : proseForm(line), depth, List.of(line));
      }
    } else if (kind.isLaidOut()) {
      add(kind == Kind.LIST_ITEM ? Form.ITEM : Form.PARAGRAPH, depth, run);
    } else if (kind == Kind.SETTLED) {
      setSettled(depth, run);
    } else if (kind == Kind.TABLE && run.size() > 1 && hasColumns(run)) {
      add(Form.GRID, depth, run);
    } else if (run.size() == 1 && SIGN_OFF.matcher(run.get(0)).matches()) {
      add(Form.LINES, depth, run);
    } else if (!isWords(kind) || hasColumns(run)) {
      add(Form.LISTING, depth, run);
    } else {
      for (String line : run) {
        // A line of the sender's that fits the width is still a paragraph on a phone.
        boolean prose = kind == Kind.SHORT || kind == Kind.STUB || kind == Kind.UNSPACED;
        Form form = prose ? proseForm(line) : Form.LINES;
        add(RULE.matcher(line).matches() ? Form.RULE : form, depth, List.of(line));
      }
    }
  }

  /** Paragraphs that are justified already come as one passage if no blank line parts them. */
  private void setSettled(int depth, List<String> run) {
    int widest = run.stream().mapToInt(Typesetter::columns).max().orElse(0);
    int first = 0;
    for (int i = 1; i <= run.size(); i++) {
      String above = run.get(i - 1).stripTrailing();
      boolean endsShort = Typesetter.columns(above) < widest && above.matches("(?s).*[.!?:]");
      if (i == run.size() || endsShort || proseForm(run.get(i)) == Form.ITEM) {
        add(proseForm(run.get(first)), depth, run.subList(first, i));
        first = i;
      }
    }
  }

  private void add(Form form, int depth, List<String> lines) {
    Stanza last = stanzas.isEmpty() ? null : stanzas.get(stanzas.size() - 1);
    boolean keepsLines = form == Form.LINES || form.isFixedWidth();
    if (keepsLines && last != null && last.form() == form && last.depth() == depth) {
      for (; blankLines > 0; blankLines--) {
        last.lines().add("");
      }
      last.lines().addAll(lines);
    } else {
      stanzas.add(new Stanza(form, depth, last != null && blankLines > 0, new ArrayList<>(lines)));
    }
    blankLines = 0;
  }

  private Form proseForm(String line) {
    ListMarker marker = markerOf(line);
    boolean item = marker.isSure() || (marker.standsApart() && markers.contains(marker));
    return item ? Form.ITEM : Form.PARAGRAPH;
  }

  private ListMarker markerOf(String line) {
    byte[] utf8 = line.getBytes(UTF_8);
    words.reset(utf8);
    words.readLine(0, utf8.length);
    return words.count() < 2 ? ListMarker.NONE : ListMarker.of(words, 0, words.count());
  }

  /** Whether a kept kind reads as well in any font. In doubt, a fixed width loses nothing. */
  private static boolean isWords(Kind kind) {
    return switch (kind) {
      case SHORT, QUOTE, ATTRIBUTION, HEADER, SIGNATURE, SEPARATOR, FOOTER, LINK -> true;
      case NAMES, VERSE, UNSPACED, HYPHENATED, NO_ROOM, MARKUP, UNSTABLE, STUB, PLACEHOLDER -> true;
      default -> false;
    };
  }

  /** Whether a line has a tab or a very wide gap, or a wide one ends where one above it does. */
  private static boolean hasColumns(List<String> lines) {
    BitSet above = new BitSet();
    for (String line : lines) {
      BitSet stops = new BitSet();
      int gap = 0;
      for (int i = line.length() - line.stripLeading().length(); i < line.length(); i++) {
        char c = line.charAt(i);
        if (c == ' ' || c == '\t') {
          gap += c == '\t' ? SURE_COLUMN_GAP : 1;
          continue;
        }
        if (gap >= SURE_COLUMN_GAP || (gap >= 3 && above.get(i))) {
          return true;
        }
        stops.set(i, gap >= 3);
        gap = 0;
      }
      above = stops;
    }
    return false;
  }
}
