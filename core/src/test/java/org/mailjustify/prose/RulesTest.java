package org.mailjustify.prose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mailjustify.Justifier;
import org.mailjustify.Ruling;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.breaks.HtmlLineEnds;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Format;
import org.mailjustify.text.Kind;
import org.mailjustify.text.LineDecisions;
import org.mailjustify.text.Rule;
import org.mailjustify.text.TextDocument;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.text.TypedBreaks;
import org.mailjustify.typeset.DocumentJustifier;

/**
 * Each rule has a file of examples, {@code rules/RULE.txt}, with blank lines between them. A rule
 * for breaks must keep each that is marked ¶, and take each that is marked ↩ for a wrap; any other
 * rule must name some lines. Without the rule, some example must come out otherwise.
 *
 * <p>␣ is a space at a line's end, and an example that starts with ≈ is format=flowed.
 */
class RulesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/mailjustify/prose/rules");
  private static final Settings NARROW = Settings.DEFAULTS.with(Settings.WIDTH, "30");

  @ParameterizedTest
  @MethodSource("examples")
  void aRuleDecidesItsExample(String name, Object verdict, String example) {
    List<LineDecisions> lines =
        read(example, name, Settings.DEFAULTS, "").blocks().stream()
            .flatMap(block -> block.lines().stream())
            .map(TextLine::decisions)
            .toList();

    if (verdict instanceof Kind) {
      assertThat(lines)
          .anyMatch(line -> line.kindRule != null && line.kindRule.name().equals(name));
      return;
    }
    assertThat(example).containsAnyOf("¶", "↩");
    // The lines of a flowed paragraph are one line of the tree.
    String[] marked = (example.startsWith("≈") ? example.replace("␣\n", "") : example).split("\n");
    for (int i = 0; i < marked.length; i++) {
      if (marked[i].endsWith("¶") || marked[i].endsWith("↩")) {
        assertThat(lines.get(i + 1))
            .extracting(line -> line.breakRule.name(), line -> line.wrapped)
            .containsExactly(name, marked[i].endsWith("↩"));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void withoutTheRuleTheTextComesOutOtherwise(String name) throws IOException {
    assertThat(examplesOf(name))
        .anyMatch(example -> !results(example, name, name).equals(results(example, name, "")));
  }

  @Test
  void everyFileIsOfARuleAndEveryRuleSaysWhenItApplies() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(files).hasSameSizeAs(names());
    }
    assertThat(names()).doesNotHaveDuplicates();
    assertThat(Rules.optional()).allMatch(rule -> rule.description().endsWith("."));
  }

  @Test
  void aBreakStaysThatNoRuleTakesForAWrap() {
    String text =
        "The roof of the reading room was mended last week, at the end of a year or more of waiting.\nNobody has yet seen the bill for it, or knows who is to pay, or when that will be asked.";

    assertThat(breaks(Settings.DEFAULTS, "fixed", text)).containsExactly("1 BREAK unsure");
  }

  @Test
  void structureDecidesTheOtherBreaks() {
    assertThat(breaks(Settings.DEFAULTS, "flowed", "one \ntwo\n> three\n-- \nfour\n"))
        .containsExactly(
            "1 WRAP soft-break", "2 BREAK quote-marks", "3 BREAK region", "4 BREAK region");
    assertThat(breaks(Settings.DEFAULTS.with(Settings.PARAGRAPHS, "all"), "fixed", "one\ntwo\n"))
        .containsExactly("1 WRAP whole-block");
  }

  static List<String> names() {
    return Rules.optional().stream().map(Rule::name).toList();
  }

  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (Rule<?, ?> rule : Rules.optional()) {
      for (String example : examplesOf(rule.name())) {
        examples.add(Arguments.of(rule.name(), rule.verdict(), example));
      }
    }
    return examples;
  }

  private static List<String> examplesOf(String name) throws IOException {
    return List.of(Files.readString(FOLDER.resolve(name + ".txt")).split("\n\n"));
  }

  private static List<String> breaks(Settings settings, String format, String text) {
    String message = "Content-Type: text/plain; format=" + format + "\n\n" + text;
    return Justifier.of(settings).rulings(message.getBytes(UTF_8)).stream()
        .filter(ruling -> ruling.decision() != Ruling.Decision.KIND)
        .map(ruling -> ruling.line() + " " + ruling.decision() + " " + ruling.rule())
        .toList();
  }

  /** A short example has something to lay out only at a narrow width. */
  private static List<String> results(String example, String name, String without) {
    return Stream.of(Settings.DEFAULTS, NARROW)
        .map(settings -> read(example, name, settings, without).justified().decoded())
        .toList();
  }

  private static TextDocument read(String example, String name, Settings settings, String without) {
    Format format = example.startsWith("≈") ? Format.FLOWED : Format.FIXED;
    TypedBreaks typed = TypedBreaks.UNKNOWN;
    if (name.equals("typed-in-html")) {
      byte[] html = example.replace("¶", "<br>").getBytes(UTF_8);
      typed = new HtmlLineEnds(html, 0, html.length);
    }
    Bytes text = Bytes.utf8(example.replaceAll("[¶↩≈]", "").replace('␣', ' '));
    TextOptions options = TextOptions.of(settings, format, typed, true, without);
    return DocumentJustifier.justify(text, options, 9999);
  }
}
