package org.mailjustify;

import static org.mailjustify.Mail.HEAD;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.base64;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.in;
import static org.mailjustify.Mail.multipart;
import static org.mailjustify.Mail.part;
import static org.mailjustify.Mail.quotedPrintable;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Strews prose with what trips up mail programs, and holds it to the fuzz target's demands. */
class UntidyMailTest {
  private static final List<String> LITTER =
      List.of(
          "\n",
          "\r\n",
          " \n",
          "\n\n",
          "\r\n\r\n",
          "\n ",
          "\t",
          "  ",
          "\n> ",
          "\n>",
          " > ",
          " --b ",
          "\n-- \n",
          " From ",
          "\n- ",
          " = ",
          "é",
          "\u00a0",
          "東京");
  private static final List<String> PARAMETERS =
      List.of("", "; charset=utf-8", "; format=flowed", "; format=flowed; delsp=yes");

  @Property(tries = 500, seed = "5322")
  void nothingFailsAndASecondPassChangesNothing(@ForAll Random random) {
    StringBuilder littered = new StringBuilder(PROSE);
    for (int count = random.nextInt(10); count > 0; count--) {
      littered.insert(random.nextInt(littered.length() + 1), pick(random, LITTER));
    }
    String text = in("UTF-8", littered.toString());
    String type = "text/plain" + pick(random, PARAMETERS);
    String entity =
        switch (random.nextInt(3)) {
          case 0 -> part(type, "base64", base64(text));
          case 1 -> part(type, "quoted-printable", quotedPrintable(text));
          default -> part(type, "8bit", text);
        };
    String message = HEAD + (random.nextBoolean() ? entity : multipart("mixed", "b", entity));
    JustifierFuzzer.fuzzerTestOneInput(bytes(message));
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
