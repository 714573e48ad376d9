package org.mailjustify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.mime.Reason;
import org.mailjustify.settings.Settings;
import org.mailjustify.text.Kind;

/** Strings in, strings out. */
class TextJustifierTest {
  private static final Settings NARROW = Settings.DEFAULTS.with(Settings.WIDTH, "28");
  private static final TextJustifier JUSTIFIER = TextJustifier.of(NARROW);
  private static final String TEXT = "This is the example you are actually considering.\n";
  private static final String SET = "This  is  the  example   you\nare  actually   considering.\n";
  private static final String PROSE =
      "The library will close early on Friday, and books that fall due on that day may be brought"
          + " back on Monday without a fine.";

  @Test
  void justifiesATextOnce() {
    assertThat(JUSTIFIER.justify(TEXT)).isEqualTo(new TextOutcome(Reason.JUSTIFIED, SET));
    assertThat(JUSTIFIER.justify(SET)).isEqualTo(new TextOutcome(Reason.NOTHING_TO_CHANGE, SET));
    assertThat(JUSTIFIER.justify("\ufeff" + TEXT).text()).isEqualTo("\ufeff" + SET);
  }

  @Test
  void htmlGainsOnlyAStyle() {
    assertThat(JUSTIFIER.justifyHtml("<p>" + PROSE + "</p>").text())
        .matches("<p style=.text-align: ?justify[^>]*>" + PROSE + "</p>");
  }

  @Test
  void onlyProseMakesALetter() {
    assertThat(JUSTIFIER.letter(PROSE + " <b>").text())
        .startsWith("<!DOCTYPE html>")
        .contains(PROSE + " &lt;b&gt;</p>");
    assertThat(JUSTIFIER.letter("Yes.")).isEqualTo(new TextOutcome(Reason.NO_PROSE, "Yes."));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Approved:", "approve:", "X-Approved:", "\n \nX-APPROVE :"})
  void aListsPasswordIsNotCopiedIntoHtml(String label) {
    String text = label + " salt&pepper7\n\n" + PROSE;

    assertThat(JUSTIFIER.letter(text)).isEqualTo(new TextOutcome(Reason.HOLDS_PASSWORD, text));
    assertThat(JUSTIFIER.letter("Approved plans:\n\n" + PROSE).reason())
        .isEqualTo(Reason.JUSTIFIED);
  }

  @Test
  void noCharacterMakesHtmlFailItsCheck() {
    for (int row = 0; row <= 0xffff; row += 0x80) {
      StringBuilder text = new StringBuilder(PROSE + "\n\n");
      IntStream.range(row, row + 0x80)
          .filter(c -> c != 0 && c != '\r' && !Character.isSurrogate((char) c))
          .forEach(c -> text.append("a").appendCodePoint(c).append("b "));

      assertThat(JUSTIFIER.letter(text.toString()).reason())
          .as("from %x", row)
          .isEqualTo(Reason.JUSTIFIED);
      assertThat(
              JUSTIFIER
                  .justifyHtml("<p>" + PROSE + "<p>" + text + "<p>" + PROSE)
                  .reason()
                  .isFault())
          .as("from %x", row)
          .isFalse();
    }
  }

  @Test
  void explainsEachBlock() {
    assertThat(JUSTIFIER.explain(TEXT + "\n> Is it?\n"))
        .extracting(Block::firstLine, Block::kind, Block::after)
        .containsExactly(tuple(1, Kind.PROSE, SET.strip()), tuple(3, Kind.QUOTE, "> Is it?"));
  }

  @Test
  void whatMustNotChangeComesBackWithTheReason() {
    Map.of(
            "\n-----BEGIN PGP SIGNATURE-----\n", Reason.SIGNED,
            "\n-----BEGIN PGP MESSAGE-----\n", Reason.ENCRYPTED,
            "\n---\n a | 1 +\n 1 file changed, 1 insertion(+)\n", Reason.PATCH,
            "\0", Reason.BINARY,
            "\ud83d", Reason.WRONG_CHARSET)
        .forEach(
            (sign, reason) -> {
              String text = TEXT + sign;
              assertThat(JUSTIFIER.justify(text))
                  .isEqualTo(JUSTIFIER.justify(text, TEXT))
                  .isEqualTo(JUSTIFIER.letter(text))
                  .isEqualTo(new TextOutcome(reason, text));
              assertThat(JUSTIFIER.explain(text)).isEmpty();
            });
    assertThat(JUSTIFIER.justifyHtml("<p>-----BEGIN PGP SIGNED MESSAGE-----<p>" + PROSE).reason())
        .isEqualTo(Reason.SIGNED);
  }

  @Test
  void obeysTheSwitchAndTheSizeLimit() {
    assertThat(TextJustifier.of(NARROW.with(Settings.ENABLED, "false")).justify(TEXT).reason())
        .isEqualTo(Reason.DISABLED);
    assertThat(TextJustifier.of(NARROW.with(Settings.MAX_MESSAGE_SIZE, "9")).letter(TEXT).reason())
        .isEqualTo(Reason.TOO_LARGE);
  }

  @Test
  void anEditedParagraphIsLaidOutAfreshAndItsTypedBreakStays() {
    TextJustifier unjoining = TextJustifier.of(Settings.DEFAULTS.with(Settings.JOINING, "never"));
    String typed = PROSE.replace(".", " for all of you who\nasked us about it at the desk.");
    String edited = "Well. " + unjoining.justify(typed).text();

    assertThat(TextJustifier.of(Settings.DEFAULTS).justify(edited, typed))
        .isEqualTo(unjoining.justify("Well. " + typed));
  }
}
