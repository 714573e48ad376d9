package org.mailjustify.postfix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.mailjustify.rig.Project;

/** The recipes in docs/postfix.md, so that the tests run the very lines that a reader copies. */
final class Guide {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w*\\n(.*?)^```$");

  private Guide() {}

  /** The one block of code that has some text. */
  static String recipe(String text) throws IOException {
    List<String> blocks =
        BLOCK
            .matcher(Files.readString(Project.file("docs/postfix.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains(text))
            .toList();
    assertThat(blocks).as("the blocks with %s", text).hasSize(1);
    return blocks.getFirst();
  }
}
