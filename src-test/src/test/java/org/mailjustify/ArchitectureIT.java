package org.mailjustify;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mailjustify.mime.FromLine;
import org.mailjustify.mime.Printable;
import org.mailjustify.mime.Reason;
import org.mailjustify.rig.Project;
import org.mailjustify.text.Kind;

/**
 * Imports point one way: adapters, entry point, rewrite, mime and typeset, text and layout, words.
 */
class ArchitectureIT {
  private static final String INTERNAL =
      "rewrite mime mime.codec typeset text text.block layout words";

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of("core", "mailet", "standalone-filter")
                  .map(module -> Project.file(module + "/target/classes"))
                  .toList());

  @ParameterizedTest
  @CsvSource({
    "settings,   settings",
    "layout,     layout",
    "words,      words",
    "text.block, text.block words settings",
    "text,       text text.block words settings",
    "typeset,    typeset text text.block layout words settings",
    "mime,       mime",
    "mime.codec, mime.codec mime",
    "rewrite,    rewrite mime.codec mime typeset text text.block settings"
  })
  void aLayerKnowsOnlyThoseBelowIt(String layer, String known) {
    noClasses()
        .that(in(layer))
        .should()
        .dependOnClassesThat(resideInAnyPackage("org.mailjustify..").and(not(in(known))))
        .check(PRODUCT);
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
                .and(not(belongToAnyOf(Reason.class, Kind.class, Printable.class, FromLine.class))))
        .check(PRODUCT);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("org.mailjustify.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  private static DescribedPredicate<JavaClass> adapters() {
    return resideInAnyPackage("org.mailjustify.*..").and(not(in(INTERNAL + " settings")));
  }

  private static DescribedPredicate<JavaClass> in(String layers) {
    return resideInAnyPackage(
        Stream.of(layers.split(" ")).map(name -> "org.mailjustify." + name).toArray(String[]::new));
  }
}
