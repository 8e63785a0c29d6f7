package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.processor.read.Compilation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.schema.SchemaModel;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * The types and classes of resolvers that no schema takes in. They draw notes and never warnings,
 * since a module may hold them for the schema of another.
 */
final class Strays {
  private final Set<ClassName> served = new TreeSet<>();
  private final Set<ClassName> taken = new HashSet<>();
  private final List<ClassName> roots = new ArrayList<>();

  void consider(ClassName type, Compilation compilation) {
    if (isServed(compilation.element(Site.of(type)))) {
      served.add(type);
    }
  }

  void takenInBy(SchemaModel schema) {
    roots.add(schema.root());
    taken.addAll(schema.types().values());
    taken.addAll(schema.routes().values());
  }

  List<Problem> notes(Compilation compilation) {
    return roots.isEmpty() ? withoutRoot(compilation) : belowRoots();
  }

  /** One note for the whole compile; none if a root in a class file stands beside the types. */
  private List<Problem> withoutRoot(Compilation compilation) {
    boolean rooted =
        served.stream()
            .map(ClassName::packageName)
            .distinct()
            .flatMap(name -> compilation.annotatedIn(name).stream())
            .anyMatch(compilation::isRoot);
    return rooted
        ? List.of()
        : served.stream()
            .limit(1)
            .map(type -> new Problem(Site.of(type), Message.NO_SCHEMA, type.simpleName()))
            .toList();
  }

  /** A root above the packages of its types is a common layout, and would lose them in silence. */
  private List<Problem> belowRoots() {
    return served.stream()
        .filter(type -> !taken.contains(type))
        .flatMap(
            type ->
                roots.stream()
                    .filter(root -> type.packageName().startsWith(root.packageName() + "."))
                    .limit(1)
                    .map(
                        root ->
                            new Problem(
                                Site.of(type),
                                Message.NOT_IN_SCHEMA,
                                type.simpleName(),
                                root.simpleName())))
        .toList();
  }

  private static boolean isServed(@Nullable Element type) {
    return type != null
        && (type.getAnnotation(GraphQLType.class) != null
            || type.getEnclosedElements().stream()
                .anyMatch(
                    member ->
                        Stream.of(Query.class, Mutation.class, Subscription.class)
                            .anyMatch(root -> member.getAnnotation(root) != null)));
  }
}
