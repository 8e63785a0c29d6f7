package dev.fresnel.runtime.internal.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;

/**
 * A client's value that the database may refuse, and with it the rest of the transaction. A
 * statement that has one runs behind a savepoint, which the others are spared.
 */
record Doubtful(Sql.Bind bind) implements Sql.Bind {

  static Sql mark(Sql parameter) {
    return new Sql(parameter.text(), List.of(new Doubtful(parameter.binds().get(0))));
  }

  static boolean isIn(Sql statement) {
    List<Sql.Bind> binds = statement.binds();
    for (int i = 0; i < binds.size(); i++) {
      if (binds.get(i) instanceof Doubtful) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void apply(PreparedStatement statement, int position) throws SQLException {
    bind.apply(statement, position);
  }
}
