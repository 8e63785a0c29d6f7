package dev.fresnel.conformance.background;

import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Table;

/** A table that takes minutes to read, and an event whose field may throw an {@link Error}. */
@Schema(include = Mill.class)
interface Mill {
  String TABLES =
      """
      CREATE VIEW sack AS SELECT CAST(MAX(MOD(a.x * b.x, 7)) AS INT) AS sack_id
        FROM SYSTEM_RANGE(1, 100000) a, SYSTEM_RANGE(1, 100000) b;
      """;

  @GraphQLType
  @Table
  @SearchBy
  record Sack(@Id int sackId) {}

  @GraphQLType
  record Turn(int number) {
    @Field
    static int load(@Parent Turn turn) {
      if (turn.number() < 0) {
        throw new OutOfMemoryError("As the test has asked");
      }
      return turn.number();
    }
  }

  interface Events {
    @Subscription
    Turn turned();
  }
}
