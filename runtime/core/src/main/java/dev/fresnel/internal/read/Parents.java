package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.Joined;
import dev.fresnel.internal.select.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * The parents of a read, in groups that share a list. It creates the queries for their rows, and
 * assigns each row to its group.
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
          for (TableType<?> table : listing.entity().tables(statement.environment())) {
            starts.add(Joined.of(statement.branch(), table, listing.trashed(), List.of()));
          }
          return starts;
        }

        @Override
        public int group(TableType<?> table, Object anchor) {
          return 0;
        }
      };

  /** Returns the number of lists to read. Parents with the same key share one list. */
  int groups();

  /** Creates the queries that together return the rows of all groups. */
  List<Joined> starts(Statement statement, Listing<?> listing);

  /** Returns the group of a row with this parent key, or a negative number if there is none. */
  int group(TableType<?> table, Object anchor);
}
