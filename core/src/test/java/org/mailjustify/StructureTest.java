package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.JUSTIFIED;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.STAMP;
import static org.mailjustify.Mail.assertLeftAlone;
import static org.mailjustify.Mail.assertOnlyProseChanges;
import static org.mailjustify.Mail.body;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.justifiedText;
import static org.mailjustify.Mail.justifier;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.part;
import static org.mailjustify.Mail.rewritten;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.mime.Reason;

/** Which parts are taken, and that every other byte stays. */
class StructureTest {
  private static final String TEXT = "Content-Type: text/plain\n\n" + PROSE + "\n";

  /** Prose that must stay. It differs from PROSE so that the expected result keeps it. */
  private static final String OTHER = PROSE.replace("garden", "orchard") + "\n";

  @Test
  void untouchedPartsAreNotRebuilt() {
    String entity =
        multipart(
            "mixed",
            "=_b",
            multipart("alternative", "a:1", TEXT, part("text/html", "7bit", OTHER)),
            part("image/png", "base64", "QUJD".repeat(400) + "\n\n"),
            part("text/calendar; method=REQUEST", "8bit", "SUMMARY:" + OTHER),
            "\n" + PROSE);
    assertOnlyProseChanges(HEAD + entity.replaceFirst("\n\n", "\n\n" + OTHER) + OTHER + " \n");
  }

  @Test
  void headersAreNotRewritten() {
    assertOnlyProseChanges(
        "Message-ID: <1@x>\nX-A:\n\tone\n \nX-B:two\nSubject: caf\u00e9 \u00ff  \n\n"
            + PROSE
            + "\n");
  }

  @Test
  void longLinesAndHeadersAreNoLimit() {
    String head = "References:" + " <0123456789@example>".repeat(1000) + "\n";
    String line = (PROSE + " ").repeat(27) + PROSE + "\n";
    assertThat(rewritten(head + "\n" + line)).isEqualTo(head + STAMP + "\n" + justifiedText(line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Content-Disposition: attachment | ATTACHMENT",
        "Content-Disposition: x-unheard-of | ATTACHMENT",
        "Content-Disposition: inline; filename=notes.txt | ATTACHMENT",
        "Content-Disposition: inline; filename*0*=utf-8''n%C3; filename*1*=%B6 | ATTACHMENT",
        "Content-Type: text/plain; NAME=\"notes.txt\" | ATTACHMENT",
        "Content-Type: text/plain; name=my notes.txt | ATTACHMENT",
        "Content-Type: message/rfc822 | FORWARDED",
        "Content-Type: message/delivery-status | REPORT",
        "Content-Type: text/enriched | NOT_PLAIN_TEXT",
        "Content-Type: text | MALFORMED",
        "Content-Type: text/plain charset=utf-8 | AMBIGUOUS",
        "Content-Type: text/plain; charset=\"utf-8 | AMBIGUOUS",
        "Content-Type: text/plain; charset=utf-8; charset=koi8-r | AMBIGUOUS",
        "Content-Type: text/plain; charset*1=utf-8 | AMBIGUOUS",
        "Content-MD5: Q2hlY2sgSW50ZWdyaXR5IQ== | CHECKSUM",
        "Content-Transfer-Encoding: x-uuencode | UNKNOWN_ENCODING",
        "Content-Transfer-Encoding: quoted-printable; | UNKNOWN_ENCODING",
        "Content-Type : text/html | MALFORMED",
        "not a field | MALFORMED",
      })
  void wrongPartIsNotTaken(String field, Reason reason) {
    String entity = field + "\n\n" + OTHER;
    assertLeftAlone(HEAD + entity, reason);
    assertOnlyProseChanges(HEAD + multipart("mixed", "b", TEXT, entity));
  }

  @Test
  void forwardedMessagesDigestsAndReportsStay() {
    String signed = "DKIM-Signature: v=1\n" + multipart("mixed", "inner", "\n" + OTHER);
    assertOnlyProseChanges(
        HEAD + multipart("mixed", "b", TEXT, part("message/rfc822", "7bit", signed)));
    assertLeftAlone(HEAD + multipart("digest", "b", "\n" + HEAD + TEXT, TEXT), Reason.FORWARDED);
    assertLeftAlone(HEAD + multipart("report", "b", TEXT), Reason.REPORT);
    assertLeftAlone(
        "Content-Disposition: attachment\n" + multipart("mixed", "b", TEXT), Reason.ATTACHMENT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CONTENT-TYPE: Multipart/Mixed; BOUNDARY=\"--=_b/1\"",
        "Content-Type:multipart/x-new;boundary=--=_b/1;;",
        "Content-Type: (a (b\\))) multipart / mixed (c);\n\tboundary = (d) \"--=_b\\/1\" (e)",
        "Content-Type: multipart/mixed; boundary*1*=%5Fb%2f1; boundary*0=\"--=\"",
        "Content-Type: multipart/mixed; boundary*=us-ascii'en'--%3D_b%2F1",
        "Content-Type: multipart/mixed; boundary=--=_b/1\nContent-type: multipart/mixed; boundary=\"--=_b/1\"",
      })
  void untidyContentTypeIsRead(String field) {
    assertOnlyProseChanges(field + "\n\n----=_b/1 \t\n" + TEXT + "\n----=_b/1-- \n");
  }

  @ParameterizedTest
  @CsvSource({"b, b1", "b1, b", "b, b-1", "b, b.ALT"})
  void oneBoundaryMayBeginAnother(String outer, String inner) {
    assertOnlyProseChanges(
        HEAD + multipart("mixed", outer, multipart("related", inner, TEXT), TEXT));
  }

  @Test
  void multipartsMayBeLeftOpenAndPartsEmpty() {
    String inner = multipart("alternative", "in", TEXT).replace("--in--\n", "");
    assertOnlyProseChanges(HEAD + multipart("mixed", "out", inner, TEXT).replace("--out--\n", ""));
    assertOnlyProseChanges(
        HEAD + multipart("mixed", "b", "", "\n", "A: b", "A: b\n", TEXT).strip());
    assertOnlyProseChanges(HEAD + multipart("mixed", "b", TEXT).replace("--b\n", "--b\n--b\n"));
  }

  @Test
  void structureInDoubtIsLeft() {
    String message = HEAD + multipart("mixed", "b", TEXT, TEXT);
    assertLeftAlone(message.replace("; boundary=\"b\"", ""), Reason.MALFORMED);
    assertLeftAlone(message.replace("\"b\"", "absent"), Reason.MALFORMED);
    assertLeftAlone(message.replace("\"b\"", "b; boundary=c"), Reason.AMBIGUOUS);
    assertLeftAlone(message.replace("\n--b--", "\r--b--"), Reason.AMBIGUOUS);
    assertLeftAlone(message.replace("--b--", "--b and more"), Reason.AMBIGUOUS);
    assertLeftAlone(message.replace(PROSE, PROSE + "\n--bx"), Reason.AMBIGUOUS);
    assertLeftAlone("Content-Type: text/plain\n" + message, Reason.AMBIGUOUS);
    assertLeftAlone("Content-Transfer-Encoding: base64\n" + message, Reason.AMBIGUOUS);
    assertLeftAlone("A: b\rContent-Type: text/html\n" + TEXT, Reason.AMBIGUOUS);
    assertLeftAlone(
        HEAD + multipart("mixed", "b", multipart("mixed", "b", TEXT)), Reason.AMBIGUOUS);
  }

  @Test
  void mixedLineEndsStayWhereTheyAre() {
    String crlf = JUSTIFIED.replace("\n", "\r\n");
    assertThat(rewritten("A: b\nC: d\r\n\r\n" + PROSE + "\n\r\n" + PROSE + "\r\n\nAnn\n"))
        .isEqualTo(
            "A: b\nC: d\r\n"
                + STAMP.replace("\n", "\r\n\r\n")
                + JUSTIFIED
                + "\n\r\n"
                + crlf
                + "\r\n\nAnn\n");
    assertLeftAlone(HEAD + "\n" + PROSE + "\r" + PROSE, Reason.BINARY);
    assertLeftAlone(HEAD + "\n" + PROSE + "\0\n", Reason.BINARY);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void lengthAndLinesAreKeptTrueAtEveryLevel(String lineEnd) {
    String counts = "Content-Length: 1\nlines:\n 1\n";
    String message =
        HEAD + counts + multipart("mixed", "b", counts + "\n" + PROSE, counts + "\nHi");
    String result = rewritten(message.replace("\n", lineEnd));
    String text = JUSTIFIED.replace("\n", lineEnd);
    assertThat(result.replace(lineEnd, "\n"))
        .startsWith(HEAD + counts(body(result)))
        .contains("--b\n" + counts(text) + "\n" + JUSTIFIED + "\n--b\n" + counts + "\nHi");
    assertThat(justifier().justify(bytes(message.replace("\n", lineEnd))).headerEdits())
        .contains(new HeaderEdit("Content-Length", 1, "" + body(result).length()));
  }

  private static String counts(String body) {
    return "Content-Length: " + body.length() + "\nlines: " + body.lines().count() + "\n";
  }
}
