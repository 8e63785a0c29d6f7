package dev.fresnel.internal.read;

import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.StatementScope;
import java.util.ArrayList;
import java.util.List;

/**
 * The parents of a read, in groups that share a list. It creates the queries for their rows, and
 * assigns each row to its group.
 */
public interface ParentGroups {

  /** The one parent of a root field. */
  ParentGroups ROOT =
      new ParentGroups() {
        @Override
        public int groups() {
          return 1;
        }

        @Override
        public List<JoinedTables> queries(StatementScope statement, ListQuery<?> listing) {
          List<JoinedTables> queries = new ArrayList<>(1);
          for (TableType<?> table : listing.entity().tables(statement.environment())) {
            queries.add(JoinedTables.of(statement.branch(), table, listing.trashed(), List.of()));
          }
          return queries;
        }

        @Override
        public int group(TableType<?> table, Object parentKey) {
          return 0;
        }
      };

  /** Returns the number of lists to read. Parents with the same key share one list. */
  int groups();

  /** Creates the queries that together return the rows of all groups. */
  List<JoinedTables> queries(StatementScope statement, ListQuery<?> listing);

  /** Returns the group of a row with this parent key, or a negative number if there is none. */
  int group(TableType<?> table, Object parentKey);
}
