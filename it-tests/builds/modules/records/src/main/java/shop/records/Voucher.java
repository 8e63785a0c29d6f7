package shop.records;

import dev.fresnel.annotation.GraphQLType;
import java.math.BigDecimal;

/** A class with getters that has no table. */
@GraphQLType
public final class Voucher implements Offer {
  private final BigDecimal price = BigDecimal.TEN;

  @Override
  public BigDecimal price() {
    return price;
  }

  public String getCode() {
    return "TEN";
  }
}
