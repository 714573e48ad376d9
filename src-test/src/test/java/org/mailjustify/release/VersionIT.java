package org.mailjustify.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mailjustify.rig.Build;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Project;

/** A release has a number of its own, and all that we ship has that number. */
class VersionIT {
  private static String version;

  @BeforeAll
  static void read() throws IOException {
    version = Build.current().version();
  }

  @Test
  void itIsLaterThanTheLastRelease() throws IOException {
    assertThat(Version.parse(version))
        .as("the revision in pom.xml, by which apt and Thunderbird see an upgrade")
        .isGreaterThan(Version.parse(Build.released().version()));
  }

  @Test
  void theAddOnHasIt() throws IOException {
    try (FileSystem xpi =
        FileSystems.newFileSystem(Project.file("thunderbird/target/mailjustify.xpi"))) {
      assertThat(Files.readString(xpi.getPath("manifest.json")))
          .contains("\"version\": \"" + version + "\"");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "core", "jakarta-mail", "mailet"})
  void thePomThatIsInstalledHasItWrittenOut(String module) throws IOException {
    assertThat(Files.readString(Project.file(module).resolve("target/.flattened-pom.xml")))
        .contains("<version>" + version + "</version>")
        .doesNotContain("<version>${revision}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"milter", "relay --next-hop 127.0.0.1:1 --metrics-listen 127.0.0.1:0"})
  void aServersLogOpensWithIt(String command) throws IOException {
    try (Child server = Child.mailjustify((command + " --listen 127.0.0.1:0").split(" "))) {
      assertThat(server.awaitOutput("listening").output().lines())
          .first()
          .asString()
          .endsWith(" INFO mailjustify " + version);
    }
  }

  @Test
  void noExampleInTheManualHasANumberThatWouldGoStale() throws IOException {
    try (Stream<Path> files = Files.list(Project.file("docs"))) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        assertThat(Files.readAllLines(page))
            .as("%s, where examples say VERSION", page)
            .noneMatch(line -> line.matches(".*mailjustify[a-z-]*[ :_-]\\d+\\.\\d.*"));
      }
    }
  }
}
