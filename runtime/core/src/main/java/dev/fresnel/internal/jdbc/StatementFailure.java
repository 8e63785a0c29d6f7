package dev.fresnel.internal.jdbc;

import java.sql.SQLException;

/** One of Fresnel's statements failed. Clients never see its message, which holds SQL. */
public final class StatementFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  StatementFailure(String doing, SQLException reason) {
    super(reason.getMessage() + " in: " + doing, reason);
  }
}
