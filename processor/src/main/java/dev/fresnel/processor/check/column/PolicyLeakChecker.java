package dev.fresnel.processor.check.column;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.Objects;
import java.util.stream.Stream;

/** Rejects a field that would reveal a value which a policy protects. */
public record PolicyLeakChecker(
    ClassLookup classLookup, TypeHierarchy hierarchy, ColumnReader columnReader) {

  /**
   * Throws if a field without a policy uses a member that has one. A policy is evaluated for each
   * row in Java, so an aggregate or a filter in SQL would bypass it.
   */
  public void requireNoLeak(TableMemberModel.Visibility used, JavaMember usedBy, String name) {
    ClassName holder = usedBy.location().type();
    boolean hasPolicy =
        usedBy.has(Policy.class)
            || Stream.of(holder, holder.enclosingClassName())
                .filter(Objects::nonNull)
                .anyMatch(each -> classLookup.get(each).has(Policy.class));
    if (used.hasPolicy() && !hasPolicy && !usedBy.has(Hidden.class)) {
      throw new CompileProblem(usedBy.location(), ProblemMessage.UNPROTECTED, usedBy.name(), name);
    }
  }

  /** Makes the same check for a component, in each concrete type of {@code rows}. */
  public void requireNoLeak(JavaClass rows, JavaMember usedBy, String component) {
    for (JavaClass table : hierarchy.concreteTypes(rows)) {
      columnReader
          .findValue(table, component)
          .ifPresent(column -> requireNoLeak(column.visibility(), usedBy, component));
    }
  }
}
