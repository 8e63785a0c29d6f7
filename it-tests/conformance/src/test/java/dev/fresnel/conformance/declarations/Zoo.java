package dev.fresnel.conformance.declarations;

import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Name;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.Union;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be declared without a table. */
@Schema
public interface Zoo {
  @Interface
  interface Named {
    /** What it is called. */
    String name();
  }

  @Interface
  sealed interface Animal extends Named permits Otter, Heron {
    int legs();
  }

  @Interface
  interface Swimmer {
    double depth();
  }

  @Union
  sealed interface Sight permits Otter, Pond {}

  /** A playful mammal, "slippery" when wet. */
  @GraphQLType
  record Otter(String name, int legs, double depth) implements Animal, Swimmer, Sight {}

  /** No field returns it by name. */
  @GraphQLType
  record Heron(String name, int legs) implements Animal {}

  /**
   * Still water.
   *
   * @param area in square metres
   */
  @GraphQLType
  @Name("Lake")
  record Pond(@Name("size") int area, @Hidden String valve) implements Sight {
    /**
     * Its area.
     *
     * @deprecated Use size.
     */
    @Deprecated
    @Field
    public int surface() {
      return area;
    }
  }

  enum Diet {
    /** Eats fish. */
    FISH,
    @Name("GREENS")
    PLANTS,
    @Deprecated
    BREAD,
    @Hidden
    SECRET
  }

  @Input
  record Meal(Diet diet, @Default("2") int portions, @Nullable List<Meal> sides) {}

  @Input(oneOf = true)
  record Pick(@Nullable String name, @Nullable Integer legs) {}

  final class Queries {
    private Queries() {}

    @Query
    static List<Animal> animals() {
      return List.of(new Otter("Ollie", 4, 1.5), new Heron("Hana", 2));
    }

    @Query
    static List<Sight> sights() {
      return List.of(new Pond(90, "north"), new Otter("Ollie", 4, 1.5));
    }

    @Query
    static String serve(Meal meal) {
      return meal.toString();
    }

    @Query
    static String pick(Pick by) {
      return by.toString();
    }

    @Query
    static Diet diet(@Default("GREENS") Diet diet) {
      return diet;
    }

    /**
     * Says hello.
     *
     * @param name whom to greet
     */
    @Query
    static String greet(
        @Default("world") @Name("who") String name, @Default("[1, 2]") List<Integer> sizes) {
      return name + sizes;
    }
  }
}
