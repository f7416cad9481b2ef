package org.moeworkbench.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The directions in which bundles and packages may depend on each other; docs/architecture.md gives
 * the reasons.
 */
class DependenciesTest {

  private static final String ROOT = "org.moeworkbench.";
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains(".tests"))
          .importPackages("org.moeworkbench");

  private static String[] packages(String names) {
    return Stream.of(names.split(" ")).map(name -> ROOT + name + "..").toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "math, math",
    "io, math",
    "tracks, math io",
    "model, math io",
    "engine, math io tracks model",
    "simulation, math io tracks model engine",
    "analysis, math io model engine",
    "report, math io model engine analysis",
    "reqif, math io model engine",
    "spreadsheet, math io model engine",
    "cli, math io model engine simulation analysis report reqif spreadsheet",
    "ui, math io model engine simulation analysis report reqif spreadsheet",
    "design, math io model engine"
  })
  void aBundleUsesOnlyThoseBelowIt(String bundle, String allowed) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(ROOT + bundle + "..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage(ROOT + ".")
                .and(
                    JavaClass.Predicates.resideOutsideOfPackages(packages(bundle + " " + allowed))))
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "report",
        "reqif",
        "spreadsheet",
        "cli",
        "ui",
        "design",
        "engine.results",
        "engine.elements"
      })
  void resultsAndThoseWhoShowThemSeeNothingOfHowTheyWereMade(String name) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(ROOT + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            packages(
                "engine.plan engine.evidence engine.recorded engine.score engine.uncertainty"
                    + " engine.run tracks.match tracks.read"))
        .check(PRODUCT);
  }

  @Test
  void theEngineKnowsEvidenceOnlyThroughItsInterface() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(packages("engine.plan engine.score engine.uncertainty engine.run"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("engine.recorded simulation"))
        .check(PRODUCT);
  }

  @Test
  void lotsKnowNothingOfTheWorkInThem() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(ROOT + "engine.lots..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("engine.plan engine.evidence engine.program engine.run"))
        .check(PRODUCT);
  }

  @Test
  void theMathematicsTouchesNoFile() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage(ROOT + "math..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.util.zip..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheEditorsNeedADisplay() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackages(packages("ui design"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.eclipse.swt..", "org.eclipse.ui..", "org.eclipse.jface..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"math", "io", "tracks", "model", "engine", "simulation", "report", "ui", "design"})
  void theBundlesPackagesFormNoCycle(String bundle) {
    SlicesRuleDefinition.slices()
        .matching(ROOT + bundle + ".(*)..")
        .should()
        .beFreeOfCycles()
        .check(PRODUCT);
  }
}
