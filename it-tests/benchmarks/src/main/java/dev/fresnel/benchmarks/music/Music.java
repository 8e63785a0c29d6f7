package dev.fresnel.benchmarks.music;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.Writable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A music shop, served by {@code MusicSchema.create(jdbi)} with every setting at its default. */
@Schema
public interface Music {

  @Union
  sealed interface Entry permits Album, Artist, Track {}

  @GraphQLType
  @Table
  @Paginate(maxSize = 2750)
  record Artist(@Id int artistId, @Nullable String name) implements Entry {
    interface Relations {
      @HasMany
      List<Album> albums();
    }
  }

  @GraphQLType
  @Table
  @Paginate
  record Album(@Id int albumId, String title, int artistId) implements Entry {
    interface Relations {
      @HasMany
      List<Track> tracks();

      @HasMany
      @SortBy
      @Paginate(Paginate.Style.SIMPLE)
      List<Track> trackPage();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  @Paginate
  record Track(
      @Id int trackId,
      String name,
      @Nullable Integer albumId,
      @Nullable Integer genreId,
      @Nullable String composer,
      int milliseconds,
      BigDecimal unitPrice)
      implements Entry {
    interface Relations {
      @BelongsTo
      @Nullable Genre genre();

      @BelongsTo
      @Nullable Album album();

      @HasMany
      @Paginate(Paginate.Style.CURSOR)
      List<InvoiceLine> sales();
    }
  }

  @GraphQLType
  @Table
  record Genre(@Id int genreId, @Nullable String name) {}

  @GraphQLType
  @Table
  record Invoice(@Id int invoiceId, @Owner int customerId, BigDecimal total) {
    interface Relations {
      @HasMany
      List<InvoiceLine> lines();
    }
  }

  @GraphQLType
  @Table
  record InvoiceLine(@Id int invoiceLineId, int invoiceId, int trackId, int quantity) {
    interface Relations {
      @BelongsTo
      Track track();
    }
  }

  @GraphQLType
  @Table
  @Crud(Crud.Operation.CREATE)
  record Basket(@Id @ReadOnly int basketId, String label) {
    interface Relations {
      @HasMany
      @Writable(Writable.Operation.CREATE)
      List<Item> items();
    }
  }

  @GraphQLType
  @Table
  record Item(@Id @ReadOnly int itemId, int basketId, int trackId, int quantity) {
    interface Relations {
      @BelongsTo
      Track track();
    }
  }

  @GraphQLType
  @Table
  @SortBy
  @Paginate(Paginate.Style.CURSOR)
  record Play(@Id int playId, int seconds) {}

  interface Queries {
    @Query
    @Paginate(Paginate.Style.SIMPLE)
    List<Entry> entries();

    @Query
    List<Invoice> invoices();
  }
}
