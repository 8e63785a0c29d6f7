package dev.fresnel.conformance.fronts;

import dev.fresnel.annotation.BelongsTo;
import dev.fresnel.annotation.Count;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.HasMany;
import dev.fresnel.annotation.Id;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.annotation.With;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Viewer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stored rows and the user's code, which fails for the tree of height zero. */
@Schema
public interface Orchard {
  @Interface
  sealed interface Named permits Tree, Fruit {
    String name();
  }

  @Union
  sealed interface Find permits Tree, Fruit {}

  @GraphQLType
  @Table
  @SearchBy
  @SortBy
  record Tree(@Id int treeId, String name, int height) implements Named, Find {
    interface Relations {
      @HasMany
      List<Fruit> fruits();

      @HasMany
      @Paginate(value = Paginate.Style.CURSOR, defaultSize = 1)
      List<Fruit> harvest();

      @Count("fruits")
      int fruitCount();
    }

    @Field
    static int required(@With int height) {
      if (height == 0) {
        throw new ClientException("TOO_SMALL", "Not grown yet");
      }
      return height;
    }

    @Field
    static @Nullable Integer optional(@With int height) {
      return required(height);
    }

    @Field
    static int times(@With int height, @Default("2") int factor) {
      return height * factor;
    }
  }

  @GraphQLType
  @Table
  @Paginate
  record Fruit(@Id int fruitId, String name, @Nullable Integer treeId) implements Named, Find {
    interface Relations {
      @BelongsTo
      @Nullable Tree tree();
    }
  }

  final class Queries {
    private Queries() {}

    @Query
    static List<@Nullable Tree> row() {
      return Arrays.asList(new Tree(1, "Apple", 3), null, new Tree(2, "Fig", 0));
    }

    @Query
    static List<Find> finds() {
      return List.of(
          new Tree(1, "Apple", 3),
          new Fruit(1, "Gala", 1),
          new Tree(2, "Fig", 0),
          new Fruit(3, "Mission", 2));
    }

    @Query
    static @Nullable List<String> holes() {
      return Arrays.asList("a", null);
    }

    @Query
    static @Nullable Tree nameless() {
      return new Tree(9, null, 1);
    }

    @Query
    static @Nullable Double infinite() {
      return Double.POSITIVE_INFINITY;
    }

    @Query
    @SuppressWarnings("DoNotCallSuggester") // Its resolver calls it.
    static @Nullable String broken() {
      throw new IllegalStateException("the password is hunter2");
    }

    @Query
    static @Nullable String me(Viewer viewer) {
      return viewer.id();
    }
  }
}
