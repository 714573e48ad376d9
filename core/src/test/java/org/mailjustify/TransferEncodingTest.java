package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.JUSTIFIED;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.assertLeftAlone;
import static org.mailjustify.Mail.assertOnlyProseChanges;
import static org.mailjustify.Mail.base64;
import static org.mailjustify.Mail.body;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.decoded;
import static org.mailjustify.Mail.in;
import static org.mailjustify.Mail.justifiedText;
import static org.mailjustify.Mail.justifier;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.parsed;
import static org.mailjustify.Mail.part;
import static org.mailjustify.Mail.plain;
import static org.mailjustify.Mail.rewritten;

import jakarta.mail.Multipart;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.mime.Reason;

/** Quoted-printable, base64, and the encoding that new lines can force. */
class TransferEncodingTest {
  private static final String UTF8 = "; charset=utf-8";
  private static final String ACCENTED =
      PROSE.replace("committee", "comité").replace("old", "élevé");
  private static final String[] BARE = {"paragraphs=all", "last-line=justify", "width=12"};

  @Test
  void letterCutAtASoftBreakSurvives() throws Exception {
    String encoded = in("UTF-8", ACCENTED).replace("\u00c3\u00a9", "=C3=\n=a9") + "\n";
    String result = rewritten(plain(UTF8, "Quoted-Printable", encoded));
    assertThat(decoded(result)).isEqualTo(in("UTF-8", justifiedText(ACCENTED + "\n")));
    assertThat(body(result).lines()).allMatch(line -> line.length() <= 76);
  }

  @Test
  void letterCutAtABase64BreakSurvives() throws Exception {
    String encoded =
        base64(in("UTF-8", ACCENTED + "\r\n")).replace("\n", "").replaceAll("...", "$0\n");
    String result = rewritten(plain(UTF8, "BASE64", encoded));
    assertThat(decoded(result)).isEqualTo(in("UTF-8", justifiedText(ACCENTED + "\r\n")));
    assertThat(body(result).lines()).allMatch(line -> line.length() <= 76);
  }

  @Test
  void sevenBitTextIsNotDecoded() {
    String text = PROSE.replace("help us", "reach level=41") + "\n";
    assertThat(body(rewritten(plain("", "7bit", text)))).isEqualTo(justifiedText(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "=", "==", "====\n\n", "=\n=\n"})
  void lastWordSurvivesAnyPadding(String padding) throws Exception {
    for (String text : List.of(PROSE, PROSE + "a", PROSE + "ab")) {
      String result = rewritten(plain("", "base64", base64(text).replace("=", "") + padding));
      assertThat(decoded(result)).isEqualTo(justifiedText(text).replace("\n", "\r\n"));
      assertThat(result.endsWith("\n")).isEqualTo(padding.endsWith("\n"));
    }
  }

  @Test
  void textWithoutALineEndGainsNone() throws Exception {
    String result = rewritten(plain("", "quoted-printable", PROSE + "=\n"));
    assertThat(result).endsWith("=\n");
    assertThat(decoded(result)).isEqualTo(JUSTIFIED);
    assertOnlyProseChanges(plain("", "7bit", PROSE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"=0D=0A", "=0A", "=0D\n", "=0D=0A=\n"})
  void escapedLineEndsAreLineEnds(String escape) {
    String message = plain("", "quoted-printable", "Hello," + escape + escape + PROSE + escape);
    for (String lineEnd : List.of("\n", "\r\n")) {
      assertThat(body(rewritten(message.replace("\n", lineEnd))))
          .isEqualTo(("Hello,\n\n" + JUSTIFIED + "\n").replace("\n", lineEnd));
    }
  }

  @Test
  void equalsSignThatAllReadersKeepIsKept() throws Exception {
    String result =
        rewritten(plain("", "quoted-printable", PROSE + "\n\n--=20\nhttp://x/?q=yes\n"));
    assertThat(body(result)).isEqualTo(JUSTIFIED + "\n\n--=20\nhttp://x/?q=3Dyes\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a==41", "a=x=41", "a= \nb", "a=\f\nb", "a=-1"})
  void quotedPrintableThatReadersDifferOnIsLeft(String broken) {
    assertLeftAlone(plain("", "quoted-printable", PROSE + "\n\n" + broken), Reason.BROKEN_ENCODING);
  }

  @Test
  void unescapedSpaceUnderDelSpIsLeft() {
    String message = plain("; format=flowed; delsp=yes", "quoted-printable", "Wh \nen " + PROSE);
    assertLeftAlone(message, Reason.BROKEN_ENCODING);
    assertThat(body(rewritten(message.replace(" \n", "=20\n")))).startsWith("When ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"QQ==QUJD", "\n-- \nA list's footer", "Q"})
  void base64ThatReadersDifferOnIsLeft(String tail) {
    String whole = base64(PROSE + " ".repeat(3 - PROSE.length() % 3));
    assertLeftAlone(plain("", "base64", whole + tail), Reason.BROKEN_ENCODING);
  }

  @Test
  void proseStartsNoLineWithABoundary() {
    String text = PROSE.replace(" the ", " --BOUNDARY ");
    for (int width = 20; width < 60; width++) {
      String result =
          rewritten(HEAD + multipart("mixed", "BOUNDARY", "\n" + text), "width=" + width);
      assertThat(result.lines().filter(line -> line.startsWith("--")))
          .containsExactly("--BOUNDARY", "--BOUNDARY--");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Content-Transfer-Encoding: 7bit\n"})
  void lineThatWouldReadAsAnOuterBoundaryForcesAnEncoding(String field) throws Exception {
    String inner = multipart("alternative", "in", field + "\nsome level=1 --BOUNDARY-- more");
    String result = rewritten(HEAD + multipart("mixed", "BOUNDARY", inner), BARE);
    assertThat(result).contains("--in\nContent-Transfer-Encoding: quoted-printable\n\n");
    Multipart outer = (Multipart) parsed(result).getContent();
    Multipart alternatives = (Multipart) outer.getBodyPart(0).getContent();
    assertThat(alternatives.getBodyPart(0).getContent())
        .isEqualTo("some level=1\n--BOUNDARY--\nmore");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--b--", "From x"})
  void softBreakMakesNoBoundaryAndNoFromLine(String trap) {
    for (int length = 70; length < 80; length++) {
      String text = part("text/plain", "quoted-printable", "x".repeat(length) + trap + "   y");
      String result =
          rewritten(
              HEAD + multipart("mixed", "b", text),
              "paragraphs=all",
              "last-line=ragged",
              "width=200");
      assertThat(result).containsOnlyOnce("\n--b--").doesNotContain("\nFrom ");
    }
  }

  @Test
  void newLineOver998BytesForcesAnEncodingOnlyInMimeMail() throws Exception {
    String text = "слово за словом\n".repeat(100);
    String[] wide = {"paragraphs=all", "width=900"};
    String result = rewritten(plain(UTF8, "8bit", in("UTF-8", text)), wide);
    assertThat(result).contains("Encoding: quoted-printable\n").doesNotContain("8bit");
    assertThat(decoded(result)).isEqualTo(in("UTF-8", justifiedText(text, wide)));
    assertThat(justifier(wide).justify(bytes(HEAD + "\n" + in("UTF-8", text))).headerEdits())
        .startsWith(new HeaderEdit("Content-Transfer-Encoding", 0, "quoted-printable"));
    assertThat(rewritten(plain(UTF8, "binary", in("UTF-8", text)), wide)).contains(": binary\n");
    assertLeftAlone("Subject: old\n\n" + in("UTF-8", text), Reason.NEEDS_MIME, wide);
  }

  @Test
  void longLineThatWasThereForcesNothing() {
    assertOnlyProseChanges(plain("", "7bit", PROSE + "\n\n" + "x".repeat(2000) + "\n"));
  }
}
