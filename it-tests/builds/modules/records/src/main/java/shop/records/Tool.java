package shop.records;

import dev.fresnel.annotation.*;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something for sale.
 *
 * @param grams The weight, where it is known.
 */
@GraphQLType
@Table
@Crud
@SearchBy
@SortBy
@Paginate
public record Tool(
    @Id int toolId,
    int makerId,
    @Column("title") @Name("label") String name,
    @Nullable Integer grams,
    BigDecimal price,
    Grade grade)
    implements Offer {

  /** Written by hand, so it gets none of the component's annotations. */
  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable Integer grams() {
    return grams;
  }

  /**
   * The label, and what goes with it.
   *
   * @param suffix What to end with.
   */
  @Field
  static List<@Nullable String> tags(@With String name, @Nullable String suffix) {
    return java.util.Arrays.asList(name, suffix);
  }

  public interface Relations {
    @BelongsTo
    Maker maker();
  }
}
