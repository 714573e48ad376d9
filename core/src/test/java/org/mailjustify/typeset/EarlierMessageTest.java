package org.mailjustify.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A message that a mail program appended without quote marks is somebody else's words. */
class EarlierMessageTest {
  private static final String PROSE =
      "The forms can be handed in on any weekday, and there is no need to ring us first.\n\n";
  private static final String JUSTIFIED = Texts.with().justify(PROSE);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "From: Desk <desk@example.org>\nSent: Monday\nTo: Kim\nSubject: Forms",
        "________________________________\nFrom: Desk\nDate: Monday\nSubject: Forms",
        "*From:* Desk\n*Sent:* Monday\n*To:* Kim",
        "De\u00a0: Accueil\nEnvoyé\u00a0: lundi\nObjet\u00a0: Formulaires",
        "Gesendet: Montag\nVon: Empfang\nAn: Kim",
        "De: Oficina\nEnviado el: lunes\nPara: Kim",
        "发件人：前台\n发送时间：星期一\n收件人：Kim",
        "-----Original Message-----",
        "---------- Forwarded message ---------\nFrom: Desk",
        "Begin forwarded message:",
        "-- \nKim\nFrom: Desk\nSent: Monday\nTo: Kim"
      })
  void isKeptUnlessQuotesAreJustified(String head) {
    String text = PROSE + head + "\n\n" + PROSE + PROSE;

    assertThat(JUSTIFIED).isNotEqualTo(PROSE);
    assertThat(Texts.with().justify(text)).isEqualTo(JUSTIFIED + head + "\n\n" + PROSE + PROSE);
    if (!head.startsWith("-- ")) {
      assertThat(Texts.with("quotes=justify").justify(text)).endsWith(JUSTIFIED + JUSTIFIED);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-----Original Message-----\nFrom: Desk\nSent: Monday\nTo: Kim\n\n> Who has the forms?",
        "To: All members\nFrom: The committee\nDate: Monday\nSubject: Forms",
        "From: Eastfield\nTo: Westfield",
        "From: Eastfield\nTo: Westfield\nDate: Monday",
        "----- End forwarded message -----"
      })
  void leavesTheSendersOwnProseToBeJustified(String head) {
    assertThat(Texts.with().justify(head + "\n\n" + PROSE)).isEqualTo(head + "\n\n" + JUSTIFIED);
  }
}
