package org.mailjustify.typeset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.bytes.Buffer;
import org.mailjustify.bytes.Bytes;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Kind;
import org.mailjustify.text.Section;
import org.mailjustify.text.TextBlock;
import org.mailjustify.text.TextLine;
import org.mailjustify.text.TextOptions;
import org.mailjustify.words.ListMarker;

class DocumentJustifierTest {
  private static final String EXAMPLE = "This is the example you are\nactually considering.\n";
  private static final String JUSTIFIED =
      "This  is  the  example   you\nare  actually   considering.\n";

  @Test
  void theEmailSamplesComeOutRightWithDefaultSettings() {
    String fun = "Writing e-mails is fun, and with this program,\nthey even look nice.\n";

    assertThat(Texts.with("width=28").justify(EXAMPLE)).isEqualTo(JUSTIFIED);
    assertThat(Texts.with("width=25").justify(fun))
        .isEqualTo(
            "Writing e-mails  is  fun,\nand  with  this  program,\nthey  even   look   nice.\n");
    assertThat(Texts.with("width=25").explain(fun).get(0).layout().cost()).isEqualTo(14);
  }

  @Test
  void theCubicSampleCosts325() {
    String text =
        "Победители летних учебно-тренировочных сборов по информатике 1997 г.: Владимир"
            + " Мартьянов, Анатолий Пономарев, Николай Дуров, Андрей Лопатин.";

    assertThat(Texts.with("width=30", "style=cubic").explain(text).get(0).layout().cost())
        .isEqualTo(325);
  }

  @Test
  void explainsEachBlock() {
    assertThat(Texts.with("width=28").explain("Hello,\n\n" + EXAMPLE + "> quoted\n-- \nMe\n"))
        .extracting(
            TextBlock::firstLine,
            TextBlock::kind,
            block ->
                block.layout() == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(block.layout().cost()))
        .containsExactly(
            tuple(1, Kind.SHORT, OptionalLong.empty()),
            tuple(3, Kind.PROSE, OptionalLong.of(12)),
            tuple(5, Kind.QUOTE, OptionalLong.empty()),
            tuple(6, Kind.SIGNATURE, OptionalLong.empty()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", ">", "1.", "--", "From", "*", "(a)", "===", "—", "```"})
  void noNewLineStartsWithMarkupAtAnyWidth(String markup) {
    for (int width = 12; width < 40; width++) {
      String text = "The spare key is out " + markup + " ask at the desk today.\n";

      String justified = Texts.with("width=" + width).justify(text);

      assertThat(justified).isNotEqualTo(text).doesNotContain("\n" + markup);
    }
  }

  @Test
  void aParagraphThatCannotAvoidMarkupIsKept() {
    String text = "The plan is at https://example.org/spring-garden/seed-list - have a look.\n";

    assertThat(Texts.with("width=30").explain(text))
        .extracting(TextBlock::kind)
        .containsExactly(Kind.MARKUP);
  }

  @Test
  void aBlockWithABareCarriageReturnIsKept() {
    String text = EXAMPLE.replace("the ", "the\r");

    assertThat(Texts.with("width=28", "paragraphs=all").justify(text)).isEqualTo(text);
  }

  @Test
  void hugeWordsParagraphsAndQuotesGetThrough() {
    String word = "x".repeat(5_000_000);
    String marks = ">".repeat(1_000_000) + " " + EXAMPLE.replace('\n', ' ') + "\n";
    String paragraph = "The beans grow well here. ".repeat(80_000);

    assertThat(Texts.with().justify("Here is the word " + word + " and that is all of it.\n"))
        .isEqualTo("Here is the word\n" + word + "\nand that is all of it.\n");
    assertThat(Texts.with("quotes=justify").justify(marks)).isEqualTo(marks);
    assertThat(Texts.with().justify(paragraph).lines().limit(20_000))
        .hasSize(20_000)
        .allMatch(line -> line.length() == 72);
  }

  @Test
  void aBlockOfTooManyLinesIsKept() {
    assertThat(Texts.with().explain("a\n".repeat(2 * Section.FREE_LINES)))
        .extracting(TextBlock::kind)
        .containsExactly(Kind.OVERSIZED);
  }

  @Test
  void eachLineIsReadWithItsDepthIndentAndMarker() {
    List<TextBlock> blocks = Texts.with().explain("> >   a) [ ] rope\n\n\n```\n> x\n```\n");

    assertThat(blocks).extracting(TextBlock::blankLinesAbove).containsExactly(0, 2);
    assertThat(
            List.of(
                blocks.get(0).first().withMarksUpTo(2),
                blocks.get(1).lines().get(1).withMarksUpTo(0)))
        .extracting(
            TextLine::depth,
            TextLine::indentInQuote,
            TextLine::marker,
            line -> line.markerBytes().decoded(),
            line -> line.content().decoded())
        .containsExactly(
            tuple(2, 2, ListMarker.COUNTER, "a) [ ]", "  a) [ ] rope"),
            tuple(0, 0, ListMarker.NONE, ">", "> x"));
  }

  @Test
  void stopsAtTheLengthThatTheCallerAllows() {
    Bytes text = Bytes.utf8(EXAMPLE);
    TextOptions options = TextOptions.of(Settings.DEFAULTS.with(Settings.WIDTH, "28"));

    assertThat(DocumentJustifier.justify(text, options, JUSTIFIED.length()).changes()).isTrue();
    assertThatThrownBy(() -> DocumentJustifier.justify(text, options, JUSTIFIED.length() - 1))
        .isInstanceOf(Buffer.FullException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "keep, a bc d, 'a  bc/d ', true",
    "keep, a bc d, a b c d, false",
    "keep, a bc d, abc d, false",
    "keep, a bc d, a bc, false",
    "keep, a bc, a bcd, false",
    "keep, a bc d, a d bc, false",
    "keep, > a b, > a/> b, false",
    "justify, > a b, > a/> b, true",
    "justify, > a b, > a/b, false",
    "justify, > a b, > a/>> b, false",
    "justify, a > b, a/> b, false"
  })
  void comparesWords(String quotes, String before, String after, boolean same) {
    assertThat(Texts.with("quotes=" + quotes).sameWords(before, after.replace('/', '\n')))
        .isEqualTo(same);
  }
}
