package dev.fresnel.testing.pond;

import dev.fresnel.annotation.*;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A small schema to make assertions about. */
@Schema
public interface Pond {
  @GraphQLType
  @Table
  record Duck(@Id int duckId, String name, double weight, @Guard @Nullable String ring) {
    interface Relations {
      @HasMany
      List<Egg> eggs();
    }
  }

  @GraphQLType
  @Table
  record Egg(@Id int eggId, int duckId) {}

  @Query
  List<Duck> ducks();

  @Query
  static boolean free(@Unique(of = Duck.class) String name) {
    return true;
  }
}
