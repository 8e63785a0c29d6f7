package dev.fresnel.internal.sql;

import java.util.ArrayList;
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
    List<List<Object>> tuples = new ArrayList<>(keys.size());
    for (Object key : keys) {
      tuples.add(subject.size() == 1 ? List.of(key) : List.<Object>copyOf((List<?>) key));
    }
    return tuples;
  }
}
