package org.mailjustify.text;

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
import org.mailjustify.bytes.Bytes;
import org.mailjustify.html.breaks.HtmlLineEnds;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TypedBreaks;
import org.mailjustify.typeset.DocumentJustifier;
import org.mailjustify.typeset.Reading;
import org.mailjustify.typeset.RuleTrace;

/**
 * Each rule has a file of examples, {@code rules/RULE.txt}, with blank lines between them. A rule
 * for breaks must keep each that is marked ¶, and take each that is marked ↩ for a wrap; any other
 * rule must name some lines. Without the rule, some example must come out otherwise.
 *
 * <p>␣ is a space at a line's end, and an example that starts with ≈ is format=flowed.
 */
class RulesTest {
  private static final Path FOLDER = Path.of("src/test/resources/org/mailjustify/text/rules");
  private static final Settings NARROW = Settings.DEFAULTS.with(Settings.WIDTH, "30");

  @ParameterizedTest
  @MethodSource("examples")
  void aRuleDecidesItsExample(Enum<?> rule, String example) {
    List<RuleTrace> trace = read(example, rule, Settings.DEFAULTS, null).trace();

    if (rule instanceof BreakRule named) {
      assertThat(marked(example, named)).isNotEmpty().isSubsetOf(trace);
    } else {
      assertThat(trace).anyMatch(found -> found.rule() == rule);
    }
  }

  @ParameterizedTest
  @MethodSource("org.mailjustify.text.NamedRule#optional")
  void withoutTheRuleTheTextComesOutOtherwise(Enum<?> rule) throws IOException {
    assertThat(examplesOf(rule))
        .anyMatch(example -> !results(example, rule, rule).equals(results(example, rule, null)));
  }

  @Test
  void everyFileIsOfARule() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      assertThat(files).hasSameSizeAs(NamedRule.optional());
    }
  }

  @Test
  void aBreakStaysThatNoRuleTakesForAWrap() {
    String text =
        "The roof of the reading room was mended last week, at the end of a year or more of waiting.\nNobody has yet seen the bill for it, or knows who is to pay, or when that will be asked.";

    assertThat(new DocumentJustifier(Settings.DEFAULTS).read(text, Format.FIXED).trace())
        .containsExactly(new RuleTrace(2, Finding.Matter.BREAK, MarginRule.UNSURE));
  }

  @Test
  void structureDecidesTheOtherBreaks() {
    DocumentJustifier prose = new DocumentJustifier(Settings.DEFAULTS);
    DocumentJustifier bare =
        new DocumentJustifier(Settings.DEFAULTS.with(Settings.PARAGRAPHS, "all"));

    assertThat(prose.read("one \ntwo\n> three\n-- \nfour\n", Format.FLOWED).trace())
        .filteredOn(trace -> trace.matter() != Finding.Matter.KIND)
        .containsExactly(
            new RuleTrace(2, Finding.Matter.WRAP, StructureRule.SOFT_BREAK),
            new RuleTrace(3, Finding.Matter.BREAK, StructureRule.QUOTE_MARKS),
            new RuleTrace(4, Finding.Matter.BREAK, StructureRule.REGION),
            new RuleTrace(5, Finding.Matter.BREAK, StructureRule.REGION));
    assertThat(bare.read("one\ntwo\n", Format.FIXED).trace())
        .containsExactly(new RuleTrace(2, Finding.Matter.WRAP, StructureRule.WHOLE_BLOCK));
  }

  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (Enum<?> rule : NamedRule.optional()) {
      for (String example : examplesOf(rule)) {
        examples.add(Arguments.of(rule, example));
      }
    }
    return examples;
  }

  private static List<String> examplesOf(Enum<?> rule) throws IOException {
    String file = Files.readString(FOLDER.resolve(((NamedRule) rule).label() + ".txt"));
    return List.of(file.split("\n\n"));
  }

  private static List<RuleTrace> marked(String example, BreakRule rule) {
    List<String> lines = example.lines().toList();
    List<RuleTrace> marked = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      boolean wrap = lines.get(i).endsWith("↩");
      if (wrap || lines.get(i).endsWith("¶")) {
        marked.add(new RuleTrace(i + 2, wrap ? Finding.Matter.WRAP : Finding.Matter.BREAK, rule));
      }
    }
    return marked;
  }

  /** A short example has something to lay out only at a narrow width. */
  private static List<String> results(String example, Enum<?> rule, Enum<?> without) {
    return Stream.of(Settings.DEFAULTS, NARROW)
        .map(settings -> read(example, rule, settings, without).justified().decoded())
        .toList();
  }

  private static Reading read(String example, Enum<?> rule, Settings settings, Enum<?> without) {
    Format format = example.startsWith("≈") ? Format.FLOWED : Format.FIXED;
    TypedBreaks typed = TypedBreaks.UNKNOWN;
    if (rule == CueRule.TYPED_IN_HTML) {
      byte[] html = example.replace("¶", "<br>").getBytes(UTF_8);
      typed = new HtmlLineEnds(html, 0, html.length);
    }
    String text = example.replaceAll("[¶↩≈]", "").replace('␣', ' ');
    return new DocumentJustifier(settings, without)
        .read(Bytes.utf8(text), format, typed, 9999, true);
  }
}
