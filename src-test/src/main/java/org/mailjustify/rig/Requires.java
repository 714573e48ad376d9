package org.mailjustify.rig;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.opentest4j.TestAbortedException;

/**
 * What a test needs of the machine. Where it is missing the test is skipped and says why; under
 * {@code -Dmailjustify.strict=true} it fails.
 */
public final class Requires {
  private Requires() {}

  /** Where a program is installed, on the PATH or among the system's own. */
  public static Optional<Path> find(String program) {
    String folders =
        String.join(File.pathSeparator, System.getenv().getOrDefault("PATH", ""), "/usr/sbin");
    return Arrays.stream(folders.split(File.pathSeparator))
        .map(folder -> Path.of(folder, program))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** The full path of a program that the caller cannot do without. */
  public static String program(String program) {
    return find(program).orElseThrow(() -> missing(program + " is not installed")).toString();
  }

  /** Goes on only for root. */
  public static void root(String purpose) {
    if (!"root".equals(System.getProperty("user.name"))) {
      throw missing("only root can " + purpose);
    }
  }

  /** What to throw when the machine lacks something else. */
  public static RuntimeException missing(String what) {
    if (Boolean.getBoolean("mailjustify.strict")) {
      return new IllegalStateException(what + ", and mailjustify.strict allows no skipping");
    }
    System.err.println("Skipped: " + what);
    return new TestAbortedException(what);
  }
}
