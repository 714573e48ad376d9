package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.cli.Run.AT_28;
import static org.mailjustify.cli.Run.PROSE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContestCommandTest {
  private static final String INPUT =
      "28\n"
          + PROSE
          + "\n25\nWriting e-mails is fun, and with this program,\nthey even look nice.\n\n0\n";
  private static final String OUTPUT =
      AT_28
          + "\nWriting e-mails  is  fun,\nand  with  this  program,\nthey  even   look   nice.\n\n";

  @Test
  void solvesTheEmailSampleWhateverElseIsSet() {
    assertThat(Run.on(INPUT, "contest").out()).isEqualTo(OUTPUT);
    assertThat(Run.on(INPUT, "contest", "--last-line=ragged", "--width=9").out()).isEqualTo(OUTPUT);
  }

  @Test
  void refusesStyleBook() {
    Run run = Run.on(INPUT, "contest", "--style", "book");

    assertThat(run.err()).contains("contest has no task for style book");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void readsItAsPeopleSaveIt() {
    for (String saved :
        List.of(
            "\uFEFF" + INPUT.replace("\n", "\r\n"),
            INPUT.replace("\n", "\r"),
            INPUT.replace("\n", " \t\n"),
            "\n" + INPUT.replace("\n\n", "\n\n\n").strip(),
            INPUT.replace("\n\n0\n", ""),
            INPUT + "anything\n")) {
      assertThat(Run.on(saved, "contest").out()).as(saved).isEqualTo(OUTPUT);
    }
  }

  @Test
  void solvesTheCubicSample() {
    String text =
        "Победители летних учебно-тренировочных сборов по информатике 1997 г.:\n\nВладимир"
            + " Мартьянов, Анатолий Пономарев, Николай Дуров, Андрей Лопатин.";

    List<String> lines =
        Run.on("30\n" + text, "contest", "--style", "cubic").out().lines().toList();

    assertThat(lines.get(0)).isEqualTo("325");
    assertThat(lines.subList(1, lines.size())).allMatch(line -> line.length() == 30);
    assertThat(String.join(" ", lines).split(" +")).containsExactly(("325 " + text).split("\\s+"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "email | '' | 1: the input is empty, and should start with a width",
        "email | words first/ | 1: the width must be a whole number from 1 to 998, not \"words first\"",
        "email | 5/a b//-3/c | 4: the width must be a whole number from 1 to 998, not \"-3\"",
        "email | 5/a b//7/ | 4: the input ends after a width, where a paragraph should be",
        "cubic | 0/a b | 1: the width must be a whole number from 1 to 998, not \"0\"",
        "cubic | 99999999999/a | 1: the width must be a whole number from 1 to 998, not \"99999999999\""
      })
  void malformedInputGetsOneLine(String style, String input, String message) {
    Run run = Run.on(input.replace('/', '\n'), "contest", "--style", style);

    assertThat(run.err()).isEqualTo("mailjustify: standard input:" + message + "\n");
    assertThat(run.status()).isEqualTo(1);
  }
}
