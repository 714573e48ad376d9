package org.mailjustify.readers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mailjustify.TextJustifier;
import org.mailjustify.browser.Chromium;
import org.mailjustify.settings.Settings;
import org.openqa.selenium.chrome.ChromeDriver;

/** Lays our HTML out in Chromium, with all taken out of it that a mail reader is said to lack. */
class MailReadersIT {
  private static final int PHONE = 360;
  private static final int DESKTOP = 900;

  private static final String PROSE =
      "We met on Tuesday and agreed that the old apple trees by the north wall are to be cut back"
          + " before the first frost, and that we will ask the school to help us with it.";

  private static final String LONG_WORDS =
      "Die Mitgliederversammlung hat die Instandhaltungsmaßnahmen und die Beitragserhöhung"
          + " einstimmig beschlossen, weshalb wir die Bewässerungsanlage erneuern werden.";

  private static final String TABLE =
      """
      tree        planted     height      pruned      fruit       picker
      apple       1984        6 m         March       plenty      Ann
      pear        2011        4 m         never       little      Rightmost
      """;

  private static final String LETTER =
      String.join(
          "\n\n",
          PROSE,
          "9. " + PROSE + "\n10. Then " + PROSE + " " + "x".repeat(70),
          PROSE + " See https://example.org/" + "orchard/north_wall/".repeat(5) + "rota.html.",
          PROSE + " Write to pruning-and-picking@example.org today.",
          "> " + PROSE + "\n> " + "y".repeat(70),
          "-- \nAnn\n    The Lodge");

  /** By the tables of caniemail.com. Each is a pattern for what the reader drops. */
  enum Reader {
    APPLE_MAIL("(?!)"),
    GMAIL("text-indent:-[^;\"]*|(overflow-wrap|(-webkit-)?hyphens|overflow-x):[^;\"]*|<wbr>"),
    /** Its app drops the style sheet for accounts that are not Google's. */
    GMAIL_APP(GMAIL.lacks + "|white-space:pre(?!-)|(?s:<style>.*</style>)"),
    YAHOO(GMAIL.lacks + "|white-space:pre(?!-)|text-align:start"),
    SAMSUNG("white-space:[^;\"]*"),
    OUTLOOK(
        "(padding[a-z-]*|white-space|overflow[a-z-]*|word-spacing|display|(-webkit-)?hyphens):[^;\"]*"
            + "|[a-z-]+:[a-z]+ !important|text-align:start|<wbr>|(?s:<style>.*</style>)");

    final String lacks;

    Reader(String lacks) {
      this.lacks = lacks;
    }
  }

  private static final TextJustifier JUSTIFIER = TextJustifier.of(Settings.DEFAULTS);
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @ParameterizedTest
  @EnumSource
  void nothingFallsOffEitherEdgeOfAPhone(Reader reader) {
    show(JUSTIFIER.letter(LETTER).text(), reader, PHONE);

    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo((long) PHONE);
    assertThat(edge("9.", "left")).isGreaterThanOrEqualTo(edge("We met", "left"));
    assertThat(edge("Then", "left") - edge("10.", "right")).isGreaterThan(2);
    assertThat(edge("The Lodge", "left")).isGreaterThan(edge("Ann", "left") + 8);
    assertThat(edge("The Lodge", "top")).isGreaterThan(edge("Ann", "top"));
  }

  @ParameterizedTest
  @EnumSource(names = "OUTLOOK", mode = EnumSource.Mode.EXCLUDE)
  void anItemHangsAndAnAddressThatFitsIsWhole(Reader reader) {
    show(JUSTIFIER.letter(LETTER).text(), reader, PHONE);

    assertThat(edge("xxxx", "left")).isGreaterThanOrEqualTo(edge("Then", "left"));
    assertThat(edge("pruning-", "top")).isEqualTo(edge("picking", "top"));
  }

  @ParameterizedTest
  @EnumSource
  void theRightOfAWideTableCanBeReached(Reader reader) {
    show(JUSTIFIER.letter(PROSE + "\n\n" + TABLE).text(), reader, PHONE);
    long page = (Long) browser.executeScript("return document.documentElement.scrollWidth");

    assertThat(edge("Rightmost", "right")).isLessThanOrEqualTo(page);
    if (reader != Reader.GMAIL_APP) {
      assertThat(edge("Rightmost", "top")).isEqualTo(edge("pear", "top"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void longWordsAreRaggedOnAPhoneAndJustifiedWhereTheSheetIsRead(Reader reader) {
    String html = JUSTIFIER.letter(LONG_WORDS).text();

    show(html, reader, PHONE);
    assertThat(alignmentOf("p")).isEqualTo("start");
    show(html, reader, DESKTOP);
    assertThat(alignmentOf("p")).isEqualTo(reader.lacks.contains("<style>") ? "start" : "justify");
  }

  @ParameterizedTest
  @EnumSource
  void anAuthorsQuoteAndShortLinesAreNeverStretched(Reader reader) {
    String html =
        ("<div dir=rtl>" + PROSE + "<blockquote>שלום</blockquote></div>")
            + ("<p>Dear Ann,<br><br>" + PROSE + "</p>");
    show(JUSTIFIER.justifyHtml(html).text(), reader, DESKTOP);

    assertThat(alignmentOf("div")).isEqualTo("justify");
    assertThat(alignmentOf("blockquote")).isIn("start", "right");
    assertThat(alignmentOf("p")).isEqualTo(reader == Reader.OUTLOOK ? "start" : "justify");
  }

  private static void show(String html, Reader reader, int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 4000, "deviceScaleFactor", 1, "mobile", false));
    browser.get("about:blank");
    browser.executeScript(
        "document.write(arguments[0]); document.close();"
            + "document.documentElement.style.fontFamily = 'Roboto, sans-serif'",
        html.replaceAll(reader.lacks, ""));
  }

  private static Object alignmentOf(String selector) {
    return browser.executeScript(
        "return getComputedStyle(document.querySelector(arguments[0])).textAlign", selector);
  }

  /** An edge of the first place where some text is shown. */
  private static long edge(String text, String side) {
    return (Long)
        browser.executeScript(
            """
            const [text, side] = arguments;
            const nodes = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
            while (nodes.nextNode()) {
              const at = nodes.currentNode.data.indexOf(text);
              if (at >= 0) {
                const range = new Range();
                range.setStart(nodes.currentNode, at);
                range.setEnd(nodes.currentNode, at + text.length);
                return Math.round(range.getBoundingClientRect()[side]);
              }
            }
            throw new Error(text + ' is not shown');
            """,
            text,
            side);
  }
}
