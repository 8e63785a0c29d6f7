package dev.fresnel.conformance.hosts;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Namespace;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.Select;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

@Schema
interface Studio {
  String ROWS =
      """
      CREATE TABLE band (band_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL);
      CREATE TABLE song (song_id INT PRIMARY KEY, band_id INT NOT NULL);
      INSERT INTO band VALUES (1, 'Herons'), (2, 'Larks');
      INSERT INTO song VALUES (1, 1), (2, 1), (3, 2);
      """;

  AtomicInteger TAKES = new AtomicInteger();

  @GraphQLType
  @Table
  record Band(@Id int bandId, String name) {
    interface Relations {
      @HasMany
      List<Song> songs();
    }
  }

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Song(@Id int songId, int bandId) {
    interface Relations {
      @BelongsTo
      Band band();
    }

    @Field
    String key() {
      if (songId == 1) {
        throw new ClientException("ATONAL", "It has no key");
      }
      return "C";
    }
  }

  @GraphQLType
  @Guard("ENGINEER")
  record Master(String vault) {}

  @Interface
  sealed interface Effect permits Echo, Fuzz {
    @Nullable Effect next();
  }

  @GraphQLType
  record Echo(@Nullable Effect next) implements Effect {}

  @GraphQLType
  record Fuzz(@Nullable Effect next) implements Effect {}

  @Namespace("booth")
  final class Booth {
    @Mutation
    static Song take(int songId) {
      TAKES.incrementAndGet();
      return new Song(songId, 1);
    }
  }

  interface Operations {
    @Query
    static @Nullable String who(Viewer viewer) {
      return viewer.id();
    }

    @Query
    static int firstOf(byte[] tape) {
      int first = tape[0];
      Arrays.fill(tape, (byte) 0);
      return first;
    }

    @Query
    static @Nullable Integer sum(List<Integer> beats) {
      return beats.stream().mapToInt(beat -> beat).sum();
    }

    @Query
    static Json notes(Json json) {
      return json;
    }

    @Query
    static int year(LocalDate day) {
      return day.getYear();
    }

    @Query
    static Master master() {
      return new Master("B2");
    }

    @Query
    static Effect effect() {
      return new Echo(null);
    }

    @Query
    static Select<Band> prolific() {
      return Studio_BandTable.ROWS.where(Studio_BandTable.SONGS.count().greaterThan(1L));
    }

    @Subscription
    Song released();
  }
}
