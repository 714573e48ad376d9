package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.rewritten;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The HTML alternative shows which breaks of the plain part were typed. */
class TypedInHtmlTest {
  private static final String FIRST =
      "The parcel for the choir came this morning and is behind the caf\u00e9 desk";
  private static final String SECOND =
      "please sign for it before you take it up to the room where we rehearse.";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s<br>%s",
        "<DIV>%s</DIV>\n<div class=\"a\"><b>%s</b></div>",
        "<pre>%s\n%s</pre>",
        "<p>%s&nbsp;</p><p>%s"
      })
  void aBreakThatTheHtmlHasStays(String html) {
    assertThat(justified("alternative", html)).containsPattern("desk\nplease");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<p>%s\n%s</p>", "<pre>code</pre>%s\n<i>%s</i>", "<p>Other<br>words", "<", "&"})
  void anyOtherIsJudgedByItsLook(String html) {
    assertThat(justified("alternative", html)).doesNotContainPattern("desk\nplease");
  }

  @Test
  void htmlThatIsNoAlternativeShowsNothing() {
    assertThat(justified("mixed", "%s<br>%s")).doesNotContainPattern("desk\nplease");
  }

  private static String justified(String subtype, String html) {
    String plain =
        "Content-Type: text/plain; charset=iso-8859-1\n\n"
            + FIRST
            + "\n"
            + SECOND
            + "\n\n"
            + Mail.PROSE;
    String page =
        "Content-Type: text/html\n\n" + html.formatted(FIRST.replace("\u00e9", "&eacute;"), SECOND);
    String result = rewritten(HEAD + multipart(subtype, "b", plain, page), "width=50");
    return result.substring(0, result.indexOf("text/html"));
  }
}
