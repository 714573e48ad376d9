package org.mailjustify.html.letter;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.TextJustifier;
import org.mailjustify.html.restyle.HtmlLimitException;
import org.mailjustify.html.restyle.Restyling;
import org.mailjustify.language.LanguageOptions;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Settings.Hyphens;
import org.mailjustify.text.Format;
import org.mailjustify.text.TextDocument;
import org.mailjustify.typeset.DocumentJustifier;

class HtmlLetterTest {
  private static final String PROSE =
      "The garden committee met on Tuesday and agreed that the old apple trees\n"
          + "along the north wall should be pruned before the first frost, and that\n"
          + "we will ask the school to help us with it.";

  private static final String JOINED = PROSE.replace('\n', ' ');

  private static final String MARKERS = "p > span:first-child[style*=table-cell]";

  private static final String LONG_WORDS =
      "Die Mitgliederversammlung hat die Instandhaltungsmaßnahmen und die Beitragserhöhung\n"
          + "einstimmig beschlossen, weshalb wir die Bewässerungsanlage voraussichtlich im\n"
          + "kommenden Wirtschaftsjahr mit Unterstützung der Stadtverwaltung erneuern werden.";

  @Test
  void paragraphsReflowAndShortLinesStayLines() throws Exception {
    Document letter = letter("Dear Ann,\n\n" + PROSE + "\n\nYours,\nall of us\n");

    assertThat(letter.select("p[style*=text-align:justify]"))
        .map(Element::wholeText)
        .containsExactly("Dear Ann,", JOINED, "Yours,", "all of us");
    assertThat(letter.select("p[style^=margin:1em]").eachText()).containsExactly(JOINED, "Yours,");
  }

  @Test
  void itemsHangBehindTheirMarkersWhetherOrNotTheTextIsJustifiedAlready() throws Exception {
    String text = "1. " + JOINED + "\n2. " + JOINED + "\n3. Rope\n";
    String justified =
        DocumentJustifier.justify(text, Format.FIXED, Settings.DEFAULTS).justified().decoded();

    Document letter = letter(text);

    assertThat(letter.select(MARKERS).eachText()).containsExactly("1.", "2.", "3.");
    assertThat(letter(justified).html()).isEqualTo(letter.html());
  }

  @ParameterizedTest
  @CsvSource({"✓, ✓", "(iv), (v)", "1/, 2/", "2.1, 2.2", "o, o"})
  void aShortItemHangsLikeItsLongSibling(String first, String second) throws Exception {
    Document letter = letter(first + " " + JOINED + "\n" + second + " Rope\n");

    assertThat(letter.select(MARKERS).eachText()).containsExactly(first, second);
  }

  @Test
  void codeAndTablesKeepTheirColumns() throws Exception {
    String code = "```\nif (a < b) {\n\n>   prune(a);\n}\n```";
    String table = "tree      age     height\napple     40      6\npear      12      4";

    Document letter = letter(code + "\n\n" + PROSE + "\n\n" + table + "\n");

    assertThat(letter.select("pre[style*=monospace]"))
        .map(Element::wholeText)
        .containsExactly(code, table);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3rd - 5th June 2027",
        "Tel:    +44 20 7946 0123\nFax:    +44 20 7946 0124",
        "Bring:\n-          A rake\n-          A flask",
        "- prune()\n- Rope",
        "/Ann",
        "مرحبا يا سلمى،",
        "नमस्ते जी,"
      })
  void whatIsOnlySuspectedOfBeingCodeHasTheLettersFont(String lines) throws Exception {
    assertThat(letter(PROSE + "\n\n" + lines + "\n").select("pre")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (tree : orchard) {\n  prune(tree);\n}",
        "$ prune --all /srv/orchard",
        "10:15:01 WARN frost at the wall\n10:15:09 INFO fleece is on",
        "apple\t40\npear\t12",
        "| tree  | age |\n| apple | 40  |"
      })
  void codeLogsAndTablesHaveAFixedWidthFont(String lines) throws Exception {
    assertThat(letter(PROSE + "\n\n" + lines + "\n").select("pre"))
        .map(Element::wholeText)
        .containsExactly(lines);
  }

  @Test
  void quotesAndSignaturesKeepTheirLinesInTheReadersFont() throws Exception {
    Document letter =
        letter("> > one\n> two\n>\n> three\n\n" + PROSE + "\n\n-- \nBob\nThe Lodge\n");

    assertThat(letter.select("pre")).isEmpty();
    assertThat(letter.select("blockquote > blockquote > div").text()).isEqualTo("one");
    assertThat(letter.select("div > blockquote > div").first().wholeText())
        .isEqualTo("two\n\nthree");
    assertThat(letter.select("div > div").first().wholeText()).isEqualTo("-- \nBob\nThe Lodge");
  }

  @Test
  void anEarlierMessageWithoutMarksKeepsItsLines() throws Exception {
    String earlier = "From: Ann\nSent: Tuesday\nTo: Bob\nSubject: Trees\n\n" + PROSE;

    assertThat(letter(PROSE + "\n\n" + earlier + "\n").select("div > div"))
        .map(Element::wholeText)
        .containsExactly(earlier);
  }

  @Test
  void aLetterOfLongWordsIsRaggedOnAPhoneUnlessItIsHyphenated() throws Exception {
    String text = "Liebe Leute,\n\n" + LONG_WORDS;
    Document plain = letter(text);

    assertThat(plain.select("p[style*=justify]")).isEmpty();
    assertThat(plain.select("p.justified")).hasSize(2);
    assertThat(plain.select("style").first().data()).contains("min-width", ".moz-text-html");
    assertThat(letter(text, Hyphens.SOFT).select("p[style*=justify]")).hasSize(2);
  }

  @Test
  void aParagraphWithALongAddressIsRaggedOnAPhoneAlone() throws Exception {
    String linked = JOINED + " See https://example.org/orchard/north-wall/pruning/rota.html now.";
    Document letter = letter(PROSE + "\n\n" + linked);

    assertThat(letter.select("p[style*=justify]").eachText()).containsExactly(JOINED);
    assertThat(letter.select("p.justified").eachText()).containsExactly(linked);
  }

  @Test
  void theReaderIsAskedToHyphenateAllButWhatIsCopied() throws Exception {
    Document letter = letter(PROSE + " Open orchard.plan for that.", Hyphens.READER);

    assertThat(letter.select("div[lang=en] > p[style*=hyphens:auto]").text())
        .isEqualTo(JOINED + " Open orchard.plan for that.");
    assertThat(letter.select("span[style*=hyphens:manual]").text()).isEqualTo("orchard.plan");
    assertThat(letter(PROSE).html()).doesNotContain("lang=", "hyphens");
  }

  @Test
  void softHyphensGoIntoRunningTextOnly() throws Exception {
    String copied =
        "`committee meeting minutes for the orchard` or committee@example.org or"
            + " https://example.org/committee or committeeMinutes with the password";
    String text = "> the committee\n\n" + PROSE + " Use " + copied + " of the committee\n";

    assertThat(letter(text, Hyphens.SOFT).body().wholeText().replace('\u00ad', '·'))
        .contains("the committee\n", "The garden com·mit·tee met", copied + " of the committee");
  }

  @ParameterizedTest
  @CsvSource({
    "com\u00admittee, true",
    "com-mittee, false",
    "com mittee, false",
    "com\u200bmittee, false",
    "comittee, false",
    "committee\u00ad, false",
    "<style>p{display:none}</style>committee, false",
    "<a href=https://example.org>committee</a>, false",
    "<img src=x>committee, false"
  })
  void theCheckAllowsSoftHyphensAndNothingMore(String word, boolean passes) {
    TextDocument document = DocumentJustifier.justify(PROSE, Format.FIXED, Settings.DEFAULTS);
    String html = HtmlLetter.of(document, LanguageOptions.of(Settings.DEFAULTS, ""));

    assertThat(HtmlLetter.shows(html.replace("committee", word), document)).isEqualTo(passes);
  }

  @Test
  void aWordOfOneLetterStaysWithTheNextInPolishButNotInEnglish() throws Exception {
    assertThat(letter(PROSE + " I saw a pear.").html()).doesNotContain("&nbsp;");
    assertThat(letter("Jabłka leżą w sadzie i czekają.").select("p").first().wholeText())
        .isEqualTo("Jabłka leżą w\u00a0sadzie i\u00a0czekają.");
  }

  @Test
  void eachLongLineOfJapaneseIsAParagraph() throws Exception {
    String line = "庭の委員会は火曜日に集まり、北の塀ぞいの古いりんごの木を霜の前に切ることに決めました。";

    assertThat(letter(line + "\n" + line + "\n").select("p[style*=justify]").eachText())
        .containsExactly(line, line);
    assertThat(TextJustifier.of(Settings.DEFAULTS).letter(line).isJustified()).isTrue();
  }

  @Test
  void anAddressInALetterFromTheRightStandsAtTheRightAndRunsFromTheLeft() throws Exception {
    Document letter = letter("שלום לכולם\n\nhttps://example.org/a/\n");

    assertThat(letter.select("[dir=rtl]")).map(Element::normalName).containsExactly("div");
    assertThat(letter.select("[dir=ltr]")).map(Element::normalName).containsExactly("a");
  }

  @Test
  void allOfOutlooksBulletsHang() throws Exception {
    assertThat(letter(PROSE + "\n\n·        Rope\no   Pegs\no\tTwine\n").select(MARKERS).eachText())
        .containsExactly("·", "o", "o");
  }

  @Test
  void koreanBreaksBetweenWords() throws Exception {
    assertThat(letter(PROSE + "\n\n사과나무를 자릅니다\n").select("[style*=keep-all]").text())
        .isEqualTo("사과나무를 자릅니다");
  }

  @ParameterizedTest
  @CsvSource({">5 kg: by courier", ">= 18 years", ">>> print(1)"})
  void aMarkThatQuotesNothingStaysText(String line) throws Exception {
    Document letter = letter(PROSE + "\n\n" + line + "\n");

    assertThat(letter.select("blockquote")).isEmpty();
    assertThat(letter.select("div > div, pre").text()).isEqualTo(line);
  }

  @Test
  void aBoundSpanIsNotBroken() throws Exception {
    Document letter = letter(PROSE + " Call +44 20 7946 0123 by then, voilà !");

    assertThat(letter.select("span[style=white-space:nowrap]").eachText())
        .containsExactly("+44 20 7946 0123", "voilà !");
  }

  @Test
  void aNameBehindADashIsNoCodeAndNoItem() throws Exception {
    assertThat(letter(PROSE + "\n\n--Ann\n").select("pre[style*=monospace]")).isEmpty();
    assertThat(letter(PROSE + "\n\n- Ann Smith\n").select(MARKERS)).isEmpty();
  }

  @Test
  void rightToLeftProseStartsAtTheRight() throws Exception {
    assertThat(letter(PROSE + "\n\nשלום לכולם\n").select("p[dir=rtl]").text())
        .isEqualTo("שלום לכולם");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      value = {
        "<script>alert(1)</script> </pre></p><img src=x> &lt; <!--|",
        "javascript:alert(1) data:text/html,x ftp://example.org httpſ://example.org http://.|",
        "See https://example.org/?a=1&copy=2.|https://example.org/?a=1&copy=2",
        "https://example.org/\"onclick=\"x|https://example.org/",
        "https://example.org/'onclick='x|https://example.org/'onclick='x",
        "(see HTTP://example.org/Tree_(plant))|HTTP://example.org/Tree_(plant)",
        "https://example.org/wiki/हिन्दी|https://example.org/wiki/हिन्दी",
        "“https://example.org/a”, https://example.org/b。|https://example.org/a",
        "https://example.org/wiki/東京 https://example.org/ภาษา https://example.org/1914–1918|",
        "https://example.org/wiki/Hallowe’en https://example.org/?q=서울|",
        "<https://example.org/cut/by/a/wr ap>|",
        "Ann <mailto:ann@example.org>|mailto:ann@example.org"
      })
  void textStaysTextAndOnlyAnAddressBecomesALink(String line, String link) throws Exception {
    for (String before : new String[] {PROSE + " ", "-- \n"}) {
      Document letter = letter(PROSE + "\n\n" + before + line);

      assertThat(letter.text()).endsWith(line);
      assertThat(letter.select("script, img, [onclick]")).isEmpty();
      assertThat(letter.select("a").attr("href")).isEqualTo(link == null ? "" : link);
    }
  }

  @Test
  void flowedTextThatWasWrappedByHandReflowsAndItsOtherBreaksStay() {
    String wrapped =
        "The builder says that the roof will be ready in June. It is not\ngoing to be done sooner.";
    String text =
        wrapped
            + "\n\nThe parcel for the choir is behind the desk in the hall since noon\nplease sign\n";
    TextDocument document = DocumentJustifier.justify(text, Format.FLOWED, Settings.DEFAULTS);

    String html = HtmlLetter.of(document, new LanguageOptions(Hyphens.NONE, "auto", ""));

    assertThat(Jsoup.parse(html).select("p").eachText())
        .hasSize(3)
        .startsWith(wrapped.replace('\n', ' '))
        .endsWith("please sign");
  }

  private static Document letter(String text) throws HtmlLimitException {
    return letter(text, Hyphens.NONE);
  }

  private static Document letter(String text, Hyphens hyphens) throws HtmlLimitException {
    TextDocument document = DocumentJustifier.justify(text, Format.FIXED, Settings.DEFAULTS);
    String html = HtmlLetter.of(document, new LanguageOptions(hyphens, "auto", ""));
    assertThat(HtmlLetter.shows(html, document)).isTrue();
    assertThat(Restyling.of(html, false, LanguageOptions.of(Settings.DEFAULTS, "")))
        .as("a second pass")
        .isEmpty();
    return Jsoup.parse(html);
  }
}
