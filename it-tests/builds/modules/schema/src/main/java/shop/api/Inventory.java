package shop.api;

import dev.fresnel.annotation.*;
import java.util.List;
import org.jspecify.annotations.Nullable;
import shop.records.*;

/** The root, in another package and module than its types. */
@Schema(include = {Tool.class, Maker.class})
public interface Inventory {
  @Input
  record Wish(@Default("INDOOR") Grade grade, @Nullable List<@Nullable String> ideas) {}

  @Query
  @SearchBy
  List<Maker> makers();

  @Query
  static Offer gift(@Nullable Wish wish) {
    return new Voucher();
  }
}
