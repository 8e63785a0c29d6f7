package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.model.Listing;

/** One scope or argument of a list field. */
@FunctionalInterface
public interface ListRestriction {
  Listing<?> apply(Listing<?> listing, Call call) throws Exception;
}
