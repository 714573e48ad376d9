package org.mailjustify.settings;

import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads settings that a host program gives by name, as James and Jakarta Mail do. */
public final class Parameters {
  private static final String CONFIG = "config";
  private static final String CLASSPATH = "classpath:";

  private Parameters() {}

  /**
   * The policy that values ask for. The name {@code config} gives a TOML file, by its path or as
   * {@code classpath:NAME}, which the others beat as flags do.
   *
   * @throws ConfigurationException naming every mistake, so that one restart mends them all
   */
  public static Policy read(Map<String, String> values) throws ConfigurationException {
    Map<String, Setting<?>> settings = new LinkedHashMap<>();
    Settings.ALL.forEach(setting -> settings.put(setting.key(), setting));
    List<String> mistakes = new ArrayList<>();
    Configuration file = Configuration.DEFAULTS;
    Settings given = Settings.DEFAULTS;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String name = entry.getKey();
      Setting<?> setting = settings.get(name);
      try {
        if (setting != null) {
          given = given.with(setting, entry.getValue());
        } else if (name.equals(CONFIG)) {
          file = load(entry.getValue().strip());
        } else {
          List<String> known = new ArrayList<>(settings.keySet());
          known.add(CONFIG);
          mistakes.add("unknown parameter \"" + name + "\"" + Spelling.didYouMean(name, known));
        }
      } catch (IllegalArgumentException e) {
        mistakes.add(String.valueOf(e.getMessage()));
      } catch (ConfigurationException e) {
        e.mistakes().forEach(mistake -> mistakes.add(CONFIG + ": " + mistake));
      }
    }
    if (!mistakes.isEmpty()) {
      throw new ConfigurationException(mistakes);
    }
    return file.policy().overriddenBy(given);
  }

  private static Configuration load(String path) throws ConfigurationException {
    if (path.isEmpty()) {
      throw new IllegalArgumentException(CONFIG + " must be the path of a TOML file");
    }
    if (path.startsWith(CLASSPATH)) {
      return new ConfigurationReader(path, () -> resource(path), List.of()).read();
    }
    // James's other mailets write paths as file://conf/name and file:///etc/name.
    return Configuration.read(Path.of(path.replaceFirst("^file://", "")).toAbsolutePath());
  }

  /** An application's resources may be known only to its thread's class loader. */
  private static InputStream resource(String path) throws NoSuchFileException {
    String name = path.replaceFirst("^" + CLASSPATH + "/*", "");
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    InputStream in = loader == null ? null : loader.getResourceAsStream(name);
    in = in != null ? in : Parameters.class.getResourceAsStream("/" + name);
    if (in == null) {
      throw new NoSuchFileException(path);
    }
    return in;
  }
}
