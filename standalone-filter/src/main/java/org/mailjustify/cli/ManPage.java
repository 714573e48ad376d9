package org.mailjustify.cli;

import java.util.List;
import java.util.stream.Collectors;
import org.mailjustify.cli.commands.Commands;
import org.mailjustify.cli.plumbing.Usage;
import org.mailjustify.cli.plumbing.Version;
import picocli.CommandLine.Model.OptionSpec;

/** mailjustify(1) in roff, made from what the commands declare. */
final class ManPage {
  private static final String END =
      """
      .SH CONFIGURATION
      The file of \\fB\\-\\-config\\fR is TOML. The settings stand at its top, without their dashes.
      The tables [relay] and [milter] take those commands' options, and [metrics] takes listen.
      Each [[rule]] has case-blind sender or recipient globs, or both, and settings.
      The first rule that matches the envelope overrides the top level. Flags override everything.
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run, 17 or later. Without it, java is taken from the PATH.
      .TP
      .B JAVA_OPTS
      Options for Java, such as \\-Xmx512m.
      .SH FILES
      .TP
      .I /etc/mailjustify/mailjustify.toml
      Read by the units mailjustify\\-relay and mailjustify\\-milter.
      .TP
      .I /usr/share/doc/mailjustify
      The manual, and samples for mail servers.
      .SH SEE ALSO
      .BR fmt (1),
      .BR par (1),
      .BR postfix (1)
      """;

  private ManPage() {}

  static String roff() {
    StringBuilder page = new StringBuilder();
    page.append(".TH MAILJUSTIFY 1 \"\" \"" + Version.WITH_NAME + "\"\n.nh\n")
        .append(".SH NAME\nmailjustify \\- justify the plain text of outgoing mail\n")
        .append(".SH SYNOPSIS\n.B mailjustify\nCOMMAND [OPTION...] [FILE...]\n")
        .append(".SH DESCRIPTION\n" + text(Help.PURPOSE))
        .append(text("Results go to standard output, messages to standard error."))
        .append(text("Every command also takes --help, --version and the settings below."))
        .append(".SH COMMANDS\n");
    for (String name : Commands.NAMES) {
      Usage usage = Commands.named(name).usage();
      page.append(".SS " + text(Help.synopsis(name, usage)))
          .append(text(usage.description()))
          .append(list(usage.ownOptions()));
    }
    return page.append(".SH SETTINGS\n" + list(Commands.named("message").usage().heededOptions()))
        .append(".SH EXIT STATUS\n" + text(Help.EXIT_STATUS))
        .append(END)
        .toString();
  }

  private static String list(List<OptionSpec> options) {
    return options.stream()
        .map(option -> ".TP\n.B " + text(Usage.synopsis(option)) + text(option.description()[0]))
        .collect(Collectors.joining());
  }

  /** One line that roff prints as it is: no request, no escape, and dashes that can be pasted. */
  private static String text(String line) {
    return "\\&" + line.replace("\\", "\\e").replace("-", "\\-") + "\n";
  }
}
