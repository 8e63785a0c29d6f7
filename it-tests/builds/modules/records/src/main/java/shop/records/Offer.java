package shop.records;

import dev.fresnel.annotation.Interface;
import java.math.BigDecimal;

/** Anything with a price. */
@Interface
public sealed interface Offer permits Tool, Voucher {
  BigDecimal price();
}
