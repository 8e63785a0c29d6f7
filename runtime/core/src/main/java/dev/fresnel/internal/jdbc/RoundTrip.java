package dev.fresnel.internal.jdbc;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.sql.BoundValue;
import dev.fresnel.internal.sql.RenderedSql;
import dev.fresnel.internal.value.StorageType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects statements that the driver sends to the database in one message. */
final class RoundTrip {
  /** The line break comes first, so that a comment at the end of a statement hides nothing. */
  private static final String SEPARATOR = "\n;\n";

  /**
   * The driver writes all statements before it reads any result. If those after the first did not
   * fit in the socket's buffers, the driver and the server would wait for each other for ever.
   */
  private static final int MAX_BYTES_AFTER_FIRST = 48_000;

  private static final int BYTES_FOR_A_SHORT_VALUE = 40;
  private static final int BYTES_FOR_AN_INTEGER = 12;

  private final Dialect dialect;
  private final List<RenderedSql> statements = new ArrayList<>();
  private int parameters;
  private long bytesAfterFirst;

  RoundTrip(Dialect dialect, RenderedSql first) {
    this.dialect = dialect;
    statements.add(first);
    parameters = first.parameters().size();
  }

  /** Adds a statement and returns true, or returns false if it needs a round trip of its own. */
  boolean offer(RenderedSql next) {
    if (!dialect.sendsStatementsTogether()
        || parameters + next.parameters().size() > dialect.maxParameters()) {
      return false;
    }
    long bytes = bytesAfterFirst + next.text().length();
    for (BoundValue parameter : next.parameters()) {
      bytes += bytesOf(parameter.value());
    }
    if (bytes > MAX_BYTES_AFTER_FIRST) {
      return false;
    }
    statements.add(next);
    parameters += next.parameters().size();
    bytesAfterFirst = bytes;
    return true;
  }

  List<RenderedSql> statements() {
    return statements;
  }

  /** Joins statements into the text and parameters of one {@code PreparedStatement}. */
  static RenderedSql join(List<RenderedSql> parts) {
    List<String> texts = new ArrayList<>(parts.size());
    List<BoundValue> values = new ArrayList<>();
    for (RenderedSql part : parts) {
      texts.add(part.text());
      values.addAll(part.parameters());
    }
    return new RenderedSql(String.join(SEPARATOR, texts), values);
  }

  /** An upper estimate: a character takes at most three bytes in UTF-8. */
  private static long bytesOf(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return BYTES_FOR_AN_INTEGER;
    }
    if (value instanceof Collection<?> items) {
      long bytes = BYTES_FOR_A_SHORT_VALUE;
      for (Object item : items) {
        bytes += bytesOf(item);
      }
      return bytes;
    }
    return BYTES_FOR_A_SHORT_VALUE + 3L * StorageType.length(value);
  }
}
