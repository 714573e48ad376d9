package org.mailjustify.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.Justifier;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Corpus;

/** What {@code html-parts} costs the built command in classes and in heap. */
class HtmlCostIT {
  /** What the command takes before it has read a message. */
  private static final long BASE_HEAP = 6 << 20;

  @TempDir Path folder;

  @Test
  void jsoupIsLoadedOnlyOnRequest() throws IOException {
    String message = new Corpus().withHtml();

    assertThat(run("-verbose:class", "keep", message)).doesNotContain("org.jsoup");
    assertThat(run("-verbose:class", "justify", message)).contains("org.jsoup");
  }

  @Test
  void htmlAtTheLimitsFitsTheWorkingMemory() throws IOException {
    String paragraph = "<p class=a>" + "The old apple trees should be pruned. ".repeat(2) + "\r\n";
    String message = "Content-Type: text/html\r\n\r\n" + paragraph.repeat(11_500);
    long heap = BASE_HEAP + Justifier.workingMemory(message.length());

    run("-Xmx" + heap / 1024 + "k", "justify", message);

    assertThat(folder.resolve("out/message.eml")).content().contains("text-align:justify");
  }

  private String run(String javaOption, String setting, String message) throws IOException {
    String file = Files.writeString(folder.resolve("message.eml"), message, ISO_8859_1).toString();
    String out = folder.resolve("out").toString();
    try (Child command =
        Child.mailjustify(
            List.of(javaOption), "message", "--html-parts", setting, "--out", out, file)) {
      assertThat(command.awaitExit()).as(command::output).isZero();
      return command.output();
    }
  }
}
