package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.Kind;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one list for each parent of a batch. Results are in the order of the parents. */
public interface Lists {

  List<List<Row>> rows(Function<TableType<?>, Needs> needs, Window window);

  /** Reads an aggregate of each list, as a stored value of the given type. */
  List<@Nullable Object> summaries(SqlAggregate summary, Kind kind);

  /** Returns the sort to which cursors into a parent's list are bound. */
  Cursors.Subject subject(int parent);

  /** Reads the one list of a root field. */
  static Lists root(Environment environment, Listing<?> listing) {
    return new RootList(environment, listing, true);
  }

  /** Like {@link #root}, for when at most one row matches or the order does not matter. */
  static Lists unordered(Environment environment, Listing<?> listing) {
    return new RootList(environment, listing, false);
  }

  static Lists related(
      Environment environment,
      Listing<?> listing,
      TableRelation<?, ?> relation,
      List<Row> parents) {
    return new RelatedLists(environment, listing, relation, parents);
  }

  /** Reads lists that each have their own typed query, which the user's code has returned. */
  static Lists separate(Environment environment, List<Listing<?>> listings) {
    return listings.size() == 1
        ? root(environment, listings.get(0))
        : new SeparateLists(environment, listings);
  }

  /** Pages through lists that the user's code has built. */
  static Lists inMemory(List<List<Row>> lists) {
    return new MemoryLists(lists);
  }
}
