package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.model.ListQuery;

/** One scope or argument of a list field. */
@FunctionalInterface
public interface ListRestriction {
  ListQuery<?> apply(ListQuery<?> listing, FieldCall call) throws Exception;
}
