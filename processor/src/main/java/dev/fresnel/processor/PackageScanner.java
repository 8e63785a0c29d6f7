package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaFileObject;

/**
 * Lists the top-level types of a package. If a file on the source path is named after none of its
 * types, asking javac would make it read the file again and report duplicate classes. For such a
 * package, only the known types are listed.
 *
 * @param known the types of this compile, and of earlier ones into the same output
 */
record PackageScanner(
    ProcessingEnvironment environment, ProcessorOutput output, Collection<ClassName> known) {
  List<TypeElement> typesIn(String packageName) {
    Elements elements = environment.getElementUtils();
    List<TypeElement> ours =
        known.stream()
            .filter(type -> type.packageName().equals(packageName))
            .map(type -> elements.getTypeElement(type.topLevelClassName().canonicalName()))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (ours.stream().anyMatch(type -> isInMisnamedFile(type, packageName))) {
      return ours;
    }
    PackageElement found = elements.getPackageElement(packageName);
    return found == null ? List.of() : ElementFilter.typesIn(found.getEnclosedElements());
  }

  private boolean isInMisnamedFile(TypeElement type, String packageName) {
    return fileOf(type)
        .filter(
            file ->
                file.getTypeDecls().stream()
                    .noneMatch(
                        each ->
                            each instanceof ClassTree declared
                                && file.getSourceFile()
                                    .isNameCompatible(
                                        declared.getSimpleName().toString(),
                                        JavaFileObject.Kind.SOURCE)))
        .map(file -> file.getSourceFile().getName().replaceAll(".*[/\\\\]", ""))
        .filter(name -> output.isOnSourcePath(packageName, name))
        .isPresent();
  }

  /**
   * Returns the type's source file. This works only with javac, and only for a type compiled from
   * source.
   */
  private Optional<CompilationUnitTree> fileOf(TypeElement type) {
    return environment.getClass().getName().startsWith("com.sun.tools.javac.")
        ? Optional.ofNullable(Trees.instance(environment).getPath(type))
            .map(TreePath::getCompilationUnit)
        : Optional.empty();
  }
}
