package org.mailjustify.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mailjustify.cli.Shell.AT_28;
import static org.mailjustify.cli.Shell.PROSE;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.rig.Build;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Ports;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;
import org.mailjustify.rig.Sink;

/**
 * The Debian package, unpacked; and really installed, where the run is strict and ours to change.
 */
class PackageIT {
  private static final String DEB = "\"$ROOT\"/standalone-filter/target/mailjustify_*.deb";

  @TempDir static Path home;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws IOException {
    Requires.program("dpkg-deb");
    shell = new Shell(home);
    if (shell.run("ls " + DEB + " 2>/dev/null || true").isEmpty()) {
      throw Requires.missing("no package was built, as under -Dquick");
    }
    shell.run("dpkg-deb -R " + DEB + " deb");
  }

  @Test
  void upgradesKeepTheConfiguration() {
    assertThat(home.resolve("deb/DEBIAN/conffiles"))
        .hasContent("/etc/mailjustify/mailjustify.toml");
  }

  @Test
  void lintianFindsNoErrorNoWarningAndNoStaleOverride() throws IOException {
    String lintian = Requires.program("lintian");

    assertThat(shell.run(lintian + " --display-info --fail-on error,warning " + DEB))
        .doesNotContain("unused-override");
  }

  @Test
  void thePackageAndItsChangelogHaveTheJarsVersion() throws IOException {
    String version = Build.current().version();

    assertThat(shell.run("dpkg-deb -f " + DEB + " Version").strip()).isEqualTo(version);
    assertThat(shell.run("gzip -dc deb/usr/share/doc/mailjustify/changelog.gz"))
        .startsWith("mailjustify (" + version + ")");
  }

  @Test
  void bringsTheManualAndTheSamplesAsTheyAre() throws IOException {
    for (String name : List.of("README.md", "docs", "conf")) {
      assertThat(
              shell.run("diff -r " + Project.file(name) + " deb/usr/share/doc/mailjustify/" + name))
          .isEmpty();
    }
  }

  @Test
  void bringsTheFilterThatEximsSampleNames() {
    assertThat(home.resolve("deb/usr/share/mailjustify/exim-filter")).isExecutable();
  }

  @Test
  void bringsTheAddOnAndThePlayground() {
    assertThat(home.resolve("deb/usr/share/mailjustify/mailjustify.xpi")).isNotEmptyFile();
    assertThat(home.resolve("deb/usr/share/mailjustify/playground.html")).isNotEmptyFile();
  }

  @Test
  void theManPageIsCleanRoff() throws IOException {
    Requires.program("groff");
    String format =
        "gzip -dc deb/usr/share/man/man1/mailjustify.1.gz | groff -man -Tascii -P-cbou -ww";

    assertThat(shell.run(format + " -z")).isEmpty();
    assertThat(shell.run(format))
        .contains("mailjustify check-config", "--next-hop HOST:PORT", "--width N");
  }

  @Test
  void bashCompletesCommandsFlagsValuesAndFiles() throws IOException {
    Requires.program("bash");

    String out =
        shell.run(
            """
            touch letter.eml
            bash <<'END' 2>/dev/null
            . deb/usr/share/bash-completion/completions/mailjustify
            for COMP_LINE in 'mailjustify mes' 'mailjustify relay --max-hop' 'mailjustify text --style c' 'mailjustify explain let'; do
              COMP_WORDS=($COMP_LINE) COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
              _complete_mailjustify
              echo "${COMPREPLY[@]}"
            done
            END
            """);

    assertThat(out.lines()).containsExactly("message", "--max-hops", "cubic", "letter.eml");
  }

  @Test
  void theUnitsRunOnlyWhatThePackageHoldsOrDependsOn() throws IOException {
    String owners =
        shell.run(
            """
            sed -n 's/^Exec[A-Za-z]*=\\([^ ]*\\).*/\\1/p' deb/lib/systemd/system/*.service | sort -u |
              while read -r program; do
                [ -x "deb$program" ] || dpkg -S "$program" "/usr$program" 2>/dev/null | cut -d: -f1
              done
            """);

    assertThat(shell.run("dpkg-deb -f " + DEB + " Depends").strip().split(", "))
        .contains(owners.strip().split("\n"));
  }

  @Test
  void itsCopyrightFileIsTheListOfTheJarThatHoldsTheTexts() throws IOException {
    try (FileSystem jar =
        FileSystems.newFileSystem(home.resolve("deb/usr/share/mailjustify/mailjustify.jar"))) {
      assertThat(home.resolve("deb/usr/share/doc/mailjustify/copyright"))
          .hasBinaryContent(Files.readAllBytes(jar.getPath("META-INF/THIRD-PARTY.txt")));
    }
  }

  @Test
  void installsRunsTheUnitsCommandAsItsUserAndPurgesCleanly() throws IOException {
    if (!Boolean.getBoolean("mailjustify.strict")) {
      throw Requires.missing("only a run with -Dmailjustify.strict=true installs the package");
    }
    Requires.root("install a package");
    if (Files.exists(Path.of("/etc/mailjustify"))) {
      throw Requires.missing("mailjustify is installed here, and this test would purge it");
    }
    List<String> received = new CopyOnWriteArrayList<>();
    try (Sink sink = new Sink(received::add)) {
      shell.run("dpkg -i " + DEB);
      int port = Ports.free();
      String unit = Files.readString(Path.of("/lib/systemd/system/mailjustify-relay.service"));
      String command =
          "cd /; exec setpriv --reuid mailjustify --regid mailjustify --clear-groups "
              + unit.replaceFirst("(?s).*\nExecStart=([^\n]*).*", "$1")
              + " --width 28 --listen %s --next-hop %s"
                  .formatted(Ports.address(port), Ports.address(sink.port()));
      try (Child relay = Child.start("sh", "-c", command).awaitPort(port)) {
        Files.writeString(home.resolve("prose"), PROSE);
        shell.run(
            Requires.program("swaks")
                + " -s "
                + Ports.address(port)
                + " -f a@example.org -t b@example.net --body @prose");

        assertThat(received)
            .as(relay.output())
            .singleElement()
            .asString()
            .contains(AT_28.replace("\n", "\r\n"));
      }
      assertThat(Path.of("/var/cache/mailjustify/mailjustify.jsa")).isNotEmptyFile();
      assertThat(
              shell.run(
                  """
                  mailjustify thunderbird install && mailjustify thunderbird install
                  printf '\\0\\0\\0\\0' | .local/share/mailjustify/thunderbird-host
                  mailjustify thunderbird uninstall && mailjustify thunderbird uninstall
                  """))
          .contains("/usr/share/mailjustify/mailjustify.xpi", "bad-request", "Removed the host");
      if (Requires.find("systemd-analyze").isPresent()) {
        assertThat(shell.run("systemd-analyze verify --man=no /lib/systemd/system/mailjustify-*"))
            .doesNotContain("mailjustify");
      }
    } finally {
      shell.run("dpkg --purge mailjustify");
    }
    assertThat(
            shell.run(
                "find /etc /usr/bin /usr/share /lib/systemd /var/cache -name 'mailjustify*'; getent passwd mailjustify || true"))
        .isEmpty();
  }
}
