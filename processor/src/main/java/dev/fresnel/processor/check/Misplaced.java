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
                      declaration.site(), Message.MISPLACED, mark, Advice.on(mark));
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
