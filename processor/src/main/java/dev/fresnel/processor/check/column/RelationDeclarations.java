package dev.fresnel.processor.check.column;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.ResultCache;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds a type's relation methods and foreign keys from their annotations alone. Columns need these
 * before the relations themselves can be read.
 */
public final class RelationDeclarations {
  private final MemberFinder memberFinder;
  private final ResultCache<ClassName, Set<String>> foreignKeys = new ResultCache<>();

  public RelationDeclarations(MemberFinder memberFinder) {
    this.memberFinder = memberFinder;
  }

  public List<JavaMember> methods(JavaClass type) {
    return memberFinder.relationMethods(type).stream()
        .filter(each -> MemberFinder.hasAny(each, MemberFinder.RELATIONS))
        .toList();
  }

  /** Returns the names of the components that are foreign keys. */
  public Set<String> foreignKeys(JavaClass type) {
    return foreignKeys.get(
        type.name(),
        () ->
            methods(type).stream()
                .flatMap(
                    method ->
                        Stream.concat(
                            method.findAnnotation(BelongsTo.class).stream()
                                .flatMap(annotation -> foreignKey(annotation, method).stream()),
                            method.findAnnotation(MorphTo.class).stream()
                                .map(annotation -> prefix(annotation, method) + "Id")))
                .collect(Collectors.toSet()));
  }

  /** Whether a {@code @BelongsTo} gives a component a stored value that means "no row". */
  boolean hasNoneValue(JavaClass type, String component) {
    for (JavaMember method : methods(type)) {
      Optional<AnnotationInfo> belongsTo = method.findAnnotation(BelongsTo.class);
      if (belongsTo.isPresent() && !belongsTo.get().list("none", String.class).isEmpty()) {
        List<String> components = foreignKey(belongsTo.get(), method);
        if (components.get(components.size() - 1).equals(component)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The components that a {@code @BelongsTo} names, or else its default. */
  public static List<String> foreignKey(AnnotationInfo belongsTo, JavaMember method) {
    return orElse(belongsTo.strings(), method.name() + "Id");
  }

  public static List<String> orElse(List<String> given, String fallback) {
    return given.isEmpty() ? List.of(fallback) : given;
  }

  public static String prefix(AnnotationInfo morphTo, JavaMember method) {
    return morphTo.string().isEmpty() ? method.name() : morphTo.string();
  }
}
