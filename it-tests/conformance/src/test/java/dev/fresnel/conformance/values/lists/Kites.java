package dev.fresnel.conformance.values.lists;

import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema
interface Kites {
  enum Colour {
    RED,
    BLUE
  }

  @GraphQLType
  @Table
  @SearchBy
  record Kite(@Id int kiteId, @Nullable List<Integer> spans, @Nullable List<Colour> colours) {}
}
