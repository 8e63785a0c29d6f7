package dev.fresnel.conformance.writes.types;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.StoredAs;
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
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A column of each type. */
@Schema
interface Samples {
  enum Hull {
    STEEL,
    WOOD
  }

  enum Rank {
    @StoredAs(number = 20)
    LOW,
    @StoredAs(number = 3)
    HIGH
  }

  @Scalar
  record Callsign(String text) {}

  @GraphQLType
  @Table
  @Crud
  @SearchBy
  @SuppressWarnings("ArrayRecordComponent") // A binary column is a byte array.
  record Sample(
      @Id long sampleId,
      @Nullable String words,
      @Nullable Boolean flag,
      @Nullable Short small,
      @Nullable Integer narrow,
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
      @Nullable Hull hull,
      @Nullable Rank grade,
      @Nullable Callsign callsign,
      @Nullable Json log,
      @Nullable Map<String, Object> settings,
      @Nullable List<String> ports,
      @Nullable List<Integer> decks,
      byte @Nullable [] image,
      Optional<String> remark) {}

  @GraphQLType
  @Table
  @Crud
  record Ticket(@Id UUID ticketId, String holder) {}
}
