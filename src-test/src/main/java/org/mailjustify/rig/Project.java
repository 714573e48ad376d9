package org.mailjustify.rig;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** The checkout: the folder in the system property {@code project.root}, or the current one. */
public final class Project {
  private static final Pattern PORT = Pattern.compile("\\b\\d{4,5}\\b");

  private Project() {}

  /** A file, by its path from the checkout's root. */
  public static Path file(String path) {
    return Path.of(System.getProperty("project.root", "")).toAbsolutePath().resolve(path);
  }

  /** The built command. */
  public static Path jar() {
    Path jar = file("standalone-filter/target/mailjustify.jar");
    if (!Files.exists(jar)) {
      throw new IllegalStateException(jar + " is missing: run mvn package");
    }
    return jar;
  }

  /** The text of a sample under conf/, with its ports moved as the map says. */
  public static String sample(String path, Map<Integer, Integer> ports) throws IOException {
    return PORT.matcher(Files.readString(file("conf").resolve(path)))
        .replaceAll(
            number -> {
              int port = Integer.parseInt(number.group());
              return String.valueOf(ports.getOrDefault(port, port));
            });
  }
}
