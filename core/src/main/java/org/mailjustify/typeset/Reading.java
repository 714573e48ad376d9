package org.mailjustify.typeset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.text.Finding;
import org.mailjustify.text.Kind;
import org.mailjustify.text.NamedRule;
import org.mailjustify.text.Region;
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TextOptions;
import org.mailjustify.words.Words;

/**
 * One text, read and laid out once. The plain text, the HTML letter and every explanation are
 * written from it. Immutable.
 */
public final class Reading {
  private final Bytes source;
  private final Format format;
  private final TextOptions options;
  private final Bytes shown;
  private final Bytes justified;
  private final boolean changes;
  private final List<Passage> passages = new ArrayList<>();
  private final List<Finding> findings;

  /** Unless it is {@code recorded}, only the justified text is kept, which is quicker. */
  Reading(Bytes source, Format format, TextOptions options, long maxLength, boolean recorded) {
    this.source = source;
    this.format = format;
    this.options = options;
    FlowedText flowed = format == Format.FIXED ? null : new FlowedText(source, format);
    shown = flowed == null ? source : flowed.joined();

    List<Finding> found = new ArrayList<>();
    List<SectionJustifier.Result> results = new ArrayList<>();
    SectionJustifier setter = new SectionJustifier(options, Region.START, recorded ? found : null);
    Buffer out = Buffer.forText(shown.length(), maxLength);
    setter.run(shown.array, shown.from, shown.to, out, recorded || flowed != null ? results : null);
    List<SectionJustifier.Result> placed = results;
    if (flowed != null) {
      Buffer joined = out;
      out = Buffer.forText(source.length(), maxLength);
      placed = flowed.splice(results, joined, out);
    }
    changes = !out.bytes().sameAs(source);
    justified = changes ? out.bytes() : source;
    findings = recorded && flowed != null ? flowed.locate(found) : found;
    if (recorded) {
      record(results, placed);
    }
  }

  /** The text as it came. */
  public Bytes source() {
    return source;
  }

  public Format format() {
    return format;
  }

  public boolean isFlowed() {
    return options.flowed();
  }

  /** The source with each flowed paragraph on one line, and without stuffing. */
  public Bytes shown() {
    return shown;
  }

  /** The text as it leaves. */
  public Bytes justified() {
    return justified;
  }

  public boolean changes() {
    return changes;
  }

  /** What became of each line that is not blank; none unless the text was read for them. */
  public List<Passage> passages() {
    return passages;
  }

  /** Which rule decided each break in the passages, and each kind, in reading order. */
  public List<RuleTrace> trace() {
    List<Finding> sorted = new ArrayList<>(findings);
    sorted.sort(Comparator.comparingInt(Finding::offset).thenComparing(Finding::matter));
    List<RuleTrace> traces = new ArrayList<>();
    int line = 1;
    int counted = source.from;
    for (Finding finding : sorted) {
      line += lineEnds(counted, finding.offset());
      counted = finding.offset();
      traces.add(new RuleTrace(line, finding.matter(), finding.rule()));
    }
    return traces;
  }

  /** The run-time check: whether a text shows the source's words, at the same quote depths. */
  public boolean hasSameWords(Bytes other) {
    boolean marksAside = format != Format.FIXED || options.marks() == TextBlock.Marks.READ;
    return new WordCheck(shown, marksAside)
        .matches(new WordCheck(FlowedText.asShown(other, format), marksAside));
  }

  /** Takes each span twice: by its place in the shown text, and in the source and the result. */
  private void record(List<SectionJustifier.Result> asShown, List<SectionJustifier.Result> placed) {
    Map<Integer, NamedRule> rules = new HashMap<>();
    for (Finding finding : findings) {
      if (finding.matter() == Finding.Matter.KIND) {
        rules.put(finding.offset(), finding.rule());
      }
    }
    Words words = new Words();
    int line = 1;
    int done = source.from;
    for (int i = 0; i < placed.size(); i++) {
      SectionJustifier.Result span = placed.get(i);
      int blankLines = lineEnds(done, span.from());
      Bytes before = source.range(span.from(), span.to());
      passages.add(
          new Passage(
              span.kind(),
              rules.get(span.from()),
              line + blankLines,
              blankLines,
              lines(asShown.get(i), words),
              before,
              changes ? justified.range(span.outFrom(), span.outTo()) : before,
              span.layout()));
      line += blankLines + lineEnds(span.from(), span.to());
      done = span.to();
    }
  }

  private List<ShownLine> lines(SectionJustifier.Result span, Words words) {
    boolean prose = span.kind().isLaidOut() || span.kind() == Kind.SETTLED;
    boolean unquoted = prose && options.marks() == TextBlock.Marks.SKIPPED;
    int deepest = unquoted || span.kind() == Kind.FENCED ? 0 : Integer.MAX_VALUE;
    List<ShownLine> lines = new ArrayList<>();
    for (int start = span.from(), next; start < span.to(); start = next) {
      next = shown.nextLine(start);
      lines.add(ShownLine.of(shown.range(start, shown.beforeLineEnd(next)), deepest, words));
    }
    return lines;
  }

  private int lineEnds(int from, int to) {
    Bytes range = source.range(from, to);
    int count = 0;
    for (int at = range.find('\n', from); at < to; at = range.find('\n', at + 1)) {
      count++;
    }
    return count;
  }
}
