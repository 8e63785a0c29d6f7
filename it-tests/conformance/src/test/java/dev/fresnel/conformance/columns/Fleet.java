package dev.fresnel.conformance.columns;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Column;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.StoredAs;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.ScalarCodec;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Columns as users have them. */
@Schema
public interface Fleet {
  /** Stored in the database's own enum type. */
  enum Hull {
    STEEL,
    ALLOY,
    WOOD
  }

  enum Status {
    @StoredAs("Z")
    DOCKED,
    @StoredAs("A")
    SAILING
  }

  enum Rank {
    @StoredAs(number = 20)
    LOW,
    @StoredAs(number = 3)
    HIGH
  }

  @Scalar
  record Callsign(String text) {
    public Callsign {
      if (text.length() != 4) {
        throw new IllegalArgumentException("A callsign has four letters");
      }
    }
  }

  final class UriCodec implements ScalarCodec<URI, String> {
    @Override
    public URI decode(String text) {
      return URI.create(text);
    }

    @Override
    public String encode(URI uri) {
      return uri.toString();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  @SuppressWarnings("ArrayRecordComponent") // A binary column is a byte array.
  record Ship(
      @Id int shipId,
      Hull hull,
      Status status,
      @Column("rank_code") Rank rank,
      Callsign callsign,
      @Scalar(
              value = UriCodec.class,
              name = "Url",
              specifiedBy = "https://www.rfc-editor.org/rfc/rfc3986")
          @Nullable URI homepage,
      @Nullable Json log,
      @Nullable Map<String, Object> settings,
      @Nullable List<String> ports,
      @Nullable List<Integer> decks,
      byte @Nullable [] flag) {}

  @GraphQLType
  @Table("sailing_ship")
  @SearchBy
  record Voyager(@Id int shipId, Callsign callsign) {
    interface Relations {
      @BelongsTo
      Ship ship();
    }
  }
}
