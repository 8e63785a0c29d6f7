package reviews;

import dev.fresnel.annotation.*;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reviews, of products that another subgraph has. */
@Schema(federation = true, baseline = "released.graphqls", operations = "operations")
public interface Reviews {

  /** What a buyer thought. */
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate
  record Review(
      @Id int reviewId,
      @Hidden String upc,
      @Federation.Tag("public") int stars,
      @Federation.Overrides("products") String body,
      @Federation.Shareable @Nullable LocalDate written,
      @Federation.Inaccessible int spamScore,
      @Guard("MODERATOR") @Nullable String address) {

    @Field
    static Product product(@With String upc) {
      return new Product(upc, null, null);
    }

    @Field
    @Federation.Provides("name")
    static Product namedProduct(@With String upc) {
      return new Product(upc, "Item " + upc, null);
    }
  }

  /** A private note, under a key of two parts. */
  @GraphQLType
  @Table
  @SortBy
  record Note(@Id String upc, @Id int position, @Owner String author, String text) {}

  @GraphQLType
  record Product(
      @Id String upc,
      @Federation.External @Nullable String name,
      @Federation.External @Nullable Integer grams) {

    @Field
    @Federation.Requires("grams")
    @Nullable Integer postage() {
      return grams == null ? null : grams / 100;
    }
  }
}
