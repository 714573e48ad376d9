package org.mailjustify.cli.plumbing;

import java.util.ArrayList;
import java.util.List;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Table;

/**
 * What a command takes, beyond {@code --config}, {@code --help}, {@code --version} and a flag for
 * each of {@link Settings#ALL}, which all commands do.
 */
public final class Usage {
  public static final String CONFIG = "--config";

  private final String summary;
  private final List<Flag> flags = new ArrayList<>();
  private final List<Table> tables = new ArrayList<>();
  private List<Setting<?>> heeded = Settings.ALL;
  private String details = "";
  private String operands = "";

  /** Starts with one short sentence for the list of commands. */
  public Usage(String summary) {
    this.summary = summary;
    option(CONFIG, "FILE", "Read settings from this TOML file. Flags override it.");
  }

  /** A paragraph more for {@code --help} and the man page. */
  public Usage details(String text) {
    details = text;
    return this;
  }

  /** What follows the flags: {@code PATH} is one, {@code [FILE]} at most one, {@code ...} many. */
  public Usage operands(String synopsis) {
    operands = synopsis;
    return this;
  }

  /** An option of the command's own that takes a value. */
  public Usage option(String name, String label, String meaning) {
    flags.add(new Flag(name, label, meaning, null));
    return this;
  }

  /** An option of the command's own that takes none. */
  public Usage flag(String name, String meaning) {
    return option(name, "", meaning);
  }

  /** A flag for each key of a table: {@code --listen}. */
  public Usage table(Table table) {
    return table(table, "");
  }

  /**
   * A flag for each key of a second table: with the prefix "metrics-", {@code --metrics-listen}.
   */
  public Usage table(Table table, String prefix) {
    tables.add(table);
    for (Setting<?> setting : table.settings()) {
      flags.add(Flag.of("--" + prefix + setting.key(), setting));
    }
    return this;
  }

  /** Leaves out of the help those shared settings that have no bearing on this command. */
  public Usage heeding(Setting<?>... settings) {
    heeded = List.of(settings);
    return this;
  }

  public String summary() {
    return summary;
  }

  public String description() {
    return details.isEmpty() ? summary : summary + " " + details;
  }

  public String operandSynopsis() {
    return operands;
  }

  int leastOperands() {
    return operands.isEmpty() || operands.startsWith("[") ? 0 : 1;
  }

  public int mostOperands() {
    return operands.isEmpty() ? 0 : operands.contains("...") ? Integer.MAX_VALUE : 1;
  }

  public List<Table> tables() {
    return List.copyOf(tables);
  }

  /** The command's own options and those of its tables. */
  public List<Flag> ownFlags() {
    return List.copyOf(flags);
  }

  /** The flags of the shared settings that the command heeds. */
  public List<Flag> heededFlags() {
    return flagsOf(heeded);
  }

  List<Flag> allFlags() {
    List<Flag> all = new ArrayList<>(flags);
    all.addAll(flagsOf(Settings.ALL));
    return all;
  }

  public static List<Flag> flagsOf(List<Setting<?>> settings) {
    List<Flag> flags = new ArrayList<>();
    for (Setting<?> setting : settings) {
      flags.add(Flag.of("--" + setting.key(), setting));
    }
    return flags;
  }
}
