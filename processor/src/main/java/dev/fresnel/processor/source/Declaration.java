package dev.fresnel.processor.source;

import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;

/** What types and their members have in common. */
public interface Declaration {
  Site site();

  List<Mark> marks();

  Docs docs();

  /** Looks for an annotation without giving it a meaning. */
  default Optional<Mark> peek(Class<? extends Annotation> annotation) {
    for (Mark mark : marks()) {
      if (mark.is(annotation)) {
        return Optional.of(mark);
      }
    }
    return Optional.empty();
  }

  default boolean has(Class<? extends Annotation> annotation) {
    return peek(annotation).isPresent();
  }

  /** Takes an annotation. The declaration's own comes before an inherited one. */
  default Optional<Mark> take(Class<? extends Annotation> annotation) {
    return has(annotation) ? Optional.of(takeAll(annotation).get(0)) : Optional.empty();
  }

  default List<Mark> takeAll(Class<? extends Annotation> annotation) {
    return marks().stream().filter(mark -> mark.is(annotation)).map(Mark::take).toList();
  }

  default boolean takes(Class<? extends Annotation> annotation) {
    return take(annotation).isPresent();
  }
}
