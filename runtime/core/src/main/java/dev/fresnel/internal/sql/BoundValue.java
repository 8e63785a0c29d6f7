package dev.fresnel.internal.sql;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A statement parameter with its value. Two parameters are equal if their values are.
 *
 * @param mayBeRefused whether the database may refuse the value and abort the transaction. A
 *     statement with such a value runs under a savepoint.
 */
public record BoundValue(@Nullable Object value, Binder binder, boolean mayBeRefused)
    implements Sql {

  /** Passes the value to the JDBC driver. */
  @FunctionalInterface
  public interface Binder {
    void bind(PreparedStatement statement, int position) throws SQLException;
  }

  public static BoundValue of(@Nullable Object value, Binder binder) {
    return new BoundValue(value, binder, false);
  }

  public static BoundValue of(long number) {
    return of(number, (statement, position) -> statement.setLong(position, number));
  }

  /** Returns this value, marked as one that the database may refuse. */
  public BoundValue refusable() {
    return new BoundValue(value, binder, true);
  }

  @Override
  public void writeTo(SqlWriter out) {
    out.parameter(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundValue that && Objects.equals(value, that.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }
}
