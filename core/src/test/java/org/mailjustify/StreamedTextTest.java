package org.mailjustify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.settings.Settings;

/** A stream has the respect for patches and armor that a string has. */
class StreamedTextTest {
  private static final Settings NARROW = Settings.DEFAULTS.with(Settings.WIDTH, "28");
  private static final String TEXT = "This is the example you are actually considering.\n\n";
  private static final String SET =
      "This  is  the  example   you\nare  actually   considering.\n\n";
  private static final String STAT = "---\n a | 1 +\n 1 file changed, 1 insertion(+)\n\n";
  private static final String DIFF = "diff --git a/a b/a\n@@ -1 +1 @@\n";
  private static final int PARAGRAPHS_IN_CHUNK = 256 * 1024 / TEXT.length();

  @ParameterizedTest
  @ValueSource(
      strings = {
        STAT,
        DIFF + "-- \n2.39.5\n",
        "-----BEGIN PGP SIGNATURE-----\n",
        "-----BEGIN PGP MESSAGE-----\n"
      })
  void aPatchOrArmorKeepsTheTextAboveIt(String sign) throws IOException {
    assertThat(streamed(TEXT + sign, NARROW)).isEqualTo(TEXT + sign);
    assertThat(streamed(TEXT + sign, NARROW.with(Settings.PARAGRAPHS, "all"))).startsWith(SET);
  }

  @Test
  void aPastedDiffIsNoPatch() throws IOException {
    assertThat(streamed(TEXT + DIFF, NARROW)).isEqualTo(SET + DIFF);
  }

  @Test
  void aPatchWhoseSignatureIsFarOffIsKept() throws IOException {
    String patch = TEXT + DIFF + "+seed\n \n".repeat(100_000) + "-- \n2.39.5\n";

    assertThat(streamed(patch, NARROW).equals(patch)).isTrue();
  }

  /** The first size puts the message and its diffstat in two chunks, and the last uses threads. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 40})
  void inALongTextAChunkAboveAndAllBelowAreKept(int chunks) throws IOException {
    String kept =
        TEXT.repeat(PARAGRAPHS_IN_CHUNK - 9) + STAT + TEXT.repeat(3 * PARAGRAPHS_IN_CHUNK);
    String text = TEXT.repeat((chunks - 1) * PARAGRAPHS_IN_CHUNK + 20) + kept;

    String result = streamed(text, NARROW);

    assertThat(result.endsWith(kept)).isTrue();
    assertThat(result.startsWith(SET)).isEqualTo(chunks > 1);
    assertThat(result.replace(SET, TEXT).equals(text)).isTrue();
  }

  private static String streamed(String text, Settings settings) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Justifier.of(settings).justifyText(new ByteArrayInputStream(text.getBytes(UTF_8)), out);
    return out.toString(UTF_8);
  }
}
