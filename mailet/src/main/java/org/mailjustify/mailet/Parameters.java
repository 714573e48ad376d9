package org.mailjustify.mailet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.mailet.MailetConfig;
import org.apache.mailet.MailetException;
import org.mailjustify.settings.Configuration;
import org.mailjustify.settings.ConfigurationException;
import org.mailjustify.settings.Policy;
import org.mailjustify.settings.Setting;
import org.mailjustify.settings.Settings;
import org.mailjustify.settings.Spelling;

/** Reads a mailet element of mailetcontainer.xml. Parameters beat the file, as flags do. */
final class Parameters {
  private static final String CONFIG = "config";

  /** The container reads these from every mailet's element. */
  private static final List<String> OF_JAMES = List.of("onMailetException", "onMatchException");

  private final Map<String, Setting<?>> settings = new LinkedHashMap<>();
  private final List<String> mistakes = new ArrayList<>();
  private Configuration file = Configuration.DEFAULTS;
  private Settings given = Settings.DEFAULTS;

  private Parameters() {
    Settings.ALL.forEach(setting -> settings.put(setting.key(), setting));
  }

  /**
   * The policy that the parameters ask for.
   *
   * @throws MailetException naming every mistake, so that one restart mends them all
   */
  static Policy read(MailetConfig config) throws MailetException {
    Parameters parameters = new Parameters();
    config
        .getInitParameterNames()
        .forEachRemaining(
            name -> parameters.take(name, Objects.toString(config.getInitParameter(name), "")));
    if (!parameters.mistakes.isEmpty()) {
      throw new MailetException("mailjustify: " + String.join("\n", parameters.mistakes));
    }
    return parameters.file.policy().overriddenBy(parameters.given);
  }

  private void take(String name, String value) {
    Setting<?> setting = settings.get(name);
    if (setting != null) {
      set(setting, value);
    } else if (name.equals(CONFIG)) {
      load(value.strip());
    } else if (!OF_JAMES.contains(name)) {
      List<String> known = new ArrayList<>(settings.keySet());
      known.add(CONFIG);
      mistakes.add("unknown parameter \"" + name + "\"" + Spelling.didYouMean(name, known));
    }
  }

  private void set(Setting<?> setting, String value) {
    try {
      given = given.with(setting, value);
    } catch (IllegalArgumentException e) {
      mistakes.add(String.valueOf(e.getMessage()));
    }
  }

  private void load(String path) {
    if (path.isEmpty()) {
      mistakes.add(CONFIG + " must be the path of a TOML file");
      return;
    }
    try {
      // James's other mailets write paths as file://conf/name and file:///etc/name.
      file = Configuration.read(Path.of(path.replaceFirst("^file://", "")).toAbsolutePath());
    } catch (ConfigurationException e) {
      e.mistakes().forEach(mistake -> mistakes.add(CONFIG + ": " + mistake));
    }
  }
}
