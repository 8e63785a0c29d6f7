package dev.fresnel.example;

import dev.fresnel.annotation.Interface;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Somewhere to spend the night. */
@Interface
sealed interface Shelter permits Hut, Campsite {
  String name();

  /** The price of a night; null where it is free. */
  @Nullable BigDecimal fee();
}
