package org.mailjustify.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.mailjustify.rig.Build;
import org.mailjustify.rig.Child;

/** Whatever the last release showed to scripts, configurations and dashboards is still there. */
class SurfaceIT {
  @FunctionalInterface
  interface Aspect {
    Set<String> of(Surface surface) throws IOException;
  }

  @TempDir Path folder;

  /** Each with statements that are known to be released, so that a blind probe cannot pass. */
  static List<Arguments> aspects() {
    return List.of(
        aspect(
            "commands, flags, settings and defaults",
            Surface::commandLine,
            "the command check-config",
            "audit --json alone",
            "text --style takes cubic",
            "relay --listen defaults to 127.0.0.1:10025"),
        aspect(
            "the header",
            Surface::message,
            "the header X-Justified: width=72; style=email",
            "message logs reason=justified"),
        aspect("JSON keys", Surface::auditJson, "the key /reasons/opted-out, a VALUE_NUMBER_INT"),
        aspect(
            "the relay's log, metrics and reasons",
            Surface::relay,
            "relay logs reply=",
            "the series mailjustify_messages_total{outcome=\"unchanged\",reason=\"signed\"}"),
        aspect(
            "the milter's log, metrics and reasons",
            Surface::milter,
            "milter logs queue-id=",
            "milter logs time= in ms",
            "the metric mailjustify_open_connections gauge"),
        aspect(
            "the mailet's log and metrics",
            Surface::mailet,
            "mailet logs mail=",
            "the metric mailjustify.time timer"),
        aspect(
            "the transport's protocols, header and log",
            Surface::transport,
            "justify-smtps is smtps",
            "X-Justified: width=60; style=book",
            "the transport logs reason=justified"),
        aspect(
            "the log's error field",
            Surface::fault,
            "a fault logs reason=failed",
            "a fault logs error=java.lang.NullPointerException@FILE:LINE"),
        aspect(
            "the host's frames",
            surface -> surface.addOn().frames(),
            "plain gets text: This  is  the  example   you\nare  actually   considering.",
            "html is changed",
            "nothing to do is left alone",
            "no type gets error: bad-request",
            "huge gets error: too-large"),
        aspect(
            "the host's registration",
            surface -> surface.addOn().registration(),
            "the file .local/share/mailjustify/thunderbird-host",
            "\"name\": \"org.mailjustify.host\""),
        aspect(
            "the add-on's stored preferences",
            surface -> surface.addOn().preferences(),
            "the add-on's id is addon@mailjustify.org",
            "width is 72 when unset",
            "onSend is false when stored"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("aspects")
  void nothingReleasedIsLost(Aspect aspect, List<String> known) throws IOException {
    Set<String> released = aspect.of(new Surface(Build.released(), folder));
    Set<String> current = aspect.of(new Surface(Build.current(), folder));

    assertThat(released).containsAll(known);
    assertThat(released.stream().filter(fact -> !current.contains(fact)))
        .as("released, and no longer true")
        .isEmpty();
  }

  @Test
  void theReleasedSampleWithAllItsKeysAndExamplesIsStillRight() throws IOException {
    String sample = Files.readString(Build.released().root().resolve("conf/mailjustify.toml"));
    Path file = Files.writeString(folder.resolve("sample"), sample.replaceAll("(?m)^#(?=\\S)", ""));

    assertThat(Child.run(Build.current().mailjustify("check-config", file.toString())))
        .contains(": OK, ");
  }

  private static Arguments aspect(String name, Aspect aspect, String... known) {
    return arguments(named(name, aspect), List.of(known));
  }
}
