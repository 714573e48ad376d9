package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.cli.Run.AT_28;
import static org.mailjustify.cli.Run.HEADER;
import static org.mailjustify.cli.Run.MESSAGE;
import static org.mailjustify.cli.Run.PROSE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessageCommandTest {
  @TempDir Path folder;

  @Test
  void keepsLineEndsAndTheFromLine() {
    String from = "From a@example.org Mon Jan  5 10:00:00 2026\n";

    Run run =
        Run.on(
            (from + MESSAGE).replace("\n", "\r\n"),
            "message",
            "--width",
            28,
            "--result-header=false");

    assertThat(run.out()).isEqualTo((from + HEADER + "\n" + AT_28).replace("\n", "\r\n"));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void whatIsNoMessageComesOutAsItWentIn() {
    byte[] noise = {0, -1, '\r', ':', -128};

    Run run = Run.on(noise, "message");

    assertThat(run.bytes()).isEqualTo(noise);
    assertThat(run.status()).isZero();
  }

  @Test
  void mailOverTheLimitPassesWholeAndMailAtItIsJustified() {
    String large = MESSAGE + PROSE.repeat(5000);

    Run run = Run.on(large, "message", "--width", 28, "--max-message-size", "1k");

    assertThat(run.out()).isEqualTo(large);
    assertThat(run.err()).contains("reason=too-large");
    assertThat(
            Run.on(MESSAGE, "message", "--width", 28, "--max-message-size", MESSAGE.length()).out())
        .endsWith(AT_28);
  }

  @Test
  void aDryRunSaysWhatWouldChange() {
    Run run = Run.on(MESSAGE, "message", "--width", 28, "--dry-run");

    assertThat(run.out()).isEqualTo(MESSAGE);
    assertThat(run.err()).contains("outcome=dry-run");
  }

  @Test
  void writesEachUnderItsNameAndGoesOnPastAMissingOne() throws IOException {
    Path first = mail("in/1.eml");
    Files.setPosixFilePermissions(first, PosixFilePermissions.fromString("rw-------"));
    Path out = folder.resolve("new/out");

    Run run = Run.of("message", "--width", 28, "--out", out, first, "absent", mail("in/2.eml"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).isEqualTo("mailjustify: absent: no such file or folder\n");
    assertThat(out.toFile().list()).containsExactlyInAnyOrder("1.eml", "2.eml");
    assertThat(out.resolve("2.eml")).content().endsWith(AT_28);
    assertThat(Files.getPosixFilePermissions(out.resolve("1.eml")))
        .isEqualTo(Files.getPosixFilePermissions(first));
  }

  @Test
  void writesNothingWhenTwoInputsHaveOneName() throws IOException {
    Run run = Run.of("message", "--out", folder.resolve("out"), mail("a/m"), mail("b/m"));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("would both become");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void neverWritesOverAnInputEvenThroughALink() throws IOException {
    Path input = mail("in/m");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("in"));

    Run run = Run.of("message", "--width", 28, "--out", link, mail("other"), input);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("would overwrite the input " + input);
    assertThat(input).hasContent(MESSAGE);
    assertThat(link.resolve("other")).doesNotExist();
  }

  @Test
  void replacesALinkInTheFolderAndNotWhatItPointsTo() throws IOException {
    Path bystander = mail("bystander");
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.createSymbolicLink(out.resolve("m"), bystander);

    Run.of("message", "--width", 28, "--out", out, mail("m"));

    assertThat(out.resolve("m")).content().endsWith(AT_28);
    assertThat(bystander).hasContent(MESSAGE);
  }

  @Test
  void leavesNoDraftWhenItCannotWrite() throws IOException {
    Path out = mail("out/m/in-the-way").getParent().getParent();

    Run run = Run.of("message", "--out", out, mail("m"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).startsWith("mailjustify: cannot write " + out.resolve("m"));
    assertThat(out.toFile().list()).containsExactly("m");
  }

  private Path mail(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), MESSAGE);
  }
}
