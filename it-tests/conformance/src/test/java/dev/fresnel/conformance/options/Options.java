package dev.fresnel.conformance.options;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import org.jspecify.annotations.Nullable;

/** One table under each syntax and each place of NULL. */
public interface Options {
  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  record Task(@Id int taskId, @Nullable Integer due, @Nullable Integer parentId) {
    interface Relations {
      @BelongsTo
      @Nullable Task parent();
    }
  }

  /** Its fields are named like the keywords of filters and sorts. */
  @GraphQLType
  @Table("task")
  @SearchBy
  @SortBy
  record Gate(@Id @Column("task_id") int allOf, @Column("due") @Nullable Integer not) {}

  @Schema(
      include = {Task.class, Gate.class},
      syntax = Schema.Syntax.WRAPPED)
  interface Wrapped {}

  @Schema(include = Task.class, nulls = Schema.Nulls.SMALLEST)
  interface Smallest {}

  @Schema(include = Task.class, nulls = Schema.Nulls.FIRST)
  interface First {}

  @Schema(include = Task.class, nulls = Schema.Nulls.LAST)
  interface Last {}
}
