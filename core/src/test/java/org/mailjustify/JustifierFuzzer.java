package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.justifier;

import java.util.List;
import org.mailjustify.mime.Reason;

/** A Jazzer target: nothing fails, and a second pass changes nothing. */
public final class JustifierFuzzer {
  private static final List<Justifier> JUSTIFIERS =
      List.of(
          justifier(),
          justifier("width=30", "quotes=justify"),
          justifier("width=40", "style=book"),
          justifier("width=24", "style=cubic"),
          justifier("width=9", "paragraphs=all", "last-line=justify"));

  public static void fuzzerTestOneInput(byte[] message) {
    byte[] original = message.clone();
    for (Justifier justifier : JUSTIFIERS) {
      String which = "justifier " + JUSTIFIERS.indexOf(justifier) + ": ";
      Outcome first = justifier.justify(message);
      assertThat(first.reason()).as(which + first).isNotIn(Reason.FAILED, Reason.CHECK_FAILED);
      assertThat(justifier.explain(message).outcome().message()).isEqualTo(first.message());
      if (first.status() == Outcome.Status.REWRITTEN) {
        Outcome second = justifier.justify(first.message());
        assertThat(second.status()).as(which + "second pass").isEqualTo(Outcome.Status.UNCHANGED);
      } else {
        assertThat(first.message()).isSameAs(message);
      }
    }
    assertThat(message).isEqualTo(original);
  }
}
