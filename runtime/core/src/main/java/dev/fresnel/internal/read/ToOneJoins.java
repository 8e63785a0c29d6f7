package dev.fresnel.internal.read;

import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.model.JoinedRows;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.SqlExpression;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The to-one relations that one statement reads together with its own rows. */
final class ToOneJoins {
  private final List<ToOneJoin> joins;
  private final List<SelectList> cells = new ArrayList<>();
  private final List<JoinedRows> found = new ArrayList<>();

  private ToOneJoins(List<ToOneJoin> joins, SelectList parentCells) {
    this.joins = joins;
    for (ToOneJoin join : joins) {
      cells.add(parentCells.extendedBy(join.related()));
      found.add(join.found());
    }
  }

  /**
   * Plans the joins, and adds their columns to a select list. Returns null unless all can be made,
   * since only then is a round trip saved. Nothing is joined in a transaction, which would not
   * survive if the database refused a joined table.
   */
  static @Nullable ToOneJoins plan(
      RequestEnvironment environment, RowQuery rows, SelectList cells, Projection wanted) {
    DatabaseSession session = environment.session();
    if (wanted.joins().isEmpty()
        || !session.dialect().sendsStatementsTogether()
        || session.isInTransaction()) {
      return null;
    }
    List<ToOneJoin> joins = new ArrayList<>();
    for (Projection.Join each : wanted.joins()) {
      ToOneJoin join;
      try {
        join = ToOneJoin.plan(environment, rows, each, "j" + joins.size());
      } catch (IllegalStateException missingTableOrColumn) {
        // The relation's own field will report it.
        return null;
      }
      if (join == null) {
        return null;
      }
      joins.add(join);
    }
    return new ToOneJoins(joins, cells);
  }

  SelectQuery addTo(SelectQuery query) {
    SelectQuery joined = query;
    for (ToOneJoin join : joins) {
      joined = joined.join(join.table());
    }
    return joined;
  }

  List<SqlExpression> values() {
    List<SqlExpression> values = new ArrayList<>();
    joins.forEach(join -> values.addAll(join.related().values()));
    return values;
  }

  void read(ResultSet result, Row parent) throws SQLException {
    parent.joined(found);
    for (int i = 0; i < joins.size(); i++) {
      joins.get(i).read(result, parent, cells.get(i));
    }
  }
}
