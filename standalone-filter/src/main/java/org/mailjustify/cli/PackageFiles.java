package org.mailjustify.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.mailjustify.cli.commands.Commands;
import org.mailjustify.cli.plumbing.Flag;
import org.mailjustify.cli.plumbing.Usage;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Run by the build: writes the man page, the shell completion and a changelog into a folder. */
final class PackageFiles {
  private static final Set<String> PATH_LABELS = Set.of("FILE", "DIR");

  private PackageFiles() {}

  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    Files.write(folder.resolve("mailjustify.1.gz"), gzip(ManPage.roff().getBytes(UTF_8)));
    Files.write(folder.resolve("changelog.gz"), gzip(Files.readAllBytes(Path.of(args[1]))));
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
      Usage usage = Commands.named(name).usage();
      CommandSpec command = CommandSpec.create().mixinStandardHelpOptions(true);
      usage.ownFlags().forEach(flag -> command.addOption(option(flag)));
      usage.heededFlags().forEach(flag -> command.addOption(option(flag)));
      if (usage.mostOperands() > 0) {
        command.addPositional(
            PositionalParamSpec.builder().index("0..*").type(File[].class).build());
      }
      root.addSubcommand(name, command);
    }
    return AutoComplete.bash("mailjustify", new CommandLine(root));
  }

  private static OptionSpec option(Flag flag) {
    OptionSpec.Builder option = OptionSpec.builder(flag.name());
    if (flag.label().isEmpty() || flag.isSwitch()) {
      return option.type(boolean.class).build();
    }
    // The script names a variable after each label.
    option.paramLabel(flag.name().substring(2));
    option.type(PATH_LABELS.contains(flag.label()) ? File.class : String.class);
    return (flag.choices().isEmpty() ? option : option.completionCandidates(flag.choices()))
        .build();
  }
}
