package dev.fresnel.conformance.caching;

import dev.fresnel.annotation.BelongsToMany;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.ClearsCache;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.With;
import dev.fresnel.annotation.Writable;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Viewer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Cached fields. Those that read a table with SQL of their own show when they were last run. */
@Schema
interface Kitchen {
  String TABLES =
      """
      CREATE TABLE dish (dish_id INT PRIMARY KEY, name VARCHAR(20) NOT NULL);
      CREATE TABLE review (review_id INT PRIMARY KEY, dish_id INT NOT NULL, stars INT NOT NULL);
      CREATE TABLE note (note_id INT PRIMARY KEY, dish_id INT NOT NULL, owner_id VARCHAR(9) NOT NULL);
      CREATE TABLE spice (spice_id INT PRIMARY KEY);
      CREATE TABLE seasoning (dish_id INT NOT NULL, spice_id INT NOT NULL);
      INSERT INTO dish VALUES (1, 'Soup'), (2, 'Pie');
      INSERT INTO review VALUES (1, 1, 3), (2, 2, 4);
      INSERT INTO note VALUES (1, 1, 'ann'), (2, 1, 'bo');
      INSERT INTO spice VALUES (1);
      """;

  record Tenant(String name) {}

  /** Does not show itself in logs. */
  @Scalar
  record Voucher(String code) {
    @Override
    public String toString() {
      return "***";
    }
  }

  @Input
  record Order(int plates, @Nullable String wish) {}

  @GraphQLType
  record Tally(int stars, List<Dish> dishes) {}

  @GraphQLType
  @Table
  @Crud
  record Dish(@Id int dishId, String name) {
    interface Relations {
      @HasMany
      @Cached(seconds = 600)
      @Writable(Writable.Operation.CREATE)
      @SearchBy
      List<Review> reviews();

      @Count("reviews")
      @Cached(seconds = 600)
      int reviewCount();

      @HasMany
      @Cached(seconds = 600)
      List<Note> notes();

      @Count("notes")
      @Cached(seconds = 600)
      int noteCount();

      @BelongsToMany(table = "seasoning", from = "dish_id", to = "spice_id")
      @Writable(Writable.Operation.CONNECT)
      @Cached(seconds = 600)
      List<Spice> spices();
    }

    @Field
    @Cached(seconds = 600, clearedBy = Review.class)
    static int stars(@With int dishId, Handle handle) {
      return handle
          .select("SELECT stars FROM review WHERE review_id = ?", dishId)
          .mapTo(int.class)
          .one();
    }

    @Field
    @Cached(seconds = 600)
    static String shout(@With String name) {
      return name + "!";
    }

    @Field
    @Cached(seconds = 600)
    static int notesSeen(@With List<Note> notes) {
      return notes.stream().mapToInt(Note::noteId).sum();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Review(@Id int reviewId, int dishId, int stars) {}

  @GraphQLType
  @Table
  record Note(@Id int noteId, int dishId, @Owner(except = "CHEF") String ownerId) {}

  @GraphQLType
  @Table
  record Spice(@Id int spiceId) {}

  final class Chefs {
    static boolean allows(Viewer viewer) {
      return "yes".equals(viewer.attribute("hat"));
    }
  }

  /** Each answer ends in the number of the run that made it. */
  final class Counter {
    private final AtomicInteger runs = new AtomicInteger();

    @Query
    @Cached(seconds = 1)
    int brief() {
      return runs.incrementAndGet();
    }

    @Query
    @Cached(seconds = 600)
    String serve(@Nullable Order order, Locale locale) {
      return (order == null ? "" : order.plates() + order.wish()) + "#" + runs.incrementAndGet();
    }

    @Query
    @Cached(seconds = 600)
    String redeem(Voucher voucher) {
      return voucher.code();
    }

    @Query
    @Cached(seconds = 600)
    String echo(Json value) {
      return value.toString();
    }

    @Query
    @Cached(seconds = 600)
    String mine(Viewer viewer) {
      return viewer.id() + "#" + runs.incrementAndGet();
    }

    @Query
    @Cached(seconds = 600)
    String tenant(@Context Tenant tenant) {
      return tenant.name() + "#" + runs.incrementAndGet();
    }

    @Query
    @Cached(seconds = 600)
    @Guard
    @Policy(Chefs.class)
    @Nullable Integer recipe() {
      return runs.incrementAndGet();
    }

    @Query
    @Cached(seconds = 600)
    @Nullable Integer flaky() {
      return switch (runs.incrementAndGet()) {
        case 1 -> throw new ClientException(ErrorCode.CONFLICT, "Not yet");
        case 2 -> null;
        default -> 0;
      };
    }

    @Query
    @Cached(seconds = 600)
    CompletableFuture<Tally> tally() {
      return CompletableFuture.completedFuture(
          new Tally(runs.incrementAndGet(), List.of(new Dish(1, "Soup"))));
    }

    @Query
    @Cached(seconds = 600)
    static List<Note> everyNote() {
      return List.of(new Note(1, 1, "ann"), new Note(2, 1, "bo"));
    }

    @Query
    static Dish preview(int dishId, String name) {
      return new Dish(dishId, name);
    }

    @Mutation
    @ClearsCache(Review.class)
    static @Nullable Integer rate(int stars, Handle handle) {
      int changed = handle.execute("UPDATE review SET stars = ?", stars);
      if (stars > 5) {
        throw new ClientException(ErrorCode.BAD_USER_INPUT, "Too many stars");
      }
      return changed;
    }
  }
}
