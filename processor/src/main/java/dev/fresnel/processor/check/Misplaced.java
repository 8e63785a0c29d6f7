package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Transform;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reports the annotations that nothing has taken. Ignored, a guard or a filter would be a silent
 * hole.
 */
final class Misplaced {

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

  private Misplaced() {}

  static void report(JavaClass type, Workspace workspace) {
    if (type.is(JavaClass.ClassKind.ENUM)
        && type.declarations()
            .anyMatch(each -> each.annotations().stream().anyMatch(AnnotationInfo::isFresnel))) {
      workspace.report.attempt(type.location(), () -> workspace.leaves.of(type));
    }
    if (type.is(JavaClass.ClassKind.ANNOTATION)) {
      annotation(type, workspace);
    }
    type.consume(Schema.class);
    if (isWaiting(type, workspace)) {
      return;
    }
    type.declarations()
        .filter(
            each ->
                !workspace.report.hasErrorAt(each.location())
                    && !isFaulty(type.name().enclosingClassName(), workspace))
        .forEach(
            declaration -> {
              for (AnnotationInfo annotation : declaration.annotations()) {
                if (!annotation.consumed()
                    && isOurs(annotation, workspace)
                    && !servesElsewhere(type, declaration, annotation, workspace)
                    && !declaration.has(Hidden.class)
                    && !awaitsWrite(type, declaration, annotation, workspace)) {
                  workspace.report.add(
                      declaration.location(),
                      ProblemMessage.MISPLACED,
                      annotation,
                      Advice.on(annotation));
                }
              }
            });
  }

  /**
   * What says how a table is written is read by whichever unit writes it, which may be in another
   * module.
   */
  private static boolean awaitsWrite(
      JavaClass type, Declaration declaration, AnnotationInfo annotation, Workspace workspace) {
    JavaClass table =
        Hierarchy.kind(type) == Hierarchy.Kind.NONE && type.name().enclosingClassName() != null
            ? workspace.get(type.name().enclosingClassName())
            : type;
    if (!workspace.hierarchy.isStored(table) || declaration.location().parameter() >= 0) {
      return false;
    }
    boolean own = type.name().equals(table.name());
    String name =
        annotation.isFresnel()
            ? annotation.type().simpleName()
            : workspace.calls.meta(annotation, Transform.class).isPresent() ? "Transform" : "";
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
    return outer != null && workspace.report.hasErrorAt(SourceLocation.of(outer));
  }

  private static boolean isOurs(AnnotationInfo annotation, Workspace workspace) {
    return annotation.isFresnel()
        || workspace.calls.meta(annotation, Middleware.class).isPresent()
        || workspace.calls.meta(annotation, Transform.class).isPresent();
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
      JavaClass type, Declaration declaration, AnnotationInfo annotation, Workspace workspace) {
    boolean inMethod = declaration.location().parameter() >= 0 || annotation.is(Batch.class);
    boolean resolver =
        type.methods().stream()
            .anyMatch(
                method ->
                    method.location().equals(declaration.location().enclosingMember())
                        && (method.has(Field.class)
                            || Members.hasAny(method, Members.ROOTS)
                            || method.is(DeclarationFlag.ABSTRACT)));
    return inMethod
        && !resolver
        && (!workspace.isUnit(type.name()) || annotation.is(Context.class));
  }

  /** Its handler is read now, so that a library carries the facts of it. */
  private static void annotation(JavaClass type, Workspace workspace) {
    Stream.of(Middleware.class, Transform.class)
        .flatMap(each -> type.consume(each).stream())
        .forEach(
            annotation ->
                workspace.report.check(
                    type.location(),
                    () -> {
                      workspace.calls.handler(
                          annotation, "", type.name().packageName(), type.location());
                      if (type.findAnnotation(Retention.class)
                          .filter(
                              each ->
                                  each.constant("value", RetentionPolicy.class)
                                      == RetentionPolicy.SOURCE)
                          .isPresent()) {
                        throw new CompileProblem(
                            type.location(),
                            ProblemMessage.INVALID_VALUE,
                            annotation,
                            "the annotation must stay in class files; remove @Retention(SOURCE)");
                      }
                    }));
  }
}
