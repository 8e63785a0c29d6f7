package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Listing;

/** One scope or argument of a list field. */
@FunctionalInterface
public interface ListRestriction {
  Listing<?> apply(Listing<?> listing, Call call) throws Exception;
}
