package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.cli.Shell.AT_28;
import static org.mailjustify.cli.Shell.PROSE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.rig.Requires;

/**
 * The launcher, in a copy of the checkout. Maven is played by a script that is noisy, reads its
 * input and hands over the jar already built, since a real build takes too long to repeat.
 */
class LauncherIT {
  @TempDir static Path home;
  private static Shell shell;

  @BeforeAll
  static void checkOut() throws IOException {
    shell = new Shell(home);
    Files.writeString(home.resolve("prose"), PROSE);
    Files.writeString(home.resolve("mail"), "Subject: Hello\n\n" + PROSE);
    shell.install(
        "mvn",
        """
        echo build >>"$HOME/builds"; echo "$*" $(ls -d */src) >"$HOME/asked"; echo noise; cat >/dev/null
        [ ! -e "$HOME/broken" ] || exit 1
        mkdir standalone-filter/target && cp "$JAR" standalone-filter/target""");
    shell.run(
        """
        mkdir 'a checkout'
        (cd "$ROOT" && tar cf - mailjustify .mvn pom.xml */pom.xml */src/main) |
          tar xf - -C 'a checkout'
        ln -s '../a checkout/mailjustify' bin/relative
        ln -s "$HOME/bin/relative" bin/mailjustify
        mailjustify --version
        """);
  }

  @Test
  void buildsOnceWhenStaleAndLeavesBothStreamsToTheCommand() throws IOException {
    String out =
        shell.run(
            """
            rm -f builds
            touch -t 200001010000 a*/standalone-filter/target/mailjustify.jar
            mailjustify text --width 28 <prose >first 2>/dev/null &
            mailjustify text --width 28 <prose >second 2>/dev/null
            wait
            mailjustify text --width 28 <prose
            cat first second builds
            """);

    assertThat(out).startsWith(AT_28.repeat(3) + "build\n");
    if (Requires.find("flock").isPresent()) {
      assertThat(out).containsOnlyOnce("build");
    }
  }

  @Test
  void onlyInstallingTheAddOnWaitsForItsBuild() throws IOException {
    String out =
        shell.run(
            """
            touch -t 200001010000 a*/standalone-filter/target/mailjustify.jar
            mailjustify --version >/dev/null 2>&1; cat asked
            touch a*/browser/src/main; rm asked
            mailjustify --version >/dev/null 2>&1; [ ! -e asked ]
            mailjustify thunderbird install 2>/dev/null | grep -q mailjustify.xpi; cat asked
            """);

    assertThat(out.lines())
        .satisfiesExactly(
            quick -> assertThat(quick).contains("-Dno-add-on").doesNotContain("browser"),
            whole -> assertThat(whole).contains("browser/src").doesNotContain("-Dno-add-on"));
  }

  @Test
  void quietSilencesTheBuildAndJavaToo() throws IOException {
    String out =
        shell.run(
            """
            touch -t 200001010000 a*/standalone-filter/target/mailjustify.jar
            export JAVA_TOOL_OPTIONS=-Xmx99m JDK_JAVA_OPTIONS=-Xss1m _JAVA_OPTIONS=-Xverify:none
            export JAVA_OPTS='-Xms8m -XX:NewSize=200m'
            mailjustify message --quiet --width 28 --result-header false <mail
            mailjustify message <mail 2>&1 | grep -q 'Picked up'
            """);

    assertThat(out).isEqualTo("Subject: Hello\n\n" + AT_28);
  }

  @Test
  void aFailedBuildIsShownAndTheOldJarIsNotRun() throws IOException {
    String out =
        shell.run(
            """
            touch -t 200001010000 a*/standalone-filter/target/mailjustify.jar
            touch broken
            mailjustify --version || echo "status $?"
            rm broken
            mailjustify --version >/dev/null 2>&1
            """);

    assertThat(out)
        .endsWith("noise\nmailjustify: the build failed; it needs JDK 17 or later\nstatus 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "POSIX", "xx_XX.UTF-8", "xx_XX"})
  void opensAnyFileNameInAnyLocale(String locale) throws IOException {
    String script = "echo Grüße >'письмо *'; LC_ALL=%s mailjustify text 'письмо *' 2>/dev/null";

    assertThat(shell.run(script.formatted(locale))).isEqualTo("Grüße\n");
  }

  @Test
  void anIpv6AddressOnAMachineWithoutIpv6IsNamed() throws IOException {
    String out =
        shell.run(
            """
            export JAVA_OPTS=-Djava.net.preferIPv4Stack=true
            mailjustify --version >/dev/null 2>&1
            mailjustify milter --listen '[::1]:0' || echo "status $?"
            mailjustify milter --listen 127.0.0.1:0 --metrics-listen '[::1]:0' || echo "status $?"
            """);

    assertThat(out.lines())
        .hasSize(4)
        .startsWith("mailjustify: cannot listen on [::1]:0: IPv6 is not available", "status 1")
        .endsWith("status 1")
        .element(2)
        .asString()
        .contains("[::1]:0");
  }

  @Test
  void becomesTheJavaOfJavaHome() throws IOException {
    shell.install("java", "echo \"$$ $*\"");

    String out =
        shell.run(
            """
            mkdir -p jdk/bin && mv bin/java jdk/bin
            JAVA_HOME=$HOME/jdk JAVA_OPTS='-Xmx9m -XX:+UseG1GC *' mailjustify text >said &
            wait; echo $!; cat said
            """);

    assertThat(out)
        .matches("(\\d+)\n\\1 .* -Xmx9m -XX:\\+UseG1GC \\* -jar .* text\n")
        .doesNotContain("Serial");
  }

  @ParameterizedTest
  @CsvSource({
    "mailjustify text, true",
    "mailjustify message, true",
    "mailjustify relay, false",
    "mailjustify audit, false",
    "JAVA_OPTS=-XX:-TieredCompilation mailjustify text, false"
  })
  void aShortCommandUsesOnlyTheQuickCompiler(String command, boolean quick) throws IOException {
    shell.install("java", "echo \"$*\"");

    String options =
        shell.run("mkdir -p jdk/bin && mv bin/java jdk/bin; JAVA_HOME=$HOME/jdk " + command);

    assertThat(options).contains(" -jar ");
    assertThat(options.contains("TieredStopAtLevel=1")).isEqualTo(quick);
  }

  @Test
  void anArchiveThatDoesNotFitIsSilentAndHarmless() throws IOException {
    String otherJava = "JAVA_HOME='" + System.getProperty("java.home") + "' mailjustify";

    String out =
        shell.run(
            """
            %s text --width 28 prose
            cp -Rp 'a checkout' moved && moved/mailjustify text --width 28 prose
            """
                .formatted(otherJava));

    assertThat(out).isEqualTo(AT_28 + AT_28);
  }

  @Test
  void aMessageStartsFromTheArchiveAndLoadsNoLibraryThatItDoesNotNeed() throws IOException {
    shell.run("JAVA_OPTS=-Xlog:class+load:file=classes mailjustify message --width 28 mail");

    assertThat(home.resolve("classes"))
        .content()
        .contains("org.mailjustify.Justifier source: shared objects file")
        .doesNotContain("tomlj", "slf4j", "icegreen", "prometheus");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "JAVA_OPTS=-Xmx10m mailjustify",
        "JAVA_TOOL_OPTIONS=-Xmx10m mailjustify",
        "java -Xmx10m -jar \"$JAR\""
      })
  void theLargestContestInputFitsTenMegabytes(String command) throws IOException {
    Files.writeString(home.resolve("task"), "80\n" + "a b\n".repeat(2500) + "\n0\n");

    String out = shell.run(command + " contest task 2>/dev/null");

    assertThat(out.replaceAll("\\s", "")).isEqualTo("ab".repeat(2500));
    assertThat(out.strip().lines()).allMatch(line -> line.length() == 80);
  }

  @Test
  void textAndMessagesLargerThanTheHeapPassThrough() throws IOException {
    Files.writeString(home.resolve("large"), "Subject: Hello\n\n" + (PROSE + "\n").repeat(500_000));

    String out =
        shell.run(
            """
            export JAVA_OPTS=-Xmx20m
            mailjustify text --width 28 large | grep -c 'example   you'
            mailjustify message --width 28 large | cmp - large
            mailjustify message --max-message-size 20MB large | cmp - large
            """);

    assertThat(out)
        .startsWith("500000\n")
        .containsSubsequence("reason=no-memory", "reason=too-large");
  }

  @Test
  void aClosedPipeEndsItQuietly() throws IOException {
    assertThat(shell.run("yes 'word\n' 2>/dev/null | mailjustify text | head -n 1"))
        .isEqualTo("word\n");
  }
}
