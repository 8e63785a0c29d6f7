package dev.fresnel.conformance.types;

import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Each row of the type table, as a column and as an argument. */
@Schema
public interface Values {
  enum Color {
    RED,
    GREEN
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  record Sample(
      @Id long sampleId,
      @Nullable String words,
      @Nullable Boolean flag,
      @Nullable Short small,
      @Nullable Integer whole,
      @Nullable Long big,
      @Nullable BigInteger huge,
      @Nullable Float rough,
      @Nullable Double fine,
      @Nullable BigDecimal money,
      @Nullable LocalDate born,
      @Nullable LocalTime opens,
      @Nullable LocalDateTime wall,
      @Nullable Instant moment,
      @Nullable OffsetDateTime stamped,
      @Nullable UUID token,
      @Nullable Color color) {}

  @GraphQLType
  @Table
  @SearchBy
  record Primitive(
      @Id short primitiveId,
      boolean flag,
      short small,
      int whole,
      long big,
      float rough,
      double fine,
      Optional<String> words) {}

  final class Echo {
    private Echo() {}

    @Query
    static short small(short value) {
      return value;
    }

    @Query
    static long big(long value) {
      return value;
    }

    @Query
    static BigInteger huge(BigInteger value) {
      return value;
    }

    @Query
    static double fine(double value) {
      return value;
    }

    @Query
    static BigDecimal money(BigDecimal value) {
      return value;
    }

    @Query
    static LocalDate born(LocalDate value) {
      return value;
    }

    @Query
    static LocalTime opens(LocalTime value) {
      return value;
    }

    @Query
    static LocalDateTime wall(LocalDateTime value) {
      return value;
    }

    @Query
    static Instant moment(Instant value) {
      return value;
    }

    @Query
    static OffsetDateTime stamped(OffsetDateTime value) {
      return value;
    }

    @Query
    static UUID token(UUID value) {
      return value;
    }

    @Query
    static Json json(Json value) {
      return value;
    }

    @Query
    static byte[] bytes(byte[] value) {
      return value;
    }

    @Query
    static String words(String value) {
      return value;
    }

    @Query
    static Optional<Color> color(Optional<Color> value) {
      return value;
    }

    @Query
    static List<List<@Nullable Integer>> grid(List<List<@Nullable Integer>> value) {
      return value;
    }
  }
}
