package org.mailjustify.typeset;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.layout.Layout;
import org.mailjustify.layout.Row;
import org.mailjustify.settings.Settings.Style;
import org.mailjustify.text.Finding;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Recogniser;
import org.mailjustify.text.Recogniser.Span;
import org.mailjustify.text.Region;
import org.mailjustify.text.block.Line;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Ending;
import org.mailjustify.words.Words;

/**
 * One run over a text, block by block. Not thread-safe.
 *
 * <p>A second pass changes nothing, by construction. What happens to a block depends only on the
 * block and on the {@link Region} that the output before it left open. Each rewritten block is read
 * again as the next pass would read it, and if that pass would change it, the original stays.
 */
final class SectionJustifier {
  /**
   * What became of a span.
   *
   * @param from where it starts in the text
   * @param to where it ends in the text, after its line end
   * @param outFrom where it starts in the output
   * @param outTo where it ends in the output
   */
  record Result(Kind kind, int from, int to, int outFrom, int outTo, @Nullable Layout layout) {}

  private final TextOptions options;
  private final TextBlock block;
  private final TextBlock reread;
  private final Recogniser recogniser;
  private final ParagraphJustifier paragraphs;
  private final List<Result> results = new ArrayList<>();
  private final @Nullable List<Finding> findings;
  private Region region;
  private boolean crlf;
  private @Nullable Settled settled;

  /** What each rule finds is added to {@code findings}, if given. */
  SectionJustifier(TextOptions options, Region region, @Nullable List<Finding> findings) {
    this.findings = findings;
    this.options = options;
    this.region = region;
    this.block = new TextBlock(options);
    this.reread = new TextBlock(options);
    this.recogniser = new Recogniser(options);
    this.paragraphs = new ParagraphJustifier(options);
  }

  /** The region that is open after what has been read. */
  Region region() {
    return region;
  }

  /** Writes the justified text, and adds what became of each span to {@code record}, if given. */
  void run(byte[] text, int from, int to, Buffer out, @Nullable List<Result> record) {
    int done = from;
    while (block.read(text, done, to)) {
      out.copy(text, done, block.start());
      // A last line without a line end takes the kind of the line before it.
      crlf = block.start() - from >= 2 && text[block.start() - 2] == '\r';
      results.clear();
      justifyBlock(out);
      if (record != null) {
        record.addAll(results);
      }
      done = block.end();
    }
    out.copy(text, done, to);
  }

  private void justifyBlock(Buffer out) {
    if (block.isOversized() || block.words().sawBareReturn()) {
      keep(block.isOversized() ? Kind.OVERSIZED : Kind.CONTROL, block.start(), block.end(), out);
      return;
    }
    int outStart = out.length();
    Recogniser.Division division = recogniser.divide(block, region, findings);
    List<Frame> frames = new ArrayList<>();
    for (Span span : division.spans()) {
      Frame frame = write(unlessSettled(span), out);
      if (frame != null) {
        frames.add(frame);
      }
    }
    Region after = division.region();
    if (options.proseOnly() && !frames.isEmpty() && !isPlainlyStable(frames.get(0), after)) {
      after = regionIfStable(frames, out, outStart);
    }
    if (after == null) {
      List<Result> undone = List.copyOf(results);
      results.clear();
      out.truncate(outStart);
      for (Result result : undone) {
        Kind kind = result.kind().isLaidOut() ? Kind.UNSTABLE : result.kind();
        keep(kind, result.from(), result.to(), out);
      }
      after = division.region();
    }
    region = after;
  }

  /** The span, or else the same lines as our own earlier work. */
  private Span unlessSettled(Span span) {
    if (!span.kind().isLaidOut() || span.lines().isEmpty()) {
      return span;
    }
    if (settled == null || !settled.isOf(span.stretch())) {
      settled = new Settled(span.stretch(), options);
    }
    return settled.holds(span.lines()) ? new Span(Kind.SETTLED, span.first(), span.end()) : span;
  }

  /** The words of kept quotes are not read, so those may stand around the paragraph. */
  private boolean isPlainlyStable(Frame frame, Region after) {
    Layout layout = null;
    for (Result result : results) {
      layout = result.layout() != null ? result.layout() : layout;
    }
    return (results.size() == 1 || (frame.firstWord == 0 && frame.endWord == block.words().count()))
        && layout != null
        && after.equals(Region.NONE)
        && (region.equals(Region.NONE) || region.equals(Region.START))
        && options.style() != Style.CUBIC
        && !paragraphs.boundAny()
        && isForeseen(block.words(), frame, layout);
  }

  /**
   * Whether a paragraph that has a block to itself is sure to be found settled once it is written:
   * its rows are flush, one is plainly spread, and none can open a region. Most are, which spares
   * reading them again.
   */
  private boolean isForeseen(Words words, Frame frame, Layout layout) {
    boolean spread = false;
    for (Row row : layout.rows()) {
      int count = row.end() - row.first();
      int end = frame.firstWord + row.end();
      boolean flush = row.isPadded() || row.slack() == 0;
      if ((!flush && end < frame.endWord) || Region.mayOpen(words, end - count, end)) {
        return false;
      }
      spread = spread || (row.isPadded() && showsStyle(words, frame, row));
    }
    return spread;
  }

  /**
   * Whether a padded row has a wide gap that no typist would have put there. Its first gap does not
   * count, since that may seem to follow a list marker.
   */
  private boolean showsStyle(Words words, Frame frame, Row row) {
    for (int word = row.end() - 1; word > row.first() + 1; word--) {
      boolean telling =
          options.style() == Style.BOOK
              ? word < row.end() - 1 && row.gapBefore(word) > row.gapBefore(word + 1)
              : word == row.end() - 1;
      if (telling && Ending.of(words, frame.firstWord + word - 1) != Ending.STOP) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads a rewritten block as the next pass will. If each paragraph that it finds was just laid
   * out, or would be written as it stands, returns the region it leaves open. Otherwise returns
   * null.
   */
  private @Nullable Region regionIfStable(List<Frame> frames, Buffer out, int outStart) {
    reread.read(out.array(), outStart, out.length());
    if (reread.isOversized()) {
      return region;
    }
    Recogniser.Division again = recogniser.divide(reread, region, null);
    int known = 0;
    for (Span span : again.spans()) {
      if (!unlessSettled(span).kind().isLaidOut()) {
        continue;
      }
      Frame frame = new Frame(reread, span);
      while (known < frames.size() && frames.get(known).endWord <= frame.firstWord) {
        known++;
      }
      boolean same = known < frames.size() && frames.get(known).isLike(frame);
      if (!same && wouldChange(span, frame)) {
        return null;
      }
    }
    return again.region();
  }

  /** Whether laying out a span of the block that was read again would change a byte of it. */
  private boolean wouldChange(Span span, Frame frame) {
    Layout layout = paragraphs.hasRoom(frame) ? paragraphs.layOut(reread.words(), frame) : null;
    if (layout == null) {
      return false;
    }
    int from = reread.line(span.first()).start();
    int to = reread.line(span.end() - 1).end();
    Buffer again = Buffer.forText(to - from, Buffer.LARGEST_ARRAY);
    ParagraphJustifier.write(reread.words(), frame, layout, endsInCrlf(reread, span), again);
    return !again.bytes().sameAs(new Bytes(reread.words().text(), from, to));
  }

  /** Writes a span, and returns its frame if it was laid out. */
  private @Nullable Frame write(Span span, Buffer out) {
    Line first = block.line(span.first());
    Line last = block.line(span.end() - 1);
    Kind kind = span.kind();
    Frame frame = kind.isLaidOut() ? new Frame(block, span) : null;
    if (frame == null || !paragraphs.hasRoom(frame)) {
      keep(frame == null ? kind : Kind.NO_ROOM, first.start(), last.next(), out);
      return null;
    }
    Layout layout = paragraphs.layOut(block.words(), frame);
    if (layout == null) {
      keep(Kind.MARKUP, first.start(), last.next(), out);
      return null;
    }
    byte[] text = block.words().text();
    int outFrom = out.length();
    ParagraphJustifier.write(block.words(), frame, layout, endsInCrlf(block, span), out);
    out.copy(text, last.end(), last.next());
    results.add(new Result(kind, first.start(), last.next(), outFrom, out.length(), layout));
    return frame;
  }

  private boolean endsInCrlf(TextBlock lines, Span span) {
    Line first = lines.line(span.first());
    Line model = first.next() > first.end() ? first : lines.line(0);
    return model.next() > model.end() ? model.next() - model.end() == 2 : crlf;
  }

  private void keep(Kind kind, int from, int to, Buffer out) {
    results.add(new Result(kind, from, to, out.length(), out.length() + to - from, null));
    out.copy(block.words().text(), from, to);
  }
}
