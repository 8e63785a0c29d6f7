package dev.fresnel.server;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses SERVER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.fresnel.server");

  @Test
  void packagesDependOneWay() {
    slices().matching("dev.fresnel.(**)").should().beFreeOfCycles().check(SERVER);
  }

  @Test
  void theServerUsesOnlyTheRuntimesPublicApiAndItsHttpParser() {
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.fresnel.internal..")
                .and(resideOutsideOfPackage("..internal.http")))
        .check(SERVER);
  }
}
