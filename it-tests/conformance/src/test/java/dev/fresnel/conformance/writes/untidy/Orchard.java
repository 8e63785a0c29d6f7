package dev.fresnel.conformance.writes.untidy;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.ReadOnly;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Writable;
import dev.fresnel.annotation.Write;
import dev.fresnel.runtime.Next;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Types whose tables each test defines in its own untidy way. */
@Schema
interface Orchard {
  @GraphQLType
  @Table
  @Crud
  record Tree(@Id @ReadOnly int treeId, String name, @ReadOnly int fruit) {
    interface Relations {
      @HasMany
      @Writable({Writable.Operation.CREATE, Writable.Operation.DELETE})
      List<Apple> apples();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Apple(@Id int appleId, int treeId, @Nullable String colour) {
    interface Relations {
      @BelongsTo
      Tree tree();
    }
  }

  @GraphQLType
  @Table
  @Crud
  record Frost(@Id int field, @Id Instant seen, int depth) {}

  @GraphQLType
  @Table
  @Crud
  record Label(@Id @ReadOnly String code, String text) {}

  @GraphQLType
  @Table
  @Crud
  record Barrel(
      @Id int barrelId,
      @DatabaseDefault int litres,
      @Nullable String wood,
      @DatabaseDefault int hoops) {}

  @GraphQLType
  @Table
  @Crud
  record Ladder(@Id int ladderId, String name, short rungs) {}

  @Input
  record NewBarrel(int barrelId, @Nullable Integer litres, @Nullable String wood, int hoops) {}

  @Middleware(Counting.class)
  @interface Counted {}

  final class Counting {
    static <V> V apply(Next<V> next, @Context AtomicInteger runs) {
      runs.incrementAndGet();
      return next.get();
    }
  }

  interface Work {
    @Mutation
    @Write(Crud.Operation.CREATE)
    @Counted
    Frost noteFrost(int field, Instant seen, int depth);

    @Mutation
    @Write(Crud.Operation.CREATE)
    @Nullable Ladder addLadder(int ladderId, String name, short rungs);

    @Query
    @Cached(seconds = 300)
    List<Ladder> cachedLadders();

    @Mutation
    @Write(Crud.Operation.CREATE)
    @Nullable List<Barrel> addBarrels(List<NewBarrel> barrels);
  }
}
