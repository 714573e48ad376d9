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
import org.mailjustify.text.block.Format;
import org.mailjustify.text.block.TextBlock;
import org.mailjustify.text.block.TypedBreaks;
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
    assertThat(Texts.with("width=25").explain(fun).get(0).cost()).hasValue(14);
  }

  @Test
  void theCubicSampleCosts325() {
    String text =
        "Победители летних учебно-тренировочных сборов по информатике 1997 г.: Владимир"
            + " Мартьянов, Анатолий Пономарев, Николай Дуров, Андрей Лопатин.";

    assertThat(Texts.with("width=30", "style=cubic").explain(text).get(0).cost()).hasValue(325);
  }

  @Test
  void explainsEachPassage() {
    assertThat(Texts.with("width=28").explain("Hello,\n\n" + EXAMPLE + "> quoted\n-- \nMe\n"))
        .extracting(Passage::firstLine, Passage::kind, Passage::cost)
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
        .extracting(Passage::kind)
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
    assertThat(Texts.with().explain("a\n".repeat(2 * TextBlock.FREE_LINES)))
        .extracting(Passage::kind)
        .containsExactly(Kind.OVERSIZED);
  }

  @Test
  void eachLineIsReadWithItsDepthIndentAndMarker() {
    List<Passage> passages = Texts.with().explain("> >   a) [ ] rope\n\n\n```\n> x\n```\n");

    assertThat(passages).extracting(Passage::blankLinesAbove).containsExactly(0, 2);
    assertThat(List.of(passages.get(0).lines().get(0), passages.get(1).lines().get(1)))
        .extracting(
            ShownLine::depth,
            ShownLine::indent,
            ShownLine::marker,
            line -> line.lead().decoded(),
            line -> line.text().decoded())
        .containsExactly(
            tuple(2, 2, ListMarker.COUNTER, "a) [ ]", "  a) [ ] rope"),
            tuple(0, 0, ListMarker.NONE, ">", "> x"));
  }

  @Test
  void stopsAtTheLengthThatTheCallerAllows() {
    Bytes text = Bytes.utf8(EXAMPLE);
    DocumentJustifier typesetter =
        new DocumentJustifier(Settings.DEFAULTS.with(Settings.WIDTH, "28"));

    assertThat(
            typesetter
                .read(text, Format.FIXED, TypedBreaks.UNKNOWN, JUSTIFIED.length(), false)
                .changes())
        .isTrue();
    assertThatThrownBy(
            () ->
                typesetter.read(
                    text, Format.FIXED, TypedBreaks.UNKNOWN, JUSTIFIED.length() - 1, false))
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
