package dev.fresnel.internal.dialect;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.ViolationList;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why a database refused a statement, in terms that are the same for every database. */
public enum SqlErrorKind {
  DUPLICATE,
  FOREIGN_KEY,
  /** A check constraint, a NOT NULL, a length, a range, or a value for a generated column. */
  VALUE,
  /** A trigger or a stored function has raised an error. */
  RAISED,
  /**
   * A deadlock or a serialization failure. The transaction is rolled back, and a retry may succeed.
   */
  CONTENTION,
  /** A wait for a lock timed out. */
  BUSY,
  /** The database's row security or privileges do not allow the statement. */
  FORBIDDEN;

  /** By SQLSTATE, which PostgreSQL and H2 fill in precisely. */
  static @Nullable SqlErrorKind standard(SQLException e) {
    String state = Objects.requireNonNullElse(e.getSQLState(), "");
    return switch (state) {
      case "23505", "23P01" -> DUPLICATE;
      case "23503", "23506", "23001" -> FOREIGN_KEY;
      case "40001", "40P01", "90131" -> CONTENTION;
      case "55P03", "HYT00" -> BUSY;
      case "42501", "90096" -> FORBIDDEN;
      case "428C9", "90154", "44000" -> VALUE;
      case "P0001", "45000", "90044" -> RAISED;
      default -> state.startsWith("22") || state.startsWith("23") ? VALUE : null;
    };
  }

  /** The client's error, for a write at an input path. */
  public ClientException error(String path) {
    return switch (this) {
      case DUPLICATE -> ClientErrors.conflict("A row with one of these values exists already");
      case FOREIGN_KEY -> ClientErrors.conflict("The change would break a reference between rows");
      case CONTENTION, BUSY ->
          ClientErrors.conflict("Another request is changing the same rows; try again");
      case FORBIDDEN ->
          new ClientException(ErrorCode.FORBIDDEN, "The database does not allow this");
      case VALUE, RAISED -> {
        ViolationList violations = new ViolationList();
        violations.add(
            path,
            this == VALUE
                ? "holds a value that the database does not allow"
                : "is refused by the database");
        yield violations.error();
      }
    };
  }
}
