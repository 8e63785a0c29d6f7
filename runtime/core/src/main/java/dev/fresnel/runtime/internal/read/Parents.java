package dev.fresnel.runtime.internal.read;

import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.select.Joined;
import dev.fresnel.runtime.internal.select.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * The parents of a read: where its statement starts, and which group each row that it finds is in.
 */
public interface Parents {

  /** The one parent of a root field. */
  Parents ROOT =
      new Parents() {
        @Override
        public int groups() {
          return 1;
        }

        @Override
        public List<Joined> starts(Statement statement, Listing<?> listing) {
          List<Joined> starts = new ArrayList<>(1);
          for (Table<?> table : listing.entity().tables(statement.environment())) {
            starts.add(Joined.of(statement.branch(), table, listing.trashed(), List.of()));
          }
          return starts;
        }

        @Override
        public int group(Table<?> table, Object anchor) {
          return 0;
        }
      };

  /** How many lists the read gives. Parents with the same key share one. */
  int groups();

  /** The queries whose rows, together, are those of all groups. */
  List<Joined> starts(Statement statement, Listing<?> listing);

  /** The group of a row with this anchor, as {@link Keys} makes it; negative for none. */
  int group(Table<?> table, Object anchor);
}
