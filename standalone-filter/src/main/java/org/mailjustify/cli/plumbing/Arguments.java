package org.mailjustify.cli.plumbing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The words after a command's name, parsed and checked against its {@link Usage}.
 *
 * @param options the command's own options that were given, each with all its values
 * @param settings the settings that were given, shared ones and those of tables alike
 */
public record Arguments(
    Map<String, List<String>> options, Settings settings, List<String> operands) {
  public static Arguments parse(String command, Usage usage, List<String> words) throws Failure {
    List<Flag> flags = usage.allFlags();
    ParseResult parsed = parse(flags, withSwitchesJoined(words, flags));
    if (!parsed.unmatched().isEmpty()) {
      throw unknown(parsed.unmatched().get(0), command, flags);
    }
    Map<String, List<String>> options = new HashMap<>();
    Settings settings = Settings.DEFAULTS;
    for (Flag flag : flags) {
      OptionSpec given = parsed.matchedOption(flag.name());
      Setting<?> setting = flag.setting();
      if (given != null && setting != null) {
        settings = with(settings, setting, flag, given.getValue());
      } else if (given != null) {
        options.put(flag.name(), flag.label().isEmpty() ? List.of("") : given.stringValues());
      }
    }
    List<String> operands = List.of(parsed.matchedPositionalValue(0, new String[0]));
    if (operands.size() < usage.leastOperands()) {
      throw Failure.usage(command + " needs " + usage.operandSynopsis());
    } else if (operands.size() > usage.mostOperands()) {
      throw Failure.usage(
          "unexpected argument \"" + operands.get(usage.mostOperands()) + "\"" + seeHelp(command));
    }
    return new Arguments(options, settings, operands);
  }

  private static ParseResult parse(List<Flag> flags, List<String> words) throws Failure {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    for (Flag flag : flags) {
      boolean bare = flag.label().isEmpty();
      spec.addOption(
          OptionSpec.builder(flag.name())
              .arity(bare ? "0" : "1")
              .type(bare ? boolean.class : String.class)
              .paramLabel(flag.label())
              .build());
    }
    spec.addPositional(PositionalParamSpec.builder().arity("0..*").type(String[].class).build());
    spec.parser()
        .expandAtFiles(false)
        .overwrittenOptionsAllowed(true)
        .unmatchedArgumentsAllowed(true);
    try {
      return new CommandLine(spec).parseArgs(words.toArray(new String[0]));
    } catch (MissingParameterException e) {
      ArgSpec option = e.getMissing().get(0);
      throw Failure.usage(
          ((OptionSpec) option).longestName() + " needs a value: " + option.paramLabel());
    } catch (ParameterException e) {
      throw Failure.usage(String.valueOf(e.getMessage()));
    }
  }

  /** Gives each switch its value, so that {@code --dry-run FILE} does not swallow the file. */
  private static List<String> withSwitchesJoined(List<String> words, List<Flag> flags) {
    List<String> switches = new ArrayList<>();
    for (Flag flag : flags) {
      if (flag.isSwitch()) {
        switches.add(flag.name());
      }
    }
    int end = words.contains("--") ? words.indexOf("--") : words.size();
    List<String> joined = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      joined.add(words.get(i));
      boolean bare = i < end && switches.contains(words.get(i));
      if (bare && (i + 1 == end || !readsAsAnswer(words.get(i + 1)))) {
        joined.add("true");
      }
    }
    return joined;
  }

  /** Taken for a file, the "no" of {@code --dry-run no} would leave the switch on. */
  private static boolean readsAsAnswer(String word) {
    return Set.of("true", "false", "yes", "no", "on", "off")
        .contains(word.toLowerCase(Locale.ROOT));
  }

  private static Settings with(Settings settings, Setting<?> setting, Flag flag, String value)
      throws Failure {
    try {
      return settings.with(setting, value);
    } catch (IllegalArgumentException e) {
      String complaint = String.valueOf(e.getMessage()).substring(setting.key().length());
      throw Failure.usage(flag.name() + complaint + Spelling.didYouMean(value, flag.choices()));
    }
  }

  private static Failure unknown(String word, String command, List<Flag> flags) {
    String name = word.replaceFirst("=.*", "");
    List<String> known = flags.stream().map(flag -> flag.name().substring(2)).toList();
    String hint =
        Spelling.didYouMean(name.replaceFirst("^-+", ""), known).replaceFirst("\"", "\"--");
    return Failure.usage("unknown option " + name + (hint.isEmpty() ? seeHelp(command) : hint));
  }

  private static String seeHelp(String command) {
    return "; see mailjustify " + command + " --help";
  }
}
