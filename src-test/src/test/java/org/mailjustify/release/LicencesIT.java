package org.mailjustify.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mailjustify.rig.Build;
import org.mailjustify.rig.Project;

/** Each thing that we ship lists what the build put into it, and carries the texts for that. */
class LicencesIT {
  private static final String LIST = "THIRD-PARTY.txt";

  /** Words from the body of each licence, which a link to it would not have. */
  private static final Map<String, String> WORDING =
      Map.of(
          "Apache-2.0", "9. Accepting Warranty or Additional Liability.",
          "BSD-3-Clause", "Redistributions in binary form must reproduce",
          "EPL-2.0", "THE ACCOMPANYING PROGRAM IS PROVIDED UNDER THE TERMS OF THIS ECLIPSE",
          "LPPL-1.3c", "CONDITIONS ON DISTRIBUTION AND MODIFICATION",
          "MIT", "all copies or substantial portions of the Software",
          "Unicode-3.0", "THE DATA FILES AND SOFTWARE ARE PROVIDED");

  /**
   * A thing that we ship.
   *
   * @param texts what can be read in it, by the names that its list uses
   * @param libraries the jars of others that went into it
   */
  record Shipped(String name, Map<String, String> texts, List<Path> libraries) {
    String list() {
      return texts.get(LIST);
    }

    boolean carries(String text) {
      return texts.values().stream().anyMatch(each -> spaced(each).contains(spaced(text)));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static List<Shipped> shipped() throws IOException {
    Build build = Build.current();
    Path xpi = Project.file("thunderbird/target/mailjustify.xpi");
    Path page = Project.file("browser/target/playground.html");
    return List.of(
        jar(build.jarOf("core"), List.of()),
        jar(build.mailetJar(), librariesOf("mailet")),
        jar(build.commandJar(), librariesOf("standalone-filter")),
        script(xpi, entries(xpi, "NOTICE.txt"::equals).get("NOTICE.txt")),
        script(page, Jsoup.parse(page).select("details > pre").last().wholeText()));
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void itsListNamesExactlyTheLibrariesThatItBundles(Shipped thing) {
    // In a Maven repository, a jar is ARTIFACT/VERSION/FILE.
    Stream<String> artifacts =
        thing.libraries().stream().map(jar -> jar.getParent().getParent().getFileName().toString());

    assertThat(values("jars", thing.list()))
        .containsExactlyInAnyOrderElementsOf(artifacts.toList());
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void eachEntryLeadsToTheTextOfItsLicence(Shipped thing) {
    List<String> entries =
        Stream.of(thing.list().split("\n\n")).filter(entry -> entry.contains("\n  ")).toList();

    assertThat(entries).isNotEmpty();
    for (String entry : entries) {
      assertThat(values("licence", entry)).as(entry).first().isIn(WORDING.keySet());
      String wording = WORDING.get(values("licence", entry).getFirst());
      List<String> names = values("texts", entry);
      assertThat(thing.texts().keySet()).as(entry).containsAll(names);
      assertThat(names)
          .as(entry)
          .anyMatch(name -> spaced(thing.texts().get(name)).contains(wording));
    }
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void noLicenceOrNoticeInALibrarysOwnJarIsLost(Shipped thing) throws IOException {
    for (Path library : thing.libraries()) {
      entries(library, name -> name.matches("(?i).*(licen[cs]e|notice|copying)[^/]*"))
          .forEach(
              (name, text) -> assertThat(thing.carries(text)).as(library + ": " + name).isTrue());
    }
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void theTermsOfEachPatternFileCanBeRead(Shipped thing) throws IOException {
    Map<String, String> files =
        entries(Build.current().jarOf("core"), name -> name.contains("/patterns/"));

    assertThat(files).isNotEmpty();
    files.forEach(
        (path, tex) -> {
          assertThat(thing.list()).contains(Path.of(path).getFileName().toString());
          String head = tex.substring(0, tex.indexOf("\n\\patterns{"));
          assertThat(head).as(path).containsPattern("LPPL|Public License|Copying and|redistribut");
          assertThat(thing.carries(head)).as(path).isTrue();
        });
  }

  private static Shipped jar(Path file, List<Path> libraries) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    entries(file, name -> name.startsWith("META-INF/") || name.endsWith(".tex"))
        .forEach((name, text) -> texts.put(name.replace("META-INF/", ""), text));
    return new Shipped(file.getFileName().toString(), texts, libraries);
  }

  /** The notice of core.js is its list, and then each text under its name. */
  private static Shipped script(Path file, String notice) throws IOException {
    String[] parts = notice.split("(?m)^==> | <==$");
    Map<String, String> texts = new TreeMap<>(Map.of(LIST, parts[0]));
    for (int i = 1; i < parts.length; i += 2) {
      texts.put(parts[i], parts[i + 1]);
    }
    return new Shipped(file.getFileName().toString(), texts, librariesOf("browser"));
  }

  /** As Maven resolved them for a jar, or as TeaVM drew on them. */
  private static List<Path> librariesOf(String module) throws IOException {
    String path = Files.readString(Project.file(module + "/target/bundled.classpath"));
    return Stream.of(path.split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> !jar.getFileName().toString().startsWith("mailjustify-"))
        .toList();
  }

  /** The words of all lines such as {@code jars: slf4j-api slf4j-simple}. */
  private static List<String> values(String key, String text) {
    String start = "  " + key + ": ";
    return text.lines()
        .filter(line -> line.startsWith(start))
        .flatMap(line -> Stream.of(line.substring(start.length()).split(",? ")))
        .toList();
  }

  private static Map<String, String> entries(Path archive, Predicate<String> wanted)
      throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (!entry.isDirectory() && !name.endsWith(".class") && wanted.test(name)) {
          texts.put(name, new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return texts;
  }

  private static String spaced(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }
}
