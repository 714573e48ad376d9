package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Corpus;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Sender;
import org.mailjustify.rig.Sink;

/** The servers' heap as the launchers set it up: small, able to grow, and the user's to change. */
class FootprintIT {
  private static final String LAUNCHER =
      "jar=$JAR archive=; . \"$ROOT/standalone-filter/src/main/sh/start.sh\"; start ";

  @TempDir Path home;

  @Test
  void theLargestMessageIsJustifiedInTheUnitsHeapAndItsMemoryGivenBack() throws IOException {
    String ps = Requires.program("ps");
    int port = Ports.free();
    try (Sink sink = new Sink(message -> {});
        Child relay = relay(port, sink.port());
        Sender sender = new Sender(port)) {
      sender.send("ann@example.org", "bob@example.net", new Corpus().letter(67_000_000));
      assertThat(relay.awaitOutput("outcome=").output()).contains("outcome=rewritten");

      await()
          .pollInterval(Duration.ofMillis(500))
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () ->
                  assertThat(Long.parseLong(Child.run(ps, "-orss=", "-p" + relay.pid()).strip()))
                      .isLessThan(200 * 1024));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=, -XX:+UseSerialGC",
    "JAVA_OPTS=, -XX:MaxNewSize=8388608",
    "JAVA_OPTS=-Xmx20m, -XX:MaxHeapSize=20971520",
    "JAVA_OPTS=-XX:+UseG1GC, -XX:+UseG1GC",
    "JAVA_OPTS=@options, -XX:+UseParallelGC",
    "JAVA_OPTS=-XX:VMOptionsFile=options, -XX:+UseParallelGC",
    "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC, -XX:+UseParallelGC",
    "JAVA_TOOL_OPTIONS=-Xms64m, -XX:InitialHeapSize=67108864",
    "JAVA_TOOL_OPTIONS=-XX:+ShrinkHeapInSteps, -XX:+ShrinkHeapInSteps",
    "JDK_JAVA_OPTIONS=-Xmn32m, -XX:MaxNewSize=33554432",
    "JDK_JAVA_OPTIONS=-XX:InitialRAMPercentage=1, -XX:InitialRAMPercentage=1",
    "_JAVA_OPTIONS=-XX:+UseG1GC, -XX:+UseG1GC",
  })
  void theUsersOptionsWin(String setting, String inForce) throws IOException {
    Files.writeString(home.resolve("options"), "-XX:+UseParallelGC\n");
    for (String java : javaHomes()) {
      String script =
          "export JAVA_HOME='%s' %s; JAVA_OPTS=\"${JAVA_OPTS:-} -XX:+PrintCommandLineFlags\"\n"
              .formatted(java, setting);

      assertThat(new Shell(home).run(script + LAUNCHER + "milter --help"))
          .contains(inForce, "--listen")
          .doesNotContain("warning");
    }
  }

  @Test
  void aServerInlinesLessUnlessTheUserTunesJava() throws IOException {
    Shell shell = new Shell(home);
    String plain = "unset JAVA_OPTS; JAVA_HOME=$PWD; mkdir -p bin; ln -sf /bin/echo bin/java\n";

    assertThat(shell.run(plain + "JAVA_OPTS=-Xmx768m; " + LAUNCHER + "relay"))
        .contains("-XX:FreqInlineSize=100");
    assertThat(shell.run(plain + "JAVA_OPTS=-XX:+Misspelt; " + LAUNCHER + "relay"))
        .contains("-XX:+Misspelt")
        .doesNotContain("FreqInlineSize", "IgnoreUnrecognizedVMOptions");
  }

  @ParameterizedTest
  @CsvSource({
    "-Xmz768m, Unrecognized option",
    "-XX:+Misspelt, Unrecognized VM option",
    "-Xmx768q, Invalid maximum heap size"
  })
  void aServerIsToldOfAMisspeltOption(String option, String complaint) throws IOException {
    String script = "JAVA_OPTS=%s; (%srelay --help) 2>&1 || true".formatted(option, LAUNCHER);

    assertThat(new Shell(home).run(script)).contains(complaint).doesNotContain("--listen");
  }

  /** The tests' own Java, and the system's if there is one, which may be older. */
  private static List<String> javaHomes() {
    List<String> homes = new ArrayList<>(List.of(System.getProperty("java.home")));
    if (Files.isExecutable(Path.of("/usr/bin/java"))) {
      homes.add("/usr");
    }
    return homes;
  }

  private static Child relay(int port, int nextHop) throws IOException {
    String arguments =
        "relay --listen=%s --next-hop=%s".formatted(Ports.address(port), Ports.address(nextHop));
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", LAUNCHER + arguments);
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().put("JAVA_OPTS", "-Xmx768m");
    shell.environment().put("ROOT", Project.file("").toString());
    shell.environment().put("JAR", Project.jar().toString());
    return Child.start(shell).awaitOutput("listening");
  }
}
