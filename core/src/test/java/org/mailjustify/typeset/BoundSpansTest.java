package org.mailjustify.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.text.Format;
import org.mailjustify.text.Kind;
import org.mailjustify.text.TextBlock;

class BoundSpansTest {
  private static final String BEFORE =
      "The note that was pinned to the door of the shed last week had nothing on it but ";
  private static final String AFTER =
      " and none of us could tell who had left it there, or what we were meant to do about it.\n";
  private static final String LINK = "https://example.org/" + "seed-list/".repeat(6);

  static Stream<String> spans() {
    return """
        +44 20 7946 0123
        +1 (555) 010-0199
        (555) 010-0199
        1 800 555 0199
        +49 (0)30 1234 5678
        (+34) 912 34 56 78
        030 / 12 34 56
        0221 - 123456
        01 23 45 67 89
        +33 1 23 45 67 89
        8 (800) 555-35-35
        tel:+91 98765 43210
        + 81 3 1234 5678
        DE89 3704 0044 0532 0130 00
        NL91 ABNA 0417 1643 00
        (FR14 2004 1010 0505 0001 3M02 606)
        4111 1111 1111 1111
        12-34-56 12345678
        GB 123 4567 89
        DE123 456 789
        QQ 12 34 56 C
        (0 30) 12 34 56
        +49 (0) 30 / 12 34 56
        R 1 250
        12,50 €/kg
        12 500,00 €
        1 250 000 kr
        € 1.200,50
        £12 500
        CHF 1'200.50
        R$ 1.250,00
        Rs. 12,50,000
        450 zł
        1 200 руб.
        99.50 USD
        $1.5 billion
        3,5 Mio. €
        12 500 euros
        20 %
        `git branch --merged main`
        (`make clean all`),
        ``echo `date` now``
        "C:\\Program Files\\Garden Planner"
        '/home/kim/seed lists/spring'
        “~/Library/Application Support”
        „D:\\Eigene Dateien“
        "\\\\shed\\all members"
        "Annual Report 2026.pdf"
        demain ?
        réparé ;
        nouvelle :
        prêt !
        « bleue »,
        l'« annexe »
        « vraiment ? »
        « 12 500 € » !
        """
        .lines();
  }

  @ParameterizedTest
  @MethodSource("spans")
  void aSpanStaysWholeAndUnpaddedInEveryStyle(String span) {
    String text = BEFORE + span + AFTER;
    for (String style : List.of("style=email", "style=book", "style=cubic", "last-line=justify")) {
      for (int width = 44; width <= 80; width += 3) {
        Texts texts = Texts.with(style, "width=" + width);

        String set = texts.justify(text);

        assertThat(set).isNotEqualTo(text).contains(span);
        assertThat(texts.justify(set)).isEqualTo(set);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("spans")
  void aSpanIsJoinedAcrossASoftBreak(String span) {
    String text = BEFORE + span.replaceFirst(" ", " \n") + AFTER;

    assertThat(Texts.with().in(Format.FLOWED).justify(text)).contains(span);
  }

  @ParameterizedTest
  @MethodSource("spans")
  void aSpanIsJoinedWhereverTheSendersWrapFellInIt(String span) {
    for (int cut = span.indexOf(' '); cut > 0; cut = span.indexOf(' ', cut + 1)) {
      String above =
          "The" + BEFORE.substring(BEFORE.indexOf(' ', 12 + cut)) + span.substring(0, cut);
      for (String rest : List.of(".\n", " and none of us could tell who had left it there.\n")) {
        String text =
            above
                + "\n"
                + span.substring(cut + 1)
                + (span.matches(".*[:;]") ? rest.replace(".", " yes.") : rest);

        assertThat(Texts.with().justify(text)).contains(span);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"$ make clean all", "1. Paint the gate.", ": quoted words\n: and more"})
  void whatOnlySeemsToGoOnASpanKeepsItsLine(String below) {
    String text = "Here is what is left to do before we can all move on to the plan for 2027\n";

    assertThat(Texts.with().justify(text + below + "\n")).endsWith("\n" + below + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"email", "book", "cubic"})
  void linesWithASpanAreKnownAsSettled(String style) {
    Texts texts = Texts.with("style=" + style);

    String set = texts.justify(BEFORE + "+44 20 7946 0123" + AFTER);

    assertThat(texts.explain(set)).extracting(TextBlock::kind).containsExactly(Kind.SETTLED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "12 people",
        "10 million",
        "2025, 2026",
        "5 10",
        "2 3 5 7 11 13 17 19 23 29 31 37",
        "410 0.25",
        "950 - 2150",
        "B52 1000",
        "`this' and `that'",
        "\"tea and/or cake\"",
        "\"we could not open /dev/null at all\"",
        "'tis Kim's",
        "one != two",
        "fine :)",
        "»so« und"
      })
  void ordinaryWordsAreSetAsTheBareRuleSetsThem(String words) {
    assertAsBare(BEFORE + words + AFTER, 44, 80);
  }

  @ParameterizedTest
  @ValueSource(strings = {"room 12 ", "01 98 76 54 32 / ", "2026, "})
  void aNumberBeforeASpanDoesNotHideIt(String before) {
    for (String span : List.of("+33 1 23 45 67 89", "£12 500")) {
      for (int width = 44; width <= 80; width++) {
        assertThat(Texts.with("width=" + width).justify(BEFORE + before + span + AFTER))
            .contains(span);
      }
    }
  }

  @Test
  void aSpanMovesDownEvenIfNoLineIsThenPadded() {
    String set =
        """
        The installer puts all of its own files in
        "C:\\Program Files\\Garden Planner" unless you choose another place to put
        them on the second page of the dialogue, which few of us ever do.
        """;

    assertThat(Texts.with().justify(set.strip().replace('\n', ' ') + "\n")).isEqualTo(set);
  }

  @Test
  void aSpanWiderThanTheLineBreaksAtItsSpaces() {
    assertAsBare(BEFORE + "`water the beds and then the pots by the door`" + AFTER, 36, 45);
  }

  @Test
  void punctuationGivesWayBeforeTheNumberDoes() {
    assertThat(Texts.with("width=16").justify("Could you please ring me on +44 20 7946 0123 ?\n"))
        .contains("+44 20 7946 0123\n");
  }

  @Test
  void theBareRuleKnowsNoSpans() {
    assertThat(bare(12).justify("on 020 7946 0123 now\n"))
        .isEqualTo("on 020  7946\n0123     now\n");
    assertThat(bare(72).justify("Please see " + LINK)).startsWith("Please\nsee\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"style=email", "style=book", "last-line=ragged", "last-line=justify"})
  void noStaircaseLeadsUpToALink(String setting) {
    String text = "Do please see " + LINK + AFTER;

    assertThat(Texts.with(setting).justify(text)).startsWith("Do please see\n" + LINK + "\n");
  }

  @Test
  void oneLineIsShortBeforeALinkAndNotTwo() {
    List<String> lines = Texts.with().justify(BEFORE + LINK + AFTER).lines().toList();

    assertThat(lines.get(0)).hasSize(72);
    assertThat(lines.subList(1, 3)).containsExactly("on it but", LINK);
  }

  private static Texts bare(int width) {
    return Texts.with("paragraphs=all", "last-line=justify", "width=" + width);
  }

  private static void assertAsBare(String text, int leastWidth, int mostWidth) {
    for (int width = leastWidth; width <= mostWidth; width++) {
      Texts texts = Texts.with("last-line=justify", "width=" + width);

      assertThat(texts.justify(text)).isEqualTo(bare(width).justify(text));
    }
  }
}
