package dev.fresnel.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.fresnel.processor");

  @Test
  void packagesDependOneWay() {
    slices().matching("dev.fresnel.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyReadingSeesTheCompilersElements() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..source", "..model", "..check", "..schema", "..sdl", "..compatibility", "..report")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax.lang.model..", "javax.annotation.processing..")
        .check(CLASSES);
  }

  @Test
  void theProcessorRunsWithoutTheRuntime() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.fresnel.runtime..")
        .check(CLASSES);
  }
}
