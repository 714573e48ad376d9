package org.mailjustify.cli.commands;

import java.util.List;
import org.mailjustify.cli.plumbing.Command;
import org.mailjustify.settings.Table;

/** The subcommands. Each is made only when asked for, so that one does not load another's code. */
public final class Commands {
  /** In the order of {@code --help}. */
  public static final List<String> NAMES =
      List.of(
          "demo",
          "relay",
          "milter",
          "message",
          "text",
          "contest",
          "explain",
          "audit",
          "check-config",
          "thunderbird");

  private Commands() {}

  public static Command named(String name) {
    return switch (name) {
      case "demo" -> new DemoCommand();
      case "relay" -> new RelayCommand();
      case "milter" -> new MilterCommand();
      case "message" -> new MessageCommand();
      case "text" -> new TextCommand();
      case "contest" -> new ContestCommand();
      case "explain" -> new ExplainCommand();
      case "audit" -> new AuditCommand();
      case "check-config" -> new CheckConfigCommand();
      case "thunderbird" -> new ThunderbirdCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** The tables of all commands. */
  public static List<Table> tables() {
    return NAMES.stream()
        .flatMap(name -> named(name).usage().tables().stream())
        .distinct()
        .toList();
  }
}
