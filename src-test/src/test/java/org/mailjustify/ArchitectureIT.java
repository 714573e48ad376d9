package org.mailjustify;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.mime.DeclinedException;
import org.mailjustify.mime.FieldName;
import org.mailjustify.mime.FromLine;
import org.mailjustify.mime.Header;
import org.mailjustify.mime.Printable;
import org.mailjustify.mime.Reason;
import org.mailjustify.mime.codec.EncodedWords;
import org.mailjustify.rig.Project;
import org.mailjustify.text.Kind;
import org.mailjustify.words.Unicode;

/** Imports point one way, as docs/architecture.md draws them. */
class ArchitectureIT {
  private static final String INTERNAL =
      "rewrite edit mime mime.codec language html.letter html.restyle html.breaks typeset typeset.paragraph typeset.secondpass prose history text layout words bytes";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of("core", "mailet", "jakarta-mail", "standalone-filter")
                  .map(module -> Project.file(module + "/target/classes"))
                  .toList());

  private static final Pattern UNFIT_FOR_BROWSER =
      Pattern.compile(
          "(org.mailjustify.(mime|rewrite)|jakarta.mail|org.apache.james|org.tomlj"
              + "|java.nio.file|java.io.(File|RandomAccessFile)|java.lang.Thread|java.util.concurrent).*");

  @ParameterizedTest
  @CsvSource({
    "settings,   settings",
    "layout,     layout",
    "words,      words bytes",
    "text,       text layout words settings bytes",
    "history,    history text words settings bytes",
    "prose,      prose history text words bytes",
    "typeset.paragraph, typeset.paragraph text layout words settings bytes",
    "typeset.secondpass, typeset.secondpass typeset.paragraph prose text layout words settings bytes",
    "typeset,    typeset typeset.secondpass typeset.paragraph prose text layout words settings bytes",
    "bytes,      bytes",
    "mime,       mime bytes",
    "mime.codec, mime.codec mime bytes",
    "language,   language words settings",
    "html.letter, html.letter language text words settings bytes",
    "html.restyle, html.restyle language history words",
    "html.breaks, html.breaks text",
    "edit,       edit mime language html.letter html.restyle typeset text words settings bytes",
    "rewrite,    rewrite edit mime.codec mime html.letter html.restyle html.breaks typeset text settings bytes"
  })
  void aLayerKnowsOnlyThoseBelowIt(String layer, String known) {
    noClasses()
        .that(in(layer))
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.mailjustify..").and(not(in(known))))
        .check(PRODUCT);
  }

  @Test
  void theTextApiReachesNoMimeFileThreadOrTomlClass() {
    assertThat(reachedFrom(TextJustifier.class))
        .contains("org.mailjustify.layout.LineBreaker", "org.jsoup.Jsoup")
        .filteredOn(UNFIT_FOR_BROWSER.asMatchPredicate())
        .as("all but the one list of reasons, and what carries one")
        .containsExactlyInAnyOrder(Reason.class.getName(), DeclinedException.class.getName());
    assertThat(reachedFrom(Justifier.class))
        .filteredOn(UNFIT_FOR_BROWSER.asMatchPredicate())
        .contains("org.mailjustify.mime.PartScanner", "java.util.concurrent.Executors");
  }

  @Test
  void theEntryPointKnowsNoAdapter() {
    noClasses()
        .that(resideInAnyPackage("org.mailjustify"))
        .should()
        .dependOnClassesThat(adapters())
        .check(PRODUCT);
  }

  @Test
  void adaptersReachTheCoreThroughItsEntryPoint() {
    noClasses()
        .that(adapters())
        .should()
        .dependOnClassesThat(
            in(INTERNAL)
                .and(
                    not(
                        belongToAnyOf(
                            Reason.class,
                            Kind.class,
                            Printable.class,
                            FromLine.class,
                            Header.class,
                            FieldName.class,
                            EncodedWords.class,
                            Unicode.class))))
        .check(PRODUCT);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("org.mailjustify.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() throws IOException {
    assertThat(sources().stream().map(file -> file.getFileName().toString()))
        .isNotEmpty()
        .doesNotHaveDuplicates();
  }

  @Test
  void aPackageFitsOneScreenAndSaysWhatItIsFor() throws IOException {
    Map<Path, Long> sizes =
        sources().stream()
            .filter(file -> file.toString().contains("/src/main/"))
            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));

    assertThat(sizes)
        .isNotEmpty()
        .allSatisfy(
            (folder, classes) -> {
              assertThat(classes).as("classes in %s", folder).isLessThanOrEqualTo(20);
              assertThat(folder.resolve("package-info.java")).exists();
            });
  }

  /** Every class that one names, and that those of ours name in turn. */
  private static Set<String> reachedFrom(Class<?> start) {
    Set<String> reached = new TreeSet<>();
    Deque<JavaClass> open = new ArrayDeque<>(List.of(PRODUCT.get(start)));
    while (!open.isEmpty()) {
      for (Dependency dependency : open.pop().getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (reached.add(target.getName()) && PRODUCT.contain(target.getName())) {
          open.push(target);
        }
      }
    }
    return reached;
  }

  private static List<Path> sources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module :
        List.of("core", "mailet", "jakarta-mail", "standalone-filter", "src-test")) {
      try (Stream<Path> files = Files.walk(Project.file(module + "/src"))) {
        files
            .filter(file -> file.toString().endsWith(".java"))
            .filter(file -> !file.endsWith("package-info.java"))
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static DescribedPredicate<JavaClass> adapters() {
    return resideInAnyPackage("org.mailjustify.*..").and(not(in(INTERNAL + " settings")));
  }

  private static DescribedPredicate<JavaClass> in(String layers) {
    return resideInAnyPackage(
        Stream.of(layers.split(" ")).map(name -> "org.mailjustify." + name).toArray(String[]::new));
  }
}
