package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Needs;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.Summary;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableRelation;
import dev.fresnel.runtime.internal.value.Kind;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list for each parent of a batch, not yet read. Results come in the parents' order. */
public interface Lists {

  List<List<Row>> rows(Function<Table<?>, Needs> needs, Window window);

  /** The summary of each list, as a stored value of the kind. */
  List<@Nullable Object> summaries(Summary summary, Kind kind);

  /** What cursors into a parent's list are bound to. */
  Cursors.Subject subject(int parent);

  /** The one list of a root field. */
  static Lists root(Environment environment, Listing<?> listing) {
    return new RootList(environment, listing, true);
  }

  /** The same, where at most one row matches or their order does not matter. */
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

  /** Lists with a query each, as the user's code returned them. */
  static Lists separate(Environment environment, List<Listing<?>> listings) {
    return listings.size() == 1
        ? root(environment, listings.get(0))
        : new SeparateLists(environment, listings);
  }

  /** Lists that the user's code has made. */
  static Lists inMemory(List<List<Row>> lists) {
    return new MemoryLists(lists);
  }
}
