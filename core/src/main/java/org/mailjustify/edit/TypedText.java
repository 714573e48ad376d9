package org.mailjustify.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.QuoteMarks;
import org.mailjustify.text.Section;
import org.mailjustify.text.TypedBreaks;
import org.mailjustify.words.Words;

/**
 * A text as its author typed it, meaning every line break. A break is known by the word on either
 * side, which no layout changes.
 */
public final class TypedText implements TypedBreaks {
  private final Set<String> breaks = new HashSet<>();
  private final Set<String> shown;

  /** The text, and what we made of it for its author to see. */
  public TypedText(Bytes typed, Bytes preview) {
    for (int above = typed.from, below; (below = typed.nextLine(above)) < typed.to; above = below) {
      breaks.add(wordsAround(typed.array, above, below, typed.nextLine(below)));
    }
    shown = new HashSet<>();
    for (Bytes section : sections(preview)) {
      shown.add(section.toString());
    }
  }

  @Override
  public boolean hasBreakBetween(byte[] text, int above, int below, int end) {
    return breaks.contains(wordsAround(text, above, below, end));
  }

  /** A justified text, but with each section as it was before if the author has seen it so. */
  public Bytes keepingShown(Bytes before, Bytes justified) {
    List<Bytes> old = sections(before);
    List<Bytes> now = sections(justified);
    Buffer out = new Buffer(justified.length());
    int done = justified.from;
    for (int i = 0; i < old.size(); i++) {
      if (shown.contains(old.get(i).toString())) {
        out.write(justified.range(done, now.get(i).from));
        out.write(old.get(i));
        done = now.get(i).to;
      }
    }
    out.write(justified.range(done, justified.to));
    return out.bytes();
  }

  /** What lies between blank lines, without its last line end. Layout keeps their number. */
  private static List<Bytes> sections(Bytes text) {
    List<Bytes> sections = new ArrayList<>();
    int start = text.from;
    for (int line = start, next; line < text.to; line = next) {
      next = text.nextLine(line);
      boolean blank = Section.isBlankLine(text, line);
      int end = blank ? line : next;
      if ((blank || next == text.to) && end > start) {
        sections.add(text.range(start, text.beforeLineEnd(end)));
      }
      start = blank ? next : start;
    }
    return sections;
  }

  private static String wordsAround(byte[] text, int above, int below, int end) {
    int from = below;
    while (from > above && Words.isSpace(text[from - 1])) {
      from--;
    }
    int lastEnd = from;
    while (from > above && !Words.isSpace(text[from - 1])) {
      from--;
    }
    int to = QuoteMarks.end(new Bytes(text, below, end));
    while (to < end && Words.isSpace(text[to])) {
      to++;
    }
    int firstStart = to;
    while (to < end && !Words.isSpace(text[to])) {
      to++;
    }
    return new Bytes(text, from, lastEnd) + " " + new Bytes(text, firstStart, to);
  }
}
