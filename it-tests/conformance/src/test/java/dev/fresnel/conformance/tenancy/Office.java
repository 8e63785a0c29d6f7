package dev.fresnel.conformance.tenancy;

import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Mutation;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Table;
import dev.fresnel.runtime.TenantId;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** One table that every tenant has. */
@Schema(include = Office.class)
interface Office {
  String TABLE = "CREATE TABLE memo (memo_id INT PRIMARY KEY, body VARCHAR(40) NOT NULL);\n";

  @GraphQLType
  @Table
  @SearchBy
  @Crud
  record Memo(@Id int memoId, String body) {}

  @GraphQLType
  record Bell(int rings) {
    @Field
    static String heardBy(Handle handle) {
      return Fields.first(handle);
    }
  }

  /** Code that a test runs inside a resolver. */
  interface Delegate {
    String answer(Handle handle);
  }

  interface Events {
    @Subscription
    Bell rang();
  }

  final class Fields {
    private Fields() {}

    @Query
    @Cached(seconds = 600, clearedBy = Memo.class)
    static String first(Handle handle) {
      return handle.select("SELECT MIN(body) FROM memo").mapTo(String.class).one();
    }

    @Query
    static String tenant(@Context TenantId tenant) {
      return tenant.value();
    }

    @Query
    static @Nullable String broken(Handle handle) {
      return handle.select("SELECT nothing FROM memo").mapTo(String.class).one();
    }

    @Query
    static String delegated(Handle handle, @Context Delegate delegate) {
      return delegate.answer(handle);
    }

    @Mutation
    @Broadcast("rang")
    static Bell ring(int rings) {
      return new Bell(rings);
    }
  }
}
