package org.rfcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.rfcheck");

  private static final int MOST_FILES = 22;

  /** These are API, so they keep their package, but everything that reads a pack throws them. */
  private static final Set<String> RULE_ERRORS = Set.of("BrokenRulesException", "RuleProblem");

  private static final List<String> TOP_TO_BOTTOM =
      List.of(
          "cli",
          "cli.terminal",
          "web",
          "web.work",
          "web.edit",
          "batch",
          "output",
          "",
          "view.exhibit",
          "view.print",
          "view.review",
          "view.explain",
          "view",
          "regression.diff",
          "regression",
          "audit",
          "lint",
          "input",
          "reader",
          "reader.role",
          "reader.row",
          "reader.prose",
          "reader.layout",
          "document.format",
          "document",
          "engine.probe",
          "engine",
          "engine.compile",
          "pack",
          "pack.drl",
          "rule errors",
          "fact",
          "result",
          "device",
          "quantity",
          "text");

  private static String layer(JavaClass type) {
    return RULE_ERRORS.contains(type.getSimpleName())
        ? "rule errors"
        : type.getPackageName().replaceFirst("^org\\.rfcheck\\.?", "");
  }

  private static List<JavaClass> files() {
    return CLASSES.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(type -> !type.getSimpleName().matches("package-info|Jte.*"))
        .toList();
  }

  @Test
  void packagesDependOneWay() {
    assertThat(CLASSES.stream().map(ArchitectureTest::layer)).isSubsetOf(TOP_TO_BOTTOM);
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.rfcheck"))
                .filter(
                    use ->
                        TOP_TO_BOTTOM.indexOf(layer(use.getTargetClass()))
                            < TOP_TO_BOTTOM.indexOf(layer(use.getOriginClass())))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  /** The package privacy of {@code fact} guards the passes, so it is not split. */
  @Test
  void aPackageStaysSmall() {
    Map<String, Long> sizes =
        files().stream()
            .collect(Collectors.groupingBy(ArchitectureTest::layer, Collectors.counting()));
    sizes.remove("fact");

    assertThat(sizes)
        .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  /** Rules see a device and a finding, and so do users of the API, each in their own form. */
  @Test
  void noTwoClassesShareAName() {
    assertThat(
            files().stream()
                .map(JavaClass::getSimpleName)
                .filter(name -> !Set.of("Device", "Finding").contains(name)))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheEngineKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.rfcheck.engine", "org.rfcheck.engine.compile")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.drools..", "org.kie..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandLineKnowsPicocliAndLogback() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.rfcheck.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "ch.qos.logback..")
        .check(CLASSES);
  }

  @Test
  void resultsAreTheSameOnEveryMachine() {
    noClasses()
        .that()
        .resideInAnyPackage("org.rfcheck.fact..", "org.rfcheck.quantity..", "org.rfcheck.device..")
        .should()
        .callMethod(Math.class, "pow", double.class, double.class)
        .orShould()
        .callMethod(Math.class, "log10", double.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.time..")
        .check(CLASSES);
  }
}
