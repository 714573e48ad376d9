package org.mailjustify.html.restyle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.language.LanguageOptions;
import org.mailjustify.settings.Settings.Hyphens;

/**
 * Each case is a document with marks where the styles must go: § for justify, ¡ for that but in
 * Outlook, ¶ for left, and ‡ and † for start from the left and the right; after a tag's name or,
 * with a semicolon, at the start of a style.
 */
class RestylingTest {
  private static final String PROSE =
      "The garden committee met on Tuesday and agreed that the old apple trees should be pruned.";

  private static final LanguageOptions NONE = new LanguageOptions(Hyphens.NONE, "auto", "");
  private static final String TIGHT = ";word-spacing:-.06em";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div§ dir=\"ltr\">PROSE</div>",
        "<BODY§ bgcolor=white>PROSE",
        "<BODY bgcolor=white><p§>PROSE",
        "<html><body><p§>PROSE</p></body></html>\n____<br>The garden list",
        "<html><body§><p§>PROSE</p></body></html>\nPROSE",
        "PROSE",
        "PROSE<body><p§>PROSE",
        "<div¡ dir=ltr>Hello,<div><br></div><div¡>PROSE<br></div>PROSE</div>",
        "<div class=WordSection1><p§ class=MsoNormal><span lang=EN>PROSE<o:p></o:p></span></p></div>",
        "<ul><li§>PROSE<li>Rope</ul>",
        "<b><p§>PROSE</b> and more</p>",
        "<p§\r\n>😀 PROSE</p>\r\n<p§/>PROSE",
        "<p§>東京の庭の委員会は火曜日に集まり、古いりんごの木を霜の前に切ることに決めました。</p>",
        "<div§><div style='display:inline'>PROSE</div></div>",
        "<p§>PROSE PROSE https://example.org/garden/orchard/north_wall/apple_trees/pruning/rota.html</p>",
        "<p>Thanks, Ann</p>"
      })
  void runningTextIsJustifiedAndNoTagIsSupplied(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p style='§;font-family:\"Times New Roman\"'>PROSE</p>",
        "<p STYLE = \"§;color:red\">PROSE</p>",
        "<p style=§;color:red>PROSE</p>",
        "<p style=\"§;\">PROSE</p>",
        "<p style=\"§;color:red\" style=\"color:blue\">PROSE</p>",
        "<p§ title='style=\"a>b\"'>PROSE</p>",
        "<p style§>PROSE</p><p style§ class=a>PROSE</p><p style§/>PROSE",
        "<body>PROSE<body style='color:red'>",
        "<p§ dir=rtl>PROSE</p>",
        "<p align=center>PROSE</p>",
        "<center><p>PROSE</p></center>",
        "<div style='TEXT-ALIGN : Left'><p>PROSE</p></div>",
        "<div§>PROSE<p style='text-align:right'>PROSE</p></div>",
        "<div>PROSE<p style='text-align:inherit'>PROSE</p></div>",
        "<p§><span style='text-align:start;white-space:pre-wrap'>PROSE</span></p>",
        "<style>.c{text-align:center}</style><p class='b c'>PROSE</p><p§ class=b>PROSE</p>",
        "<div id=top><p>PROSE</p></div><style>@media screen{div#top{text-align:right}}</style>",
        "<style><!-- /* a{} */ p.A,li{text-align:center} --></style><p class=A>PROSE<div§>PROSE",
        "<style>@charset 'utf-8'; p{text-align:center}</style><p>PROSE</p><div§>PROSE</div>",
        "<style>p{text-align:center; a{color:red}}</style><p>PROSE</p>",
        "<style>p{@media screen{text-align:center}}</style><p>PROSE</p>",
        "<style>p{color:blue; a{color:red}}</style><p§>PROSE</p>",
        "<style>[lang]{text-align:center}</style><p lang=en>PROSE</p>",
        "<style>p{color:red} @list l0:level3{text-align:right}</style><p§>PROSE</p>",
        "<!--[if mso]><style>p{text-align:center}</style><![endif]--><p>PROSE</p>",
        "<link rel=stylesheet href=a.css><p>PROSE</p>"
      })
  void theAuthorsStyleStillHolds(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<!--[if mso]><table><tr><td><![endif]--><p§>PROSE</p><![if !supportLists]>1.<![endif]>",
        "<![if !mso]><p>PROSE</p><![endif]><p§>PROSE</p>",
        "<!--[if !mso]><!--><p>PROSE</p><!--<![endif]--><p§>PROSE</p>",
        "<!-- <p>PROSE</p> --><script>'<p>PROSE'</script><textarea><p>PROSE</textarea>",
        "<body>PROSE<![if !mso]><pre>x</pre><![endif]>"
      })
  void nothingIsInsertedInACommentOrACondition(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<table><tr><td><p>PROSE</p></td></tr></table>",
        "<div style='max-width:600px;margin:0 auto'><p>PROSE</p></div>",
        "<div style='display:none'>PROSE</div>",
        "<div style='white-space:pre-wrap'>PROSE</div>",
        "<p>- the input /srv/garden/orchard/north_wall/apple_trees/pruning is always empty</p>",
        "<p>PROSE https://example.org/garden/orchard/north_wall/apple_trees/pruning/rota.html</p>",
        "<p><code>PROSE</code></p><p><tt>PROSE</tt></p>",
        "<div§>PROSE<pre¶>PROSE</pre><h1¶>PROSE</h1><table¶ align=center><td>PROSE</table></div>",
        "<div§>PROSE<div¶>[00:04:25] 0x7f3a 0x0000 => (12, 40) / 1024 == 0.5 ;; 77</div></div>"
      })
  void tablesCodeAndDesignsKeepTheirLook(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<body§>PROSE<blockquote¶ type=cite><p>PROSE</p></blockquote>PROSE</body>",
        "<div class=gmail_quote><blockquote>PROSE</blockquote><div§>PROSE</div></div>",
        "<p§>PROSE</p><div class=ydp1yahoo_quoted><p>PROSE</p></div>",
        "<p§>PROSE</p><hr><div id=x_divRplyFwdMsg>Ann</div><p>PROSE</p>",
        "<p§>PROSE</p><div style='border:none;border-top:solid #E1E1E1 1.0pt;padding:3.0pt 0in'>"
            + "<p>Ann</p></div><p>PROSE</p>",
        "<p§>PROSE</p><p><b>Von:</b> Ann<br><b>Gesendet:</b> Montag<br>An: Bo</p><p>PROSE</p>",
        "<p§>PROSE</p><p>Lähettäjä: Ann<br>Lähetetty: tiistai<br>Aihe: omenat</p><p>PROSE</p>",
        "<p§>PROSE</p><p>From: the top of the hill</p><p§>PROSE</p>",
        "<p§>PROSE</p><div>---------- Forwarded message ---------</div><p>PROSE</p>",
        "<p§>PROSE</p><div>-------- Mensagem original --------</div><p>PROSE</p>",
        "<p§>PROSE</p><div>------------------ 原始邮件 ------------------</div><p>PROSE</p>",
        "<p§>PROSE</p><div>-- Original artwork for sale --</div><p§>PROSE</p>",
        "<p>&gt; PROSE</p>",
        "<div>PROSE PROSE<br><br>-----Original Message-----<br>From: Ann<br><br>PROSE</div>",
        "<p§>PROSE</p><div class=moz-forward-container>PROSE</div>",
        "<p§>PROSE</p><table><tr><th>Saatja:<td>ann@example.org<tr><th>Aeg:<td>2.03.2026 10:15"
            + "<tr><th>Saaja:<td>bo@example.org<tr><th>Teema:<td>Aed</table><p>PROSE</p>",
        "<div>From: the shed</div><div>To: the north wall</div><div><br></div><div§>PROSE</div>",
        "<div§>PROSE<div¶ class=gmail_signature><div>PROSE</div></div></div>",
        "<div id=Signature><p>PROSE</p></div><div class=moz-signature>PROSE</div>",
        "<p§>PROSE</p><p>--&nbsp;</p><p>PROSE</p><blockquote>Ann</blockquote><p§>PROSE</p>"
      })
  void quotesAndSignaturesKeepTheirLook(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<blockquote§>PROSE<pre¶>PROSE</pre><div¶ class=gmail_signature>PROSE</div></blockquote>",
        "<div id=divRplyFwdMsg>Ann</div><p§>PROSE</p>"
      })
  void quotesAreJustifiedOnRequest(String marked) throws Exception {
    assertStyles(marked, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div§ dir=auto>PROSE<blockquote¶>PROSE</blockquote></div>",
        "<div§ dir=auto>PROSE<blockquote‡>&#x5e9;&#x5dc;</blockquote></div>",
        "<div§>PROSE<blockquote‡><p dir=RTL>PROSE</p></blockquote></div>",
        "<div§>PROSE<blockquote‡><p style='direction: rtl'>PROSE</p></blockquote></div>",
        "<style>p{direction:rtl}</style><div§>PROSE<blockquote‡><p>PROSE</p></blockquote></div>",
        "<div§ dir=rtl>PROSE<blockquote†>PROSE</blockquote></div>",
        "<div§>PROSE<table‡><tr><th>Tree</table></div>"
      })
  void aShieldSaysLeftOnlyWhereThatLooksTheSame(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<div¡>Dear Ann,<br><br>PROSE<br><br>Yours,<br>Bo</div>",
        "<div¡>PROSE<div>Until then<br>Bo</div></div>",
        "<div§>Hello,<br><br>PROSE</div>",
        "<p>The Secretary of the Garden Society<br>The Old Orchard House by the north wall</p>"
      })
  void outlookIsGivenNoShortLineToStretch(String marked) throws Exception {
    assertStyles(marked, true);
  }

  @Test
  void spacesMayShrinkWhereNoOtherBlockWouldInheritThat() throws Exception {
    assertThat(Restyling.of("<div>" + PROSE + "<p>" + PROSE, true, NONE).get().html())
        .startsWith("<div style=\"text-align:justify\">")
        .contains("<p style=\"text-align:justify;word-spacing:-.06em\">");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<p lang=\"en\" style=\"§;AUTO\">PROSE <a style=\"OFF\" href=x>x</a> <tt style=\"OFF\">y</tt>",
        "<p lang=\"en\" class=a style='§;AUTO;color:red'>PROSE",
        "<div lang=de><p style=\"§;AUTO\">PROSE</div>",
        "<p lang=\"en\" style=\"§\">PROSE Write to orchard@example.org about it.",
        "<div lang=\"en\" style=\"§;AUTO\">PROSE<pre style=\"¶;OFF\">x</pre>"
            + "<center style=\"OFF\">y</center><div style=\"OFF\">www.example.org</div></div>",
        "<div style='hyphens:none'><p style=\"§\">PROSE</div>",
        "<p style=\"§\">Lorem ipsum dolor amet consectetur adipiscing elit tempor incididunt."
      })
  void theReaderIsAskedToHyphenateProseOfAKnownLanguageAndNothingElse(String marked)
      throws Exception {
    String text = marked.replace("PROSE", PROSE);
    String source = text.replaceAll(" lang=\"en\"| style=\"[^\"]*\"|§;AUTO;", "");
    LanguageOptions reader = new LanguageOptions(Hyphens.READER, "auto", "");

    Restyling restyling = Restyling.of(source, true, reader).get();

    assertThat(restyling.html().replace(TIGHT, ""))
        .isEqualTo(
            text.replace("§", "text-align:justify")
                .replace("¶", "text-align:left")
                .replace("AUTO", "-webkit-hyphens:auto;hyphens:auto")
                .replace("OFF", "-webkit-hyphens:manual;hyphens:manual"));
    assertThat(restyling.approves(restyling.html())).isTrue();
    assertThat(Restyling.of(restyling.html(), true, reader)).as("a second pass").isEmpty();
  }

  @Test
  void theCheckMissesNoAlignmentOfTheAuthors() throws Exception {
    String own = " style=\"text-align:left\"";
    Restyling restyling = Restyling.of("<p>" + PROSE + "<p" + own + ">Ann", true, NONE).get();

    assertThat(restyling.approves(restyling.html())).isTrue();
    assertThat(restyling.approves(restyling.html().replace(own, ""))).isFalse();
  }

  private static void assertStyles(String marked, boolean keepQuotes) throws Exception {
    String text = marked.replace("PROSE", PROSE);
    String source = text.replaceAll("[§¡¶‡†];?", "");
    String expected =
        text.replace("§;", "text-align:justify;")
            .replace("style§", "style=\"text-align:justify\"")
            .replace("§", " style=\"text-align:justify\"")
            .replace("¡", " style=\"text-align:justify !important\"")
            .replace("¶", " style=\"text-align:left\"")
            .replace("‡", " style=\"text-align:left;text-align:start\"")
            .replace("†", " style=\"text-align:right;text-align:start\"");

    Optional<Restyling> restyling = Restyling.of(source, keepQuotes, NONE);

    String html = restyling.map(Restyling::html).orElse(source);
    assertThat(html.replace(TIGHT, "")).isEqualTo(expected);
    assertThat(restyling.stream()).allMatch(each -> each.approves(html));
    assertThat(Restyling.of(html, keepQuotes, NONE)).as("a second pass").isEmpty();
  }
}
