package org.mailjustify.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What one TOML file says: the policy for mail, and a table for each server. Immutable. */
public final class Configuration {
  /** What holds without a file: every default, and no rules. */
  public static final Configuration DEFAULTS =
      new Configuration("", Policy.of(Settings.DEFAULTS), Map.of());

  private final String file;
  private final Policy policy;
  private final Map<String, Settings> tables;

  Configuration(String file, Policy policy, Map<String, Settings> tables) {
    this.file = file;
    this.policy = policy;
    this.tables = Map.copyOf(tables);
  }

  /**
   * Reads a file and checks it whole, but for those of {@code [relay]}, {@code [milter]} and {@code
   * [metrics]} that are not among the tables given.
   *
   * @throws ConfigurationException with all the mistakes, or with why the file cannot be read
   */
  public static Configuration read(Path file, List<Table> tables) throws ConfigurationException {
    return new ConfigurationReader(file.toString(), () -> Files.newInputStream(file), tables)
        .read();
  }

  /**
   * Reads a file for a front end that runs none of the servers, and passes over their tables.
   *
   * @throws ConfigurationException with all the mistakes, or with why the file cannot be read
   */
  public static Configuration read(Path file) throws ConfigurationException {
    return read(file, List.of());
  }

  /** The top level and the rules. */
  public Policy policy() {
    return policy;
  }

  /** What is allowed but can hardly be meant, each as {@code FILE:LINE: warning: what}. */
  public List<String> warnings() {
    Mistakes warnings = new Mistakes(file);
    policy.findHiddenRules(warnings);
    return warnings.lines();
  }

  /** The values in a table; its defaults where the file has no such table. */
  public Settings table(Table table) {
    return tables.getOrDefault(table.name(), Settings.DEFAULTS);
  }
}
