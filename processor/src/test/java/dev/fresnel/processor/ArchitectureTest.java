package dev.fresnel.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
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
  void classesDependOneWay() {
    slices().assignedFrom(new TopLevelClasses()).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyReadingSeesTheCompilersElements() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..source", "..model", "..check..", "..schema", "..sdl", "..compatibility", "..report")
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

  /** Makes a slice of each top-level class, together with the classes nested in it. */
  private static final class TopLevelClasses implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      // The values in these packages are recursive, like the declarations that they describe.
      boolean value = type.getPackageName().matches(".*\\.(model|source)");
      return value || !type.getPackageName().startsWith("dev.fresnel.processor")
          ? SliceIdentifier.ignore()
          : SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""));
    }

    @Override
    public String getDescription() {
      return "top-level classes";
    }
  }
}
