package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.processor.read.CompilerClassLookup;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.schema.SchemaModel;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * Reports the types and resolver classes that no schema includes. These are notes and not warnings,
 * since a module may provide types for a schema in another module.
 */
final class UnusedTypeReporter {
  private final Set<ClassName> candidates = new TreeSet<>();
  private final Set<ClassName> included = new HashSet<>();
  private final List<ClassName> roots = new ArrayList<>();

  void consider(ClassName type, CompilerClassLookup compilation) {
    if (contributesToSchema(compilation.element(SourceLocation.of(type)))) {
      candidates.add(type);
    }
  }

  void includedBy(SchemaModel schema) {
    roots.add(schema.root());
    included.addAll(schema.types().values());
    included.addAll(schema.routes().values());
  }

  List<CompileProblem> notes(CompilerClassLookup compilation) {
    return roots.isEmpty() ? withoutRoot(compilation) : belowRoots();
  }

  /** Returns one note for the whole compilation, unless the types' package has a compiled root. */
  private List<CompileProblem> withoutRoot(CompilerClassLookup compilation) {
    boolean rooted =
        candidates.stream()
            .map(ClassName::packageName)
            .distinct()
            .flatMap(name -> compilation.annotatedIn(name).stream())
            .anyMatch(compilation::isRoot);
    return rooted
        ? List.of()
        : candidates.stream()
            .limit(1)
            .map(
                type ->
                    new CompileProblem(
                        SourceLocation.of(type), ProblemMessage.NO_SCHEMA, type.simpleName()))
            .toList();
  }

  /**
   * Reports types in a subpackage of a root. That layout is common, but a root includes only its
   * own package.
   */
  private List<CompileProblem> belowRoots() {
    return candidates.stream()
        .filter(type -> !included.contains(type))
        .flatMap(
            type ->
                roots.stream()
                    .filter(root -> type.packageName().startsWith(root.packageName() + "."))
                    .limit(1)
                    .map(
                        root ->
                            new CompileProblem(
                                SourceLocation.of(type),
                                ProblemMessage.NOT_IN_SCHEMA,
                                type.simpleName(),
                                root.simpleName())))
        .toList();
  }

  private static boolean contributesToSchema(@Nullable Element type) {
    return type != null
        && (type.getAnnotation(GraphQLType.class) != null
            || type.getEnclosedElements().stream()
                .anyMatch(
                    member ->
                        Stream.of(Query.class, Mutation.class, Subscription.class)
                            .anyMatch(root -> member.getAnnotation(root) != null)));
  }
}
