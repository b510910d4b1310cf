package org.rfcheck;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.rfcheck");

  private static final List<String> TOP_TO_BOTTOM =
      Stream.of(
              ".cli..",
              "",
              ".report..",
              ".regression..",
              ".audit..",
              ".input..",
              ".engine..",
              ".fact..",
              ".result..",
              ".device..",
              ".quantity..",
              ".text..")
          .map(name -> "org.rfcheck" + name)
          .toList();

  @Test
  void packagesDependOneWay() {
    noClasses()
        .should()
        .resideOutsideOfPackages(TOP_TO_BOTTOM.toArray(String[]::new))
        .check(CLASSES);
    for (int i = 1; i < TOP_TO_BOTTOM.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(TOP_TO_BOTTOM.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(TOP_TO_BOTTOM.subList(0, i).toArray(String[]::new))
          .allowEmptyShould(true)
          .check(CLASSES);
    }
  }

  @Test
  void onlyTheEngineKnowsDrools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.rfcheck.engine..")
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
