package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.cli.Run.HEADER;
import static org.mailjustify.cli.Run.MESSAGE;
import static org.mailjustify.cli.Run.PROSE;

import org.junit.jupiter.api.Test;

class ExplainCommandTest {
  @Test
  void showsEachPartAndBlockWithItsReason() {
    String message =
        HEADER
            + "MIME-Version: 1.0\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\n"
            + (PROSE + "\n-- \nThe \u001b[31mauthor\n")
            + "--b\nContent-Type: text/html\n\n<p>Hello\n--b--\n";

    String out = Run.on(message, "explain", "--width", 28).out();

    assertThat(out)
        .containsSubsequence(
            "Message: would be justified\nWidth 28, style email.\n",
            "Part 1, text/plain: would be justified\n",
            "  lines 1-2: prose, laid out, cost 12 (",
            "  | This  is  the  example   you\n",
            ", kept (",
            "  | The ?[31mauthor\n",
            "Part 2, text/html: would be left alone (not-plain-text). ");
  }

  @Test
  void saysWhyAWholeMessageIsLeftAlone() {
    assertThat(Run.on("X-Justify: off\n" + MESSAGE, "explain").out())
        .startsWith("Message: would be left alone (opted-out). ");
  }
}
