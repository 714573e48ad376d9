package org.mailjustify.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Holds a parsed file against the definitions of the settings, and notes every mistake. */
final class ConfigurationReader {
  private static final String RULE = "rule";
  private static final String SENDER = "sender";
  private static final String RECIPIENT = "recipient";
  private static final Setting<String> NAME =
      new Setting<>(
          "name",
          Syntax.text("up to 64 characters with no comma, quote or =", "[^,=\"\\p{Cc}]{0,64}"),
          "",
          "What the log calls the rule.");
  private static final Setting<Boolean> CONTINUE =
      new Setting<>("continue", Syntax.SWITCH, "false", "Whether later rules are tried too.");
  private static final List<Setting<?>> IN_RULE =
      Stream.concat(Settings.ALL.stream(), Stream.of(NAME, CONTINUE)).toList();
  private static final List<String> SERVERS = List.of("relay", "milter", "metrics");

  /** One key of the file. */
  private record Entry(String key, Object value, int line) {}

  private final String file;
  private final TomlFile.Source source;
  private final List<Table> tables;
  private final Mistakes mistakes;

  ConfigurationReader(String file, TomlFile.Source source, List<Table> tables) {
    this.file = file;
    this.source = source;
    this.tables = tables;
    this.mistakes = new Mistakes(file);
  }

  Configuration read() throws ConfigurationException {
    List<String> tableNames =
        Stream.concat(SERVERS.stream(), tables.stream().map(Table::name)).distinct().toList();
    List<String> otherKeys = Stream.concat(tableNames.stream(), Stream.of(RULE)).toList();
    List<Entry> entries = entries(TomlFile.parse(source, mistakes));
    Settings top = settings(entries, Settings.ALL, otherKeys, "");
    List<EnvelopeRule> rules = List.of();
    Map<String, Settings> values = new HashMap<>();
    for (Entry entry : entries) {
      if (entry.key().equals(RULE)) {
        rules = rules(entry);
      } else if (tableNames.contains(entry.key())) {
        values.put(entry.key(), table(entry));
      }
    }
    mistakes.throwIfAny();
    return new Configuration(file, new Policy(top, rules), values);
  }

  private Settings table(Entry entry) {
    String heading = "[" + entry.key() + "]";
    if (!(entry.value() instanceof TomlTable toml)) {
      mistakes.add(entry.line(), entry.key() + " is a table: write " + heading + " above its keys");
      return Settings.DEFAULTS;
    }
    return tables.stream()
        .filter(table -> table.name().equals(entry.key()))
        .findFirst()
        .map(table -> settings(entries(toml), table.settings(), List.of(), " in " + heading))
        .orElse(Settings.DEFAULTS);
  }

  private List<EnvelopeRule> rules(Entry entry) {
    List<EnvelopeRule> rules = new ArrayList<>();
    if (entry.value() instanceof TomlArray array
        && array.toList().stream().allMatch(TomlTable.class::isInstance)) {
      Set<String> names = new HashSet<>();
      for (int i = 0; i < array.size(); i++) {
        EnvelopeRule rule = rule(array.getTable(i), i + 1, array.inputPositionOf(i).line());
        if (!names.add(rule.name())) {
          mistakes.add(rule.line(), "an earlier rule is also called " + rule.name());
        }
        rules.add(rule);
      }
    } else {
      mistakes.add(entry.line(), "each rule starts with [[rule]], in double brackets");
    }
    return rules;
  }

  private EnvelopeRule rule(TomlTable toml, int number, int line) {
    if (!toml.contains(SENDER) && !toml.contains(RECIPIENT)) {
      mistakes.add(
          line, "a rule needs a sender or a recipient, such as sender = \"*@example.org\"");
    }
    List<Entry> entries = entries(toml);
    Settings all = settings(entries, IN_RULE, List.of(SENDER, RECIPIENT), " in [[rule]]");
    String name = all.get(NAME).replaceAll("\\p{Z}+", "-"); // A space would end the log's field.
    return new EnvelopeRule(
        name.isEmpty() ? Integer.toString(number) : name,
        line,
        globs(entries, SENDER),
        globs(entries, RECIPIENT),
        all.get(CONTINUE),
        all.only(Settings.ALL));
  }

  private List<Glob> globs(List<Entry> entries, String key) {
    List<Glob> globs = new ArrayList<>();
    for (Entry entry : entries.stream().filter(each -> each.key().equals(key)).toList()) {
      List<Object> values = values(entry);
      if (values.isEmpty() || !values.stream().allMatch(String.class::isInstance)) {
        mistakes.add(
            entry.line(), key + " must be a glob such as \"*@example.org\", or a list of them");
      } else if (isLegible(entry)) {
        values.forEach(value -> globs.add(glob(value.toString().strip(), entry)));
      }
    }
    return globs;
  }

  /** A rule that can never match would let through the very mail that it was written to stop. */
  private Glob glob(String text, Entry entry) {
    String bare = text.replaceFirst("^<(.*)>$", "$1");
    String quoted = entry.key() + " \"" + text + "\" can match no address";
    if (bare.matches("@.*|[^@*?]*\\.[^@*?]*")) {
      mistakes.add(entry.line(), quoted + "; did you mean \"*@" + bare.replace("@", "") + "\"?");
    } else if (bare.matches("[^\"]*[,;\\s][^\"]*")) {
      mistakes.add(entry.line(), quoted + "; write several as a list: [\"a@x\", \"b@x\"]");
    }
    return new Glob(bare);
  }

  private Settings settings(
      List<Entry> entries, List<Setting<?>> known, List<String> otherKeys, String where) {
    Settings settings = Settings.DEFAULTS;
    for (Entry entry : entries) {
      Optional<Setting<?>> setting = find(known, entry.key());
      if (setting.isPresent()) {
        settings = with(settings, setting.get(), entry);
      } else if (!otherKeys.contains(entry.key())) {
        List<String> names =
            Stream.concat(known.stream().map(Setting::key), otherKeys.stream()).toList();
        String kind = entry.value() instanceof TomlTable ? "table" : "key";
        mistakes.add(
            entry.line(),
            "unknown " + kind + " \"" + entry.key() + "\"" + where + hint(entry.key(), names));
      }
    }
    return settings;
  }

  private Settings with(Settings settings, Setting<?> setting, Entry entry) {
    List<Object> values = values(entry);
    boolean nested =
        values.stream().anyMatch(v -> v instanceof TomlTable || v instanceof TomlArray);
    if (nested || (entry.value() instanceof TomlArray && IN_RULE.contains(setting))) {
      mistakes.add(entry.line(), setting.key() + " must be " + setting.syntax().allowed());
      return settings;
    }
    String text = String.join(",", values.stream().map(Object::toString).toList());
    try {
      return isLegible(entry) ? settings.with(setting, text) : settings;
    } catch (IllegalArgumentException e) {
      mistakes.add(
          entry.line(), e.getMessage() + Spelling.didYouMean(text, setting.syntax().choices()));
      return settings;
    }
  }

  private boolean isLegible(Entry entry) {
    boolean legible = values(entry).toString().indexOf('\uFFFD') < 0;
    if (!legible) {
      mistakes.add(
          entry.line(), "the value of " + entry.key() + " is not UTF-8: save the file as UTF-8");
    }
    return legible;
  }

  /** Where an unknown key belongs, or what it may have been meant to be, or else what is known. */
  private String hint(String key, List<String> names) {
    if (find(Settings.ALL, key).isPresent()) {
      return "; it belongs at the top of the file, above the first table";
    } else if (List.of(SENDER, RECIPIENT, NAME.key(), CONTINUE.key()).contains(key)) {
      return "; it belongs under [[rule]]";
    }
    List<String> homes =
        tables.stream()
            .filter(table -> find(table.settings(), key).isPresent())
            .map(table -> "[" + table.name() + "]")
            .toList();
    if (!homes.isEmpty()) {
      return "; it belongs under " + String.join(" or ", homes);
    }
    String guess = Spelling.didYouMean(key, names);
    return guess.isEmpty() ? "; known are " + String.join(", ", names) : guess;
  }

  private static Optional<Setting<?>> find(List<Setting<?>> settings, String key) {
    return settings.stream().filter(setting -> setting.key().equals(key)).findFirst();
  }

  private static List<Object> values(Entry entry) {
    return entry.value() instanceof TomlArray array ? array.toList() : List.of(entry.value());
  }

  private static List<Entry> entries(TomlTable toml) {
    List<Entry> entries = new ArrayList<>();
    for (Map.Entry<String, Object> entry : toml.entrySet()) {
      int line = Objects.requireNonNull(toml.inputPositionOf(List.of(entry.getKey()))).line();
      entries.add(new Entry(entry.getKey(), entry.getValue(), line));
    }
    return entries;
  }
}
