package dev.fresnel.internal.sql;

import java.util.List;

/** A statement as the JDBC driver takes it: its text, and its parameters in order. */
public record RenderedSql(String text, List<BoundValue> parameters) {
  /** Whether the database may refuse one of the values, and with it the rest of the transaction. */
  public boolean mayBeRefused() {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).mayBeRefused()) {
        return true;
      }
    }
    return false;
  }
}
