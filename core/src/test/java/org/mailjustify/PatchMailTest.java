package org.mailjustify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.mailjustify.Mail.PROSE;
import static org.mailjustify.Mail.assertLeftAlone;
import static org.mailjustify.Mail.assertOnlyProseChanges;
import static org.mailjustify.Mail.bytes;
import static org.mailjustify.Mail.justifier;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.mime.Reason;

/** Mail from the real {@code git format-patch} goes through, and into the real {@code git am}. */
class PatchMailTest {
  private static final String CONTENT = "one\n\n\ttwo " + PROSE + "\n";

  @TempDir static Path repository;

  @BeforeAll
  static void commitTwice() throws Exception {
    try {
      git("init", "-q");
    } catch (IOException e) {
      assumeTrue(Boolean.getBoolean("mailjustify.strict"), "git is not installed");
      throw e;
    }
    Files.writeString(repository.resolve("file"), "one\n\n");
    git("add", "file");
    git("commit", "-m", "Start");
    git("tag", "start");
    Files.writeString(repository.resolve("file"), CONTENT);
    git("commit", "-a", "-m", "Add a line", "-m", PROSE);
    git("tag", "change");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--stat",
        "--no-stat",
        "--keep-subject",
        "--rfc",
        "--attach",
        "--no-stat --subject-prefix=fix",
        "--no-stat --no-signature"
      })
  void patchIsLeftWholeWithOrWithoutItsMboxLine(String options) throws Exception {
    String mail = git(("format-patch --stdout start..change " + options).split(" "));
    assertLeftAlone(mail, Reason.PATCH, "paragraphs=all");
    String sent = mail.substring(mail.indexOf('\n') + 1);
    assertLeftAlone(sent.replace("\n", "\r\n"), Reason.PATCH);

    Files.write(repository.resolve("mail"), justifier().justify(bytes(sent)).message());
    git("checkout", "-q", "--detach", "start");
    git("am", "mail");
    assertThat(repository.resolve("file")).hasContent(CONTENT);
    assertThat(git("log", "-1", "--format=%b").strip()).isEqualTo(PROSE);
  }

  @Test
  void coverLetterIsLeftWhole() throws Exception {
    git("format-patch", "--cover-letter", "start..change");
    String letter = Files.readString(repository.resolve("0000-cover-letter.patch"));
    assertLeftAlone(letter.split("\n", 2)[1].replace("*** BLURB HERE ***", PROSE), Reason.PATCH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"An idea", "Re: [PATCH] Add a line", "[list] Re: [PATCH] Add a line"})
  void proseBeforeAPastedDiffIsJustified(String subject) throws Exception {
    String diff = git("diff", "start", "change").replace(PROSE, "x".repeat(100));
    assertOnlyProseChanges("Subject: " + subject + "\n\n" + PROSE + "\n\n" + diff);
  }

  private static String git(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "user.name=Ann", "-c", "user.email=ann@example.org"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(repository.toFile());
    // A hook that runs the tests sets GIT_DIR, which would aim these commands at its repository.
    builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    builder.environment().put("GIT_CONFIG_GLOBAL", repository.resolve("no-config").toString());
    Process git = builder.redirectErrorStream(true).start();
    String output = new String(git.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(git.waitFor()).as(output).isZero();
    return output;
  }
}
