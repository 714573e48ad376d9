package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.part;
import static org.mailjustify.Mail.string;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Policy;
import org.mailjustify.settings.Settings;

/** Injects faults between the writing of a message and its check. */
class RunTimeCheckTest {
  private static final byte[] MESSAGE =
      bytes(
          "From ann Thu Jan  1 09:30:00 2026\n"
              + HEAD
              + multipart(
                      "mixed",
                      "b",
                      part("text/plain", "quoted-printable", PROSE),
                      part("image/png", "base64", "QUJD"))
                  .replaceFirst("\n\n", "\n\npreamble\n")
              + "epilogue\n");

  @ParameterizedTest
  @CsvSource({
    "apple, ample",
    "apple, ap ple",
    "apple, ''",
    "apple, =3Dapple",
    "Thu, Fri",
    "ann@, bob@",
    "preamble, Preamble",
    "epilogue, ''",
    "QUJD, QUJE",
    "image/png, image/gif",
    "base64, 7bit",
    "quoted-printable, base64",
    "--b--, --b",
  })
  void anyDamageSendsTheOriginal(String right, String wrong) {
    Outcome outcome = justifyWith(result -> bytes(string(result).replace(right, wrong)));
    assertThat(outcome.message()).isSameAs(MESSAGE);
    assertThat(outcome.summary()).isEqualTo("id=- outcome=unchanged reason=check-failed");
  }

  @Test
  void whiteSpaceInTheTextIsNoDamage() {
    Outcome outcome = justifyWith(result -> bytes(string(result).replace("apple", " apple")));
    assertThat(outcome.status()).isEqualTo(Outcome.Status.REWRITTEN);
  }

  @Test
  void exceptionSendsTheOriginalAndIsNamedWithoutItsMessage() {
    Outcome outcome =
        justifyWith(
            result -> {
              throw new IllegalStateException("secret text");
            });
    assertThat(outcome.message()).isSameAs(MESSAGE);
    assertThat(outcome.summary())
        .matches(
            "id=- outcome=unchanged reason=failed error=java.lang.IllegalStateException@RunTimeCheckTest.java:\\d+");
  }

  @Test
  void fullHeapSendsTheOriginal() {
    Outcome outcome = justifyWith(result -> new byte[Integer.MAX_VALUE]);
    assertThat(outcome.message()).isSameAs(MESSAGE);
    assertThat(outcome.reason()).isEqualTo(Reason.NO_MEMORY);
  }

  private static Outcome justifyWith(UnaryOperator<byte[]> fault) {
    return new Justifier(Policy.of(Settings.DEFAULTS), fault).justify(MESSAGE);
  }
}
