package dev.fresnel.internal.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;

/** Reads the current row of a result. */
@FunctionalInterface
public interface RowReader {
  void read(ResultSet row) throws SQLException;
}
