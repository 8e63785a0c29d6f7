package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Transform;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Trait;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reports the annotations that nothing has taken. Ignored, a guard or a filter would be a silent
 * hole.
 */
final class Misplaced {
  private static final Map<String, String> ADVICE = new HashMap<>();

  private static final Set<String> OF_TABLES = Set.of("WriteGuard", "WritePolicy", "Validate");
  private static final Set<String> OF_RELATIONS = Set.of("WriteGuard", "Writable");
  private static final Set<String> OF_COLUMNS =
      Set.of(
          "WriteGuard",
          "ReadOnly",
          "DatabaseDefault",
          "CreatedAt",
          "UpdatedAt",
          "Version",
          "Filled",
          "Unique",
          "Exists",
          "Default",
          "Trim",
          "EmptyToNull",
          "Transform");

  static {
    advise(
        "It belongs on an abstract method of an interface nested in a table type, such as interface"
            + " Relations { ... }.",
        "BelongsTo",
        "HasOne",
        "HasMany",
        "BelongsToMany",
        "Through",
        "MorphTo",
        "MorphOne",
        "MorphMany",
        "MorphToMany",
        "Link");
    advise(
        "It belongs on an abstract method of an interface nested in a table type, or on an abstract"
            + " @Query method.",
        "Count",
        "Sum",
        "Average",
        "Minimum",
        "Maximum");
    advise(
        "It needs rows that Fresnel reads: a type with both @GraphQLType and @Table, an abstract list method, or a method that"
            + " returns a Select.",
        "SearchBy",
        "SortBy",
        "OrderBy",
        "Trashed");
    advise(
        "It needs a list of objects that are not nullable, or a type with both @GraphQLType and @Table.",
        "Paginate");
    advise(
        "It belongs on an abstract method or its parameter. A method with a body filters for"
            + " itself, or returns a Select.",
        "Eq",
        "Filter",
        "Scope",
        "FullText");
    advise("It belongs on an abstract @Query method that returns one row.", "First", "Me");
    advise(
        "It belongs on a component of a type with @Table.",
        "Column",
        "SoftDelete",
        "Owner",
        "ReadOnly",
        "CreatedAt",
        "UpdatedAt",
        "Version");
    advise("It belongs on a key, an argument, or a field that returns a scalar.", "Id");
    advise("It belongs on a record or class, or on an @Interface with @Discriminator.", "Table");
    advise("It belongs on an @Interface or @Union with @Table.", "Discriminator");
    advise("It belongs in, or on, a type with @Table.", "RowRule", "Node", "StoredAs");
    advise("It belongs on a parameter of a @Field method.", "Parent", "With");
    advise("It belongs on a static or outside @Field method, or on a policy.", "Batch");
    advise(
        "It belongs on an argument, or a component of an @Input record.",
        "Default",
        "Trim",
        "EmptyToNull",
        "Transform");
    advise("It belongs on an abstract @Mutation method.", "Write");
    advise(
        "It belongs on a @Mutation method, or on a type with @Crud.", "Broadcast", "ClearsCache");
    advise(
        "It belongs on a query field that does some work: a method, a relation or an aggregate.",
        "Cached");
    advise("It belongs on a @GraphQLType with @Table.", "Crud");
    advise(
        "It belongs on a table type, or on one of its components or relations.",
        "Writable",
        "WriteGuard",
        "WritePolicy",
        "WriteOnly",
        "DatabaseDefault");
    advise("It belongs on a class with @Query or @Mutation methods.", "Namespace");
    advise(
        "It belongs in a @GraphQLType or an @Interface; outside one, add a @Parent parameter or"
            + " write @Field(of = Album.class).",
        "Field");
  }

  private Misplaced() {}

  private static void advise(String advice, String... annotations) {
    Arrays.stream(annotations).forEach(name -> ADVICE.put(name, advice));
  }

  static void report(JavaClass type, Workspace workspace) {
    if (type.is(JavaClass.Form.ENUM)
        && type.declarations().anyMatch(each -> each.marks().stream().anyMatch(Mark::isFresnel))) {
      workspace.report.attempt(type.site(), () -> workspace.leaves.of(type));
    }
    if (type.is(JavaClass.Form.ANNOTATION)) {
      annotation(type, workspace);
    }
    type.take(Schema.class);
    if (isWaiting(type, workspace)) {
      return;
    }
    type.declarations()
        .filter(
            each ->
                !workspace.report.isFaulty(each.site())
                    && !isFaulty(type.name().enclosingClassName(), workspace))
        .forEach(
            declaration -> {
              for (Mark mark : declaration.marks()) {
                if (!mark.taken()
                    && isOurs(mark, workspace)
                    && !servesElsewhere(type, declaration, mark, workspace)
                    && !declaration.has(Hidden.class)
                    && !awaitsWrite(type, declaration, mark, workspace)) {
                  workspace.report.add(
                      declaration.site(),
                      Message.MISPLACED,
                      mark,
                      ADVICE.getOrDefault(
                          mark.type().simpleName(),
                          "It belongs on something that is in a schema; is @GraphQLType, @Field or"
                              + " @Query missing?"));
                }
              }
            });
  }

  /**
   * What says how a table is written is read by whichever unit writes it, which may be in another
   * module.
   */
  private static boolean awaitsWrite(
      JavaClass type, Declaration declaration, Mark mark, Workspace workspace) {
    JavaClass table =
        Hierarchy.kind(type) == Hierarchy.Kind.NONE && type.name().enclosingClassName() != null
            ? workspace.get(type.name().enclosingClassName())
            : type;
    if (!workspace.hierarchy.isStored(table) || declaration.site().parameter() >= 0) {
      return false;
    }
    boolean own = type.name().equals(table.name());
    String name =
        mark.isFresnel()
            ? mark.type().simpleName()
            : workspace.calls.meta(mark, Transform.class).isPresent() ? "Transform" : "";
    return declaration instanceof JavaClass
        ? own && OF_TABLES.contains(name)
        : Members.hasAny(declaration, Members.RELATIONS)
            ? OF_RELATIONS.contains(name)
            : !declaration.has(Field.class)
                && !Members.hasAny(declaration, Members.ROOTS)
                && own
                && OF_COLUMNS.contains(name);
  }

  private static boolean isFaulty(@Nullable ClassName outer, Workspace workspace) {
    return outer != null && workspace.report.isFaulty(Site.of(outer));
  }

  private static boolean isOurs(Mark mark, Workspace workspace) {
    return mark.isFresnel()
        || workspace.calls.meta(mark, Middleware.class).isPresent()
        || workspace.calls.meta(mark, Transform.class).isPresent();
  }

  /** An interface without implementers here has nobody to pass its annotations to yet. */
  private static boolean isWaiting(JavaClass type, Workspace workspace) {
    return Stream.of(type.name(), type.name().enclosingClassName())
        .filter(Objects::nonNull)
        .map(workspace::get)
        .anyMatch(
            each -> Hierarchy.isAbstract(each) && workspace.hierarchy.members(each).isEmpty());
  }

  /**
   * The method of a policy, middleware or transformer is read where it is used, which may be in
   * another module.
   */
  private static boolean servesElsewhere(
      JavaClass type, Declaration declaration, Mark mark, Workspace workspace) {
    boolean inMethod = declaration.site().parameter() >= 0 || mark.is(Batch.class);
    boolean resolver =
        type.methods().stream()
            .anyMatch(
                method ->
                    method.site().equals(declaration.site().enclosingMember())
                        && (method.has(Field.class)
                            || Members.hasAny(method, Members.ROOTS)
                            || method.is(Trait.ABSTRACT)));
    return inMethod && !resolver && (!workspace.isUnit(type.name()) || mark.is(Context.class));
  }

  /** Its handler is read now, so that a library carries the facts of it. */
  private static void annotation(JavaClass type, Workspace workspace) {
    Stream.of(Middleware.class, Transform.class)
        .flatMap(each -> type.take(each).stream())
        .forEach(
            mark ->
                workspace.report.check(
                    type.site(),
                    () -> {
                      workspace.calls.handler(mark, "", type.name().packageName(), type.site());
                      if (type.peek(Retention.class)
                          .filter(
                              each ->
                                  each.constant("value", RetentionPolicy.class)
                                      == RetentionPolicy.SOURCE)
                          .isPresent()) {
                        throw new Problem(
                            type.site(),
                            Message.INVALID_VALUE,
                            mark,
                            "the annotation must stay in class files; remove @Retention(SOURCE)");
                      }
                    }));
  }
}
