package org.mailjustify.cli;

import java.util.List;
import org.mailjustify.cli.commands.Commands;
import org.mailjustify.cli.plumbing.Usage;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.Column.Overflow;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Model.OptionSpec;

/** The texts of {@code --help}. */
final class Help {
  static final String PURPOSE = "Justifies the plain text of outgoing mail.";
  static final String EXIT_STATUS = "0 done, 2 wrong usage or configuration, 1 anything else.";

  private static final int WIDTH = 80;

  private Help() {}

  static String overview() {
    TextTable commands = table(16);
    for (String name : Commands.NAMES) {
      commands.addRowValues(name, Commands.named(name).usage().summary());
    }
    return """
        Usage: mailjustify COMMAND [OPTION...] [FILE...]
               mailjustify COMMAND --help
               mailjustify --version

        """
        + (PURPOSE + "\n\nCommands:\n" + text(commands))
        + ("\nExit status: " + EXIT_STATUS + "\n");
  }

  static String of(String name, Usage usage) {
    TextTable description = TextTable.forColumns(plain(), new Column(WIDTH, 0, Overflow.WRAP));
    description.indentWrappedLines = 0;
    description.addRowValues(usage.description());
    return ("Usage: " + synopsis(name, usage) + "\n\n" + text(description))
        + section("Options", usage.ownOptions())
        + section("Settings", usage.heededOptions());
  }

  static String synopsis(String name, Usage usage) {
    return ("mailjustify " + name + " [OPTION...] " + usage.operandSynopsis()).strip();
  }

  private static String section(String title, List<OptionSpec> options) {
    TextTable table = table(28);
    for (OptionSpec option : options) {
      table.addRowValues(Usage.synopsis(option), option.description()[0]);
    }
    return options.isEmpty() ? "" : "\n" + title + ":\n" + text(table);
  }

  private static TextTable table(int first) {
    TextTable table =
        TextTable.forColumns(
            plain(),
            new Column(first, 2, Overflow.SPAN),
            new Column(WIDTH - first, 2, Overflow.WRAP));
    table.indentWrappedLines = 0;
    return table;
  }

  private static picocli.CommandLine.Help.ColorScheme plain() {
    return picocli.CommandLine.Help.defaultColorScheme(Ansi.OFF);
  }

  private static String text(TextTable table) {
    return table.toString().replaceAll(" *\\R", "\n");
  }
}
