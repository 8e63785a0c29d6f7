package dev.fresnel.processor.source;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** What types and their members have in common. */
public interface Declaration {
  SourceLocation location();

  List<AnnotationInfo> annotations();

  Documentation docs();

  /** Finds an annotation without consuming it. */
  default Optional<AnnotationInfo> findAnnotation(Class<? extends Annotation> annotation) {
    for (AnnotationInfo found : annotations()) {
      if (found.is(annotation)) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  default boolean has(Class<? extends Annotation> annotation) {
    return findAnnotation(annotation).isPresent();
  }

  /**
   * Finds an annotation and marks it as used. The declaration's own takes precedence over an
   * inherited one.
   */
  default Optional<AnnotationInfo> consume(Class<? extends Annotation> annotation) {
    return has(annotation) ? Optional.of(consumeAll(annotation).get(0)) : Optional.empty();
  }

  default List<AnnotationInfo> consumeAll(Class<? extends Annotation> annotation) {
    return annotations().stream()
        .filter(found -> found.is(annotation))
        .map(AnnotationInfo::consume)
        .toList();
  }

  default boolean consumeIfPresent(Class<? extends Annotation> annotation) {
    return consume(annotation).isPresent();
  }
}
