package org.mailjustify.rig;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;

/** A process that we started, with its standard output and error gathered in one file. */
public final class Child implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  /** As under nohup(1). A child would inherit that, and Java cannot undo it. */
  private static final boolean IGNORES_SIGHUP = ignoresSighup();

  private final String name;
  private final Process process;
  private final Path log;
  private final Thread atExit = new Thread(this::kill);

  private Child(ProcessBuilder command) throws IOException {
    name = String.join(" ", command.command());
    log = Files.createTempFile("mailjustify-child", ".log");
    List<String> words = command.command();
    if (IGNORES_SIGHUP) {
      command.command(
          Stream.concat(Stream.of("env", "--default-signal=HUP"), words.stream()).toList());
    }
    process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    command.command(words);
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  /** Starts a process that needs its own input, folder or environment. */
  public static Child start(ProcessBuilder command) throws IOException {
    return new Child(command);
  }

  /** Starts a program. */
  public static Child start(String... command) throws IOException {
    return start(new ProcessBuilder(command));
  }

  /** Starts our built jar. */
  public static Child mailjustify(String... arguments) throws IOException {
    return mailjustify(List.of(), arguments);
  }

  /** Starts our built jar with options for Java, such as a heap size. */
  public static Child mailjustify(List<String> javaOptions, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", Project.jar().toString()));
    command.addAll(List.of(arguments));
    return start(new ProcessBuilder(command));
  }

  /** Runs a program that must succeed, and returns what it printed. */
  public static String run(String... command) throws IOException {
    return run(new ProcessBuilder(command));
  }

  /** Runs a process that must succeed, and returns what it printed. */
  public static String run(ProcessBuilder command) throws IOException {
    try (Child child = start(command)) {
      if (child.awaitExit() != 0) {
        throw new IOException(child.name + " failed:\n" + child.output());
      }
      return child.output();
    }
  }

  /** The process id. */
  public long pid() {
    return process.pid();
  }

  /** Whether it still runs. */
  public boolean isAlive() {
    return process.isAlive();
  }

  /** All that it has printed so far. */
  public String output() {
    try {
      return new String(Files.readAllBytes(log), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits until a port takes connections. If it never does, the process is ended. */
  public Child awaitPort(int port) {
    return awaitThat("open port " + port, () -> Ports.isOpen(port));
  }

  /** Waits until it has printed some text. If it never does, the process is ended. */
  public Child awaitOutput(String text) {
    return awaitThat("print \"" + text + "\"", () -> output().contains(text));
  }

  /** Waits for its end, and returns the exit status. */
  public int awaitExit() {
    return awaitExit(PATIENCE);
  }

  /** Waits for the end of a long job, and returns the exit status. */
  public int awaitExit(Duration patience) {
    return process.onExit().orTimeout(patience.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  /** Sends a signal, such as {@code HUP} or {@code TERM}. */
  public void signal(String signal) throws IOException {
    run("sh", "-c", "kill -s \"$0\" \"$1\"", signal, String.valueOf(pid()));
  }

  /** Ends it and all that it started with SIGKILL, and waits until they are gone. */
  public void kill() {
    ProcessTree.freeze(process).kill();
    awaitExit();
  }

  /** The same, but it first gets SIGTERM and some time to heed that. Its output is forgotten. */
  @Override
  public void close() {
    // Once it has ended, nothing shows any more which processes were its own.
    ProcessTree tree = ProcessTree.freeze(process);
    process.destroy();
    tree.thaw();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
    tree.kill();
    awaitExit();
    Runtime.getRuntime().removeShutdownHook(atExit);
    log.toFile().delete();
  }

  private static boolean ignoresSighup() {
    try {
      // SIGHUP is the lowest bit of the mask.
      return Files.readAllLines(Path.of("/proc/self/status")).stream()
          .anyMatch(line -> line.matches("SigIgn:.*[13579bdf]"));
    } catch (IOException notLinux) {
      return false;
    }
  }

  private Child awaitThat(String deed, BooleanSupplier done) {
    try {
      await()
          .dontCatchUncaughtExceptions()
          .pollInterval(Duration.ofMillis(25))
          .atMost(PATIENCE)
          .until(() -> done.getAsBoolean() || !isAlive());
    } catch (ConditionTimeoutException e) {
      kill();
    }
    if (!done.getAsBoolean()) {
      throw new IllegalStateException(name + " did not " + deed + ":\n" + output());
    }
    return this;
  }
}
