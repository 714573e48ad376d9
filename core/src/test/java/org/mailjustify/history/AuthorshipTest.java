package org.mailjustify.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.TextJustifier;
import org.mailjustify.settings.Settings;

/** What stands between two paragraphs decides whether the second is still the sender's. */
class AuthorshipTest {
  private static final String PROSE =
      "The pump by the north gate has been mended, and there is no need to carry water any more.";
  private static final String JUSTIFIED = justify(PROSE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        // Headers whose labels are known.
        "From: Desk <desk@example.org>\nSent: Monday\nTo: Kim\nSubject: Pump",
        "________________________________\nFrom: Desk\nDate: Monday\nSubject: Pump",
        "*From:* Desk\n*Sent:* Monday\n*To:* Kim",
        "De\u00a0: Accueil\nEnvoyé\u00a0: lundi\nObjet\u00a0: Pompe",
        "Gesendet: Montag\nVon: Empfang\nAn: Kim",
        "De: Oficina\nEnviado el: lunes\nPara: Kim",
        "发件人：前台\n发送时间：星期一\n收件人：Kim",
        "Subject: Pump\nTo: kim@example.org\nFrom: desk@example.org",
        "From: Desk\n\nSent: Monday\n\nTo: Kim\n\nSubject: Pump",
        "Robin Sample\n04/05/2026 09:40 AM\nTo: Kim Example\ncc:\nSubject: Pump",
        "Robin Sample\n04/05/2026 09:40 AM\n\nTo\nKim Example\ncc\n\nSubject\nPump",
        // Headers in languages that are not.
        "Oddi wrth: Desg <desg@example.org>\nAnfonwyd: 4 Mai 2026 09:40\nAt: Kim\nPwnc: Pwmp",
        "Gaia: Ponpa\nEguna: 2026-05-04\nNork: bulegoa@example.org\nNori: kim@example.org",
        "Kutoka: Ofisi\nImetumwa: 4 Mei 2026 09:40\nKwa: Kim\nMada: RE: pampu",
        "  --- Neges --- Oddi: Desg <desg@example.org>At: Kim <kim@example.org>Anfonwyd: 4 Mai 2026, 09:40:02 BSTPwnc: Pwmp",
        // Banners.
        "-----Original Message-----",
        "---------- Forwarded message ---------\nFrom: Desk",
        "Begin forwarded message:",
        "---------------------- Forwarded by Robin Sample/Garden on 04/05/2026 \n09:40 AM ------",
        "---- On Mon, 04 May 2026 09:40:02 +0100 Desk <desk@example.org> wrote ----",
        ">>> Desk <desk@example.org> 04/05/26 9:40 AM >>>",
        // Attributions.
        "On 4 May 2026, at 09:40, Robin Sample wrote:",
        "On 4 May 2026, at 09:40, Robin Sample wrote:\n\nTry this:\n\n# water the beds",
        "Ar 04/05/2026 09:40, ysgrifennodd Desg <desg@example.org>:",
        "2026年5月4日(月) 9:40 受付 <desk@example.org>:",
        "ma 4. toukok. 2026 klo 9.40 Toimisto (toimisto@example.org)\nkirjoitti:",
        "El 4/5/26 a las 9:40, Oficina <oficina en example.org> escribió:",
        "-- \nKim\nFrom: Desk\nSent: Monday\nTo: Kim"
      })
  void anEarlierMessageIsKeptUnlessQuotesAreJustified(String head) {
    String earlier = head + "\n\n" + PROSE + "\n\n" + PROSE;

    assertThat(JUSTIFIED).isNotEqualTo(PROSE);
    assertThat(justify(PROSE + "\n\n" + earlier)).isEqualTo(JUSTIFIED + "\n\n" + earlier);
    assertThat(authorBelow(head)).isEqualTo(Author.OTHER);
    assertThat(
            TextJustifier.of(Settings.DEFAULTS.with(Settings.QUOTES, "justify"))
                .justify(PROSE + "\n\n" + earlier)
                .text())
        .endsWith(JUSTIFIED + "\n\n" + JUSTIFIED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Kind regards,\nKim Example\nKeeper of the keys\nNorth Field Garden Society",
        "Cofion cynnes,\n\nKim Example\n\nCeidwad yr allweddi\n\nCymdeithas Gardd y Gogledd",
        "-- \nKim",
        "*-- *\nKim"
      })
  void smallPrintUnderASignatureIsKept(String signature) {
    String end = signature + "\n\n" + PROSE;

    assertThat(justify(PROSE + "\n\n" + end)).isEqualTo(JUSTIFIED + "\n\n" + end);
    assertThat(authorBelow(signature)).isEqualTo(Author.SIGNATURE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Thanks\nKim\n\nWhat this message holds is confidential, and we ask you not to pass it on to anybody.",
        "This mail is confidential and may be privileged. If you are not its intended recipient, delete it.",
        "Kind regards,\nKim Example\nKeeper of the keys and of the list of those who wait for a plot on the north field.",
        "___\nKim Example\nKeeper of the Keys - North Field Garden Society, Eastfield and District Allotment League"
      })
  void aNoticeOrATitleIsKept(String end) {
    assertThat(justify(PROSE + "\n\n" + end)).isEqualTo(JUSTIFIED + "\n\n" + end);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-----Original Message-----\nFrom: Desk\nSent: Monday\nTo: Kim\n\n> Who has the key?",
        "On 4 May 2026, at 09:40, Robin Sample wrote:\n\n> Who has the key?",
        "On 4 May 2026, at 09:40, Robin Sample wrote:\n\n| Who has the key?",
        "On 4 May 2026, at 09:40, Robin Sample wrote:\nHello Robin,\n\n> Who has the key?",
        "On 4 May 2026, at 09:40, Robin Sample wrote:\n\n    " + PROSE,
        "----- Forwarded message from Desk -----\n\n"
            + PROSE
            + "\n\n----- End forwarded message -----",
        "To: All members\nFrom: The committee\nDate: Monday\nSubject: Pump",
        "From: Eastfield\nTo: Westfield",
        "From: Eastfield\nTo: Westfield\nDate: 4 May 2026, 09:40\nContact: desk@example.org",
        "Von: Ostfeld\nNach: Westfeld\nDatum: 04.05.2026, 09:40\nFragen: desk@example.org",
        "What: Seed swap\nWhen: 4 May 2026, 09:40\nWhere: The hall\nAsk: desk@example.org",
        "Answer desk@example.org by 4 May 2026, 09:40 with this:",
        "On 4 May 1926, the first keeper said:",
        "Thanks,\nKim",
        "Kind regards,\nKim Example\nKeeper of the keys\nNorth Field Garden Society\n\nP.S.",
        "-----\nThe Pump"
      })
  void theSendersOwnProseIsJustified(String head) {
    assertThat(justify("Hello,\n\n" + head + "\n\n" + PROSE))
        .isEqualTo("Hello,\n\n" + head + "\n\n" + JUSTIFIED);
    assertThat(authorBelow(head)).isEqualTo(Author.SENDER);
  }

  @Test
  void aLetterThatStartsWithASeparatorIsNoSignature() {
    assertThat(justify("-- \n" + PROSE)).isEqualTo("-- \n" + JUSTIFIED);
  }

  @Test
  void quotesByIndentAlternateWithTheirAnswers() {
    String head = "On 4 May 2026, at 09:40, Robin Sample wrote:\n\n";
    String quote = "    " + PROSE + "\n\n";

    assertThat(justify(head + quote + PROSE + "\n\n" + quote + PROSE))
        .isEqualTo(head + quote + JUSTIFIED + "\n\n" + quote + JUSTIFIED);
  }

  @ParameterizedTest
  @CsvSource({
    "The pump by the north gate has been mended and there is no, need to carry water",
    "Насос у северных ворот уже починили и носить воду больше, никому не придётся",
    "Η αντλία στη βόρεια πύλη επισκευάστηκε και δεν χρειάζεται, πια να κουβαλάμε νερό"
  })
  void theWrappedRestOfAnIndentedQuoteIsQuotedInAnyScript(String indented, String rest) {
    List<String> letter =
        List.of("On 4 May 2026, at 09:40, Robin Sample wrote:", "", "    " + indented, rest);

    assertThat(Authorship.authorsOf(letter, true)).endsWith(Author.OTHER, Author.OTHER);
  }

  private static Author authorBelow(String head) {
    List<String> lines = List.of((PROSE + "\n\n" + head + "\n\n" + PROSE).split("\n"));
    List<Author> authors = Authorship.authorsOf(lines, true);

    assertThat(authors).hasSameSizeAs(lines).startsWith(Author.SENDER);
    return authors.get(lines.size() - 1);
  }

  private static String justify(String text) {
    return TextJustifier.of(Settings.DEFAULTS).justify(text).text();
  }
}
