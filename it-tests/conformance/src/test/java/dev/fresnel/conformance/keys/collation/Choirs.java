package dev.fresnel.conformance.keys.collation;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.MorphTo;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Text keys under collations that take different spellings for the same. */
@Schema
public interface Choirs {
  @Union
  sealed interface Subject permits Choir {}

  @GraphQLType
  @Table
  @SearchBy
  @Node
  @Crud
  record Choir(@Id String name, @Nullable String town) implements Subject {
    interface Relations {
      @HasMany("choirName")
      @Writable(Writable.Operation.DELETE)
      List<Singer> singers();

      @HasMany("choirName")
      @Paginate
      List<Singer> singerPages();

      @Count("singers")
      int singerCount();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate
  record Ticket(@Id int ticketId, String hallCode) {
    interface Relations {
      @BelongsTo("hallCode")
      Hall hall();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Hall(@Id String code, int seats) {}

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Singer(@Id int singerId, String choirName) {
    interface Relations {
      @BelongsTo("choirName")
      @Nullable Choir choir();

      @HasMany(value = "choirName", references = "choirName")
      List<Singer> colleagues();
    }
  }

  /** Its foreign key has another collation than the key, and its type column ignores case. */
  @GraphQLType
  @Table
  @SearchBy
  record Review(@Id int reviewId, String subjectType, String subjectId) {
    interface Relations {
      @MorphTo
      @Nullable Subject subject();
    }
  }

  @GraphQLType
  @Table
  record Concert(@Id String choirName, @Id LocalDate held, @Id BigDecimal fee, @Id UUID code) {}

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Poster(
      @Id String choirName,
      @Id int posterNo,
      @Nullable LocalDate held,
      @Nullable BigDecimal fee,
      @Nullable UUID code) {
    interface Relations {
      @BelongsTo({"choirName", "held", "fee", "code"})
      @Writable(Writable.Operation.CONNECT)
      @Nullable Concert concert();
    }
  }

  interface Queries {
    @Query
    static int count(@Exists(of = Choir.class) List<String> names) {
      return names.size();
    }
  }

  interface Writes {
    @Mutation
    @Write(Crud.Operation.DELETE)
    List<Choir> deleteChoirs(List<String> names);
  }
}
