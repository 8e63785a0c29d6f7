package dev.fresnel.conformance.writes.conditional;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Increment;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Namespace;
import dev.fresnel.annotation.Owner;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.Version;
import dev.fresnel.annotation.With;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.annotation.WritePolicy;
import dev.fresnel.conformance.writes.harness.Stage;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes with conditions, filters and increments, and upserts on unique columns. */
@Schema
interface Pantry {
  @GraphQLType
  @Table
  @Crud
  @SearchBy
  record Jar(
      @Id @ReadOnly int jarId,
      @Trim @Unique String code,
      @Size(max = 8) String status,
      @Min(0) int units,
      @Nullable Long tastes,
      @DatabaseDefault BigDecimal price,
      @Guard("COOK") @Nullable String recipe,
      @WriteGuard("COOK") @Nullable Integer shelfId) {
    interface Relations {
      @BelongsTo
      @Nullable Shelf shelf();
    }
  }

  @GraphQLType
  @Table
  @Crud
  @SearchBy
  @WritePolicy(Locks.class)
  record Shelf(
      @Id @ReadOnly int shelfId,
      @Owner String keeper,
      String name,
      int load,
      @Version int version) {
    interface Relations {
      @HasMany
      @Writable(Writable.Operation.UPDATE)
      List<Jar> jars();
    }
  }

  class Locks {
    static boolean isOpen(@With String name) {
      return !name.equals("locked");
    }
  }

  @Input
  record Delivery(int jarId, @Increment int units) {}

  @Input
  record JarChanges(List<Delivery> update) {}

  @Input
  record Labelling(@Nullable String status, @Nullable Integer shelfId, @Nullable String code) {}

  interface Writes {
    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Jar move(@Eq int jarId, @Eq("status") String from, String status);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Jar take(
        int jarId,
        @Filter(value = "units", is = Filter.Comparison.GREATER_THAN_OR_EQUAL) int needs,
        @Increment int units);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Jar guess(int jarId, @Eq @Nullable String recipe, String status);

    @Mutation
    @Write(Crud.Operation.DELETE)
    @Nullable Jar discard(int jarId, @Eq String status);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Jar add(
        int jarId,
        @Increment @Nullable Integer units,
        @Increment @Nullable Long tastes,
        @Increment @Nullable BigDecimal price);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Shelf deliver(int shelfId, int version, JarChanges jars);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @SearchBy
    @Nullable List<Jar> relabel(Labelling set);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable List<Jar> refill(@Eq String status, @Increment int units, @Nullable Long tastes);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    @SearchBy
    @Nullable List<Shelf> loadShelves(@Increment int load);

    @Mutation
    @Write(Crud.Operation.UPSERT)
    @Nullable Jar stock(@Eq String code, @Nullable String status, @Increment int units);

    @Mutation
    @Write(Crud.Operation.UPSERT)
    @Nullable Shelf putShelf(@Eq String name, int load, @Nullable Integer version);

    @Mutation
    @Write(Crud.Operation.UPDATE)
    Jar mustMark(int jarId, String status);
  }

  @Namespace("cellar")
  interface Cellar {
    @Mutation
    @Write(Crud.Operation.UPDATE)
    @Nullable Jar mark(int jarId, String status);
  }

  static Stage stage() {
    return new Stage(
        PantrySchema::create,
        """
        CREATE TABLE shelf (
          shelf_id SERIAL PRIMARY KEY, keeper VARCHAR(9) NOT NULL, name VARCHAR(9) NOT NULL, "load" INT NOT NULL,
          version INT NOT NULL, UNIQUE (keeper, name));
        CREATE TABLE jar (
          jar_id SERIAL PRIMARY KEY, code VARCHAR(9) NOT NULL UNIQUE, status VARCHAR(9) NOT NULL, units INT NOT NULL,
          tastes BIGINT, price NUMERIC(8, 2) DEFAULT 1 NOT NULL, recipe VARCHAR(9), shelf_id INT);
        """,
        """
        INSERT INTO shelf VALUES (1, 'ann', 'top', 0, 1), (2, 'ann', 'low', 0, 4), (3, 'bob', 'top', 0, 1), (4, 'bob', 'locked', 0, 1);
        INSERT INTO jar VALUES
          (1, 'plum', 'open', 5, NULL, 0.10, 'old', 1), (2, 'fig', 'open', 7, 1, 2, NULL, 1), (3, 'pear', 'shut', 0, 1, 2, NULL, NULL);
        """);
  }
}
