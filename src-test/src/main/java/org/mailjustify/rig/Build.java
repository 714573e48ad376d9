package org.mailjustify.rig;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.jar.JarFile;

/** A checkout whose jars are built: this one, or that of the last release. */
public record Build(Path root) {
  /** The last release. docs/contributing.md says when to move it. */
  private static final String BASELINE = "05900899b6bd5e2ca961c89d37dc33faf90d511e";

  private static final String BUILD =
      """
      rm -rf "$1"
      mkdir -p "$1"
      git archive --output "$1/sources.tar" "$0"
      cd "$1"
      tar xf sources.tar
      mvn -B -q -Dquick -Dmaven.test.skip -pl '!src-test' package
      touch built
      """;

  public static Build current() {
    return new Build(Project.file(""));
  }

  /** Builds it from the history, once until the next {@code mvn clean}. */
  public static Build released() throws IOException {
    Path root = Project.file("src-test/target/release-" + BASELINE);
    if (!Files.exists(root.resolve("built"))) {
      requireHistory();
      Requires.program("mvn");
      ProcessBuilder build = inCheckout("sh", "-ec", BUILD, BASELINE, root.toString());
      try (Child maven = Child.start(build)) {
        if (maven.awaitExit(Duration.ofMinutes(15)) != 0) {
          throw new IOException("cannot build the released commit:\n" + maven.output());
        }
      }
    }
    return new Build(root);
  }

  /** As its command's jar has it. */
  public String version() throws IOException {
    try (JarFile jar = new JarFile(commandJar().toFile())) {
      return jar.getManifest().getMainAttributes().getValue("Implementation-Version");
    }
  }

  /** The library jar of a module, such as {@code core}. */
  public Path jarOf(String module) throws IOException {
    return root.resolve("%s/target/mailjustify-%s-%s.jar".formatted(module, module, version()));
  }

  public Path mailetJar() {
    return root.resolve("mailet/target/mailjustify-mailet.jar");
  }

  public Path commandJar() {
    return root.resolve("standalone-filter/target/mailjustify.jar");
  }

  /** A run of its command. */
  public ProcessBuilder mailjustify(String... arguments) {
    ProcessBuilder java = java("-jar", commandJar().toString());
    java.command().addAll(List.of(arguments));
    return java;
  }

  /** A run of a class of ours, for which these jars outrank the class path. */
  public static ProcessBuilder probe(Class<?> main, Path... jars) {
    String path = System.getProperty("java.class.path");
    for (Path jar : jars) {
      path = jar + File.pathSeparator + path;
    }
    return java("-cp", path, main.getName());
  }

  private static ProcessBuilder java(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    ProcessBuilder command = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1");
    command.command().addAll(List.of(arguments));
    return command;
  }

  private static void requireHistory() throws IOException {
    String git = Requires.program("git");
    try (Child lookUp = Child.start(inCheckout(git, "cat-file", "-e", BASELINE + "^{commit}"))) {
      if (lookUp.awaitExit() != 0) {
        throw Requires.missing(
            "the compatibility check needs the history back to %s (%s)"
                .formatted(BASELINE, lookUp.output().strip()));
      }
    }
  }

  private static ProcessBuilder inCheckout(String... command) {
    return new ProcessBuilder(command).directory(Project.file("").toFile());
  }
}
