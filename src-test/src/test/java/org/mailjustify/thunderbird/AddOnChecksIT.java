package org.mailjustify.thunderbird;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;

/** The scripts of thunderbird/package.json: Prettier, ESLint, tsc and addons-linter. */
class AddOnChecksIT {
  private static final Path MODULE = Project.file("thunderbird");
  private static final int OLDEST_NODE = 20;

  @BeforeAll
  static void installTheTools() throws IOException {
    String version = Child.run(Requires.program("node"), "--version").strip();
    if (Integer.parseInt(version.split("[v.]")[1]) < OLDEST_NODE) {
      throw Requires.missing("node is " + version + ", and the linters need " + OLDEST_NODE);
    }
    Path installed = MODULE.resolve("node_modules/.package-lock.json");
    if (installed.toFile().lastModified()
        < Files.getLastModifiedTime(MODULE.resolve("package-lock.json")).toMillis()) {
      npm("ci");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"check:format", "check:lint", "check:types", "check:xpi"})
  void passes(String script) throws IOException {
    npm("run", script);
  }

  private static void npm(String... arguments) throws IOException {
    ProcessBuilder command = new ProcessBuilder(arguments).directory(MODULE.toFile());
    command.command().addFirst(Requires.program("npm"));
    try (Child npm = Child.start(command)) {
      assertThat(npm.awaitExit(Duration.ofMinutes(10))).as(npm::output).isZero();
    }
  }
}
