package org.mailjustify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.mailjustify.cli.commands.Commands;
import org.mailjustify.cli.plumbing.Version;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Run by the build: writes the files that only the Debian package has into a folder. */
final class PackageFiles {
  private PackageFiles() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.write(folder.resolve("mailjustify.1.gz"), gzip(ManPage.roff().getBytes(UTF_8)));
    String changelog = Files.readString(Path.of(args[1])).replace("@VERSION@", Version.NUMBER);
    Files.write(folder.resolve("changelog.gz"), gzip(changelog.getBytes(UTF_8)));
    try (InputStream list = PackageFiles.class.getResourceAsStream("/META-INF/THIRD-PARTY.txt")) {
      Files.write(folder.resolve("copyright"), Objects.requireNonNull(list).readAllBytes());
    }
    // It is read by the shell and never run, so it needs no interpreter's line.
    Files.writeString(folder.resolve("mailjustify.bash"), completion().replaceFirst("^#!.*\n", ""));
  }

  /** As {@code gzip -9n} does, which Debian's policy asks for. */
  private static byte[] gzip(byte[] text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        new GZIPOutputStream(packed) {
          {
            def.setLevel(Deflater.BEST_COMPRESSION);
          }
        }) {
      out.write(text);
    }
    byte[] file = packed.toByteArray();
    file[8] = 2; // XFL: "maximum compression" (RFC 1952, 2.3.1), which the JDK never says
    return file;
  }

  /** For bash, and for zsh through bashcompinit. */
  private static String completion() {
    CommandSpec root = CommandSpec.create().name("mailjustify").mixinStandardHelpOptions(true);
    for (String name : Commands.NAMES) {
      // The names of picocli's own options are variables.
      CommandSpec command = Commands.named(name).usage().spec().interpolateVariables(true);
      root.addSubcommand(name, command.mixinStandardHelpOptions(true));
    }
    return AutoComplete.bash("mailjustify", new CommandLine(root));
  }
}
