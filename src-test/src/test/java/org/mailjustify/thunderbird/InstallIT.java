package org.mailjustify.thunderbird;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mailjustify.rig.Child;
import org.mailjustify.rig.Project;
import org.mailjustify.rig.Requires;
import org.openqa.selenium.json.Json;

/** {@code thunderbird install} and {@code uninstall}, and the script that they leave. */
class InstallIT {
  private static final String MANIFEST =
      ".mozilla/native-messaging-hosts/org.mailjustify.host.json";

  @TempDir Path folder;
  private Path home;
  private Path jar;
  private String system = System.getProperty("os.name");

  @BeforeEach
  void moveToAwkwardPlaces() throws IOException {
    home = Files.createDirectory(folder.resolve("Ann's \"home\""));
    jar = Files.createDirectory(folder.resolve("it's $HOME %s")).resolve("mailjustify.jar");
    Files.copy(Project.jar(), jar);
  }

  @Test
  void bothCanBeRunTwiceAndLeaveNothing() throws IOException {
    Path xpi = home.resolve(".local/share/mailjustify/mailjustify.xpi");

    assertThat(run(0, "install")).contains(xpi.toString()).isEqualTo(run(0, "install"));

    assertThat(xpi).hasSameBinaryContentAs(Project.file("thunderbird/target/mailjustify.xpi"));
    assertThat(hostReply()).containsEntry("text", InThunderbird.AT_72);
    assertThat(run(0, "uninstall")).startsWith("Removed");
    assertThat(run(0, "uninstall")).contains("not registered");
    assertThat(files()).isEmpty();
  }

  @Test
  void anAddOnBesideTheJarIsTheOneToAdd() throws IOException {
    Path packaged = Files.createFile(jar.resolveSibling("mailjustify.xpi"));

    assertThat(run(0, "install")).contains(packaged.toString());
    run(0, "uninstall");

    assertThat(packaged).exists();
  }

  @Test
  void anOlderAddOnIsNotLeftWhereItsReleasePutIt() throws IOException {
    Path older = home.resolve(".local/share/mailjustify/mailjustify.xpi");
    Files.createDirectories(older.getParent());
    Files.writeString(older, "older");
    Files.copy(Thunderbird.XPI, jar.resolveSibling("mailjustify.xpi"));

    run(0, "install");

    assertThat(older).doesNotExist();
  }

  @Test
  void anOlderAddOnIsNotTakenForThePackagesWhenTheJarIsBesideIt() throws IOException {
    Path older = home.resolve(".local/share/mailjustify/mailjustify.xpi");
    Files.createDirectories(older.getParent());
    Files.writeString(older, "older");
    jar = Files.move(jar, older.resolveSibling("mailjustify.jar"));

    assertThat(run(0, "install")).contains(older.toString());

    assertThat(older).hasSameBinaryContentAs(Thunderbird.XPI);
  }

  @Test
  void theHostReadsTheConfigurationAndTellsOfItsMistakes() throws IOException {
    Path file = Files.writeString(folder.resolve("my settings.toml"), "enabled = false\n");
    run(0, "install", "--config", "my settings.toml");
    assertThat(hostReply()).doesNotContainKeys("text", "error");

    Files.writeString(file, "widht = 3\n");

    assertThat(hostReply().get("why")).asString().contains("my settings.toml:1", "widht");
  }

  @Test
  void wrongUsageInstallsNothing() throws IOException {
    assertThat(run(2, "instal")).contains("install");
    assertThat(run(2, "install", "--width", "60")).contains("--width would not be kept");
    assertThat(run(2, "install", "--config", "absent.toml")).contains("absent.toml");
    assertThat(files()).isEmpty();
  }

  @Test
  void onWindowsNothingIsNeededButTheAddOn() throws IOException {
    system = "Windows 11";
    Path xpi = home.resolve("AppData/Local/mailjustify/mailjustify.xpi");
    Files.createFile(folder.resolve("empty.toml"));

    assertThat(run(2, "install", "--config", "empty.toml")).contains("on Windows there is none");
    assertThat(run(0, "install")).contains("nothing is needed but", xpi.toString());

    assertThat(files()).containsExactly(xpi);
  }

  @Test
  void aFileInTheWayIsNamed() throws IOException {
    Files.createFile(home.resolve(".mozilla"));

    assertThat(run(1, "install")).contains(".mozilla").hasLineCount(1);
  }

  private String run(int status, String... arguments) throws IOException {
    String java = Requires.program("java");
    ProcessBuilder command =
        new ProcessBuilder(java, "-Dos.name=" + system, "-jar", jar.toString(), "thunderbird");
    command.command().addAll(List.of(arguments));
    command.directory(folder.toFile()).environment().put("HOME", home.toString());
    try (Child child = Child.start(command)) {
      assertThat(child.awaitExit()).as(child::output).isEqualTo(status);
      return child.output();
    }
  }

  /** Runs the host as Thunderbird does, with nothing on the PATH: no Java, and no Maven. */
  private Map<String, Object> hostReply() throws IOException {
    Json json = new Json();
    Path manifest = home.resolve(MANIFEST);
    Map<String, Object> fields = json.toType(Files.readString(manifest), Json.MAP_TYPE);
    Path script = Path.of((String) fields.get("path"));
    ProcessBuilder command =
        new ProcessBuilder(script.toString(), manifest.toString(), "addon@mailjustify.org");
    command.directory(script.getParent().toFile()).environment().put("PATH", "/nonexistent");
    command.environment().put("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC -verbose:gc");
    byte[] question =
        json.toJson(Map.of("type", "plain", "text", InThunderbird.PROSE)).getBytes(UTF_8);
    ByteBuffer frame = ByteBuffer.allocate(4 + question.length).order(ByteOrder.nativeOrder());
    Process host = command.start();
    try (OutputStream pipe = host.getOutputStream()) {
      pipe.write(frame.putInt(question.length).put(question).array());
    }
    byte[] reply = host.getInputStream().readAllBytes();
    assertThat(host.getErrorStream()).isEmpty();
    return json.toType(new String(reply, 4, reply.length - 4, UTF_8), Json.MAP_TYPE);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(home)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }
}
