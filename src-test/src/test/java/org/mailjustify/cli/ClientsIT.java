package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Sink;

/** The recipes of docs/clients.md, from the very files in conf/clients, in the real programs. */
class ClientsIT {
  private static final String TEXT =
      "We are meeting whatever the weather does. The new roof over the\n"
          + "potting benches went up last week, so there is now room for a dozen\n"
          + "of us to work in the dry, and the seedlings will not wait much longer.\n";
  private static final String JUSTIFIED = "We .{69}";

  @TempDir Path home;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = new Shell(home);
    shell.install("mailjustify", "exec java -jar \"$JAR\" \"$@\"");
    Files.writeString(home.resolve("draft"), TEXT);
  }

  @Test
  void vimJustifiesTheParagraphUnderTheCursor() throws IOException {
    Requires.program("vim");
    Files.writeString(home.resolve("mutt-host-1-2-3"), TEXT + "\n" + TEXT);

    shell.run(
        """
        { echo 'filetype plugin on'; cat "$ROOT/conf/clients/vimrc"; } >.vimrc
        vim -N -es -u .vimrc -c 'normal gggqip' -c wq mutt-host-1-2-3 </dev/null
        """);

    String result = Files.readString(home.resolve("mutt-host-1-2-3"));
    assertThat(result.lines().findFirst().orElseThrow()).matches(JUSTIFIED);
    assertThat(result).endsWith("longer.\n\n" + TEXT);
  }

  @Test
  void muttSendsJustifiedMailThroughMsmtp() throws IOException {
    assertThat(sentByMutt()).contains("X-Justified:").containsPattern("\r\n" + JUSTIFIED + "\r\n");
  }

  @Test
  void muttSendsTheOriginalWhenWeFail() throws IOException {
    shell.install("mailjustify", "head -c 10; exit 1");

    assertThat(sentByMutt()).endsWith(TEXT.replace("\n", "\r\n"));
  }

  @Test
  void thePageShowsWhatTheFilesHold() throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(Project.file("conf/clients/vimrc")));
    lines.addAll(Files.readAllLines(Project.file("conf/clients/muttrc")));
    lines.removeIf(line -> line.startsWith("\""));

    assertThat(Files.readAllLines(Project.file("docs/clients.md"))).containsAll(lines);
  }

  private String sentByMutt() throws IOException {
    Requires.program("mutt");
    Requires.program("msmtp");
    List<String> received = new CopyOnWriteArrayList<>();
    try (Sink sink = new Sink(received::add)) {
      Files.writeString(
          home.resolve(".msmtprc"), "account default\nhost 127.0.0.1\nport " + sink.port() + "\n");
      shell.run(
          """
          cp "$ROOT/conf/clients/justify-and-send" bin/
          cp "$ROOT/conf/clients/muttrc" .muttrc
          EMAIL=a@example.org mutt -n -F .muttrc -s Hello b@example.net <draft
          """);
    }
    assertThat(received).hasSize(1);
    return received.get(0);
  }
}
