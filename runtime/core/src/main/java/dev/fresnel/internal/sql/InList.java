package dev.fresnel.internal.sql;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Whether some expressions, taken together, equal one of a list of keys. The dialect decides how
 * the list is sent, for example as one array.
 *
 * @param keys stored values; where there are several expressions, each key is a list of them
 */
public record InList(List<SqlExpression> subject, Collection<Object> keys) implements Sql {
  /** Returns the test, or a constant if the list is empty. */
  public static Sql of(List<SqlExpression> subject, Collection<Object> keys) {
    return keys.isEmpty() ? FALSE : new InList(subject, keys);
  }

  @Override
  public void writeTo(SqlWriter out) {
    out.write(out.syntax().in(this));
  }

  @Override
  public Sql mapChildren(UnaryOperator<Sql> change) {
    return new InList(subject.stream().map(each -> each.map(change)).toList(), keys);
  }

  /** The keys, each as a list with one value for each expression. */
  public List<List<Object>> tuples() {
    return keys.stream()
        .map(key -> key instanceof List<?> parts ? List.<Object>copyOf(parts) : List.of(key))
        .toList();
  }
}
