package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.query.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A condition, which becomes SQL about one row of a statement. */
@FunctionalInterface
public interface Where<T> extends Condition<T> {

  Sql render(Statement statement, Alias row);

  /** Conditions are made by the runtime alone. */
  static <T> Where<T> of(Condition<T> condition) {
    return (Where<T>) Objects.requireNonNull(condition, "The condition is null");
  }

  static <T> Where<T> always() {
    return (statement, row) -> Sql.TRUE;
  }

  static <T> Where<T> allOf(List<? extends Where<?>> parts) {
    return new Junction<>(true, List.copyOf(parts));
  }

  static <T> Where<T> anyOf(List<? extends Where<?>> parts) {
    return new Junction<>(false, List.copyOf(parts));
  }

  @Override
  default Where<T> and(Condition<T> other) {
    return Junction.of(true, this, of(other));
  }

  @Override
  default Where<T> or(Condition<T> other) {
    return Junction.of(false, this, of(other));
  }

  @Override
  default Where<T> not() {
    return (statement, row) -> Sql.not(render(statement, row));
  }

  /** All of some conditions, or any. */
  record Junction<T>(boolean all, List<Where<?>> parts) implements Where<T> {
    /** Stays flat, so that a long chain of calls does not become a deep tree. */
    static <T> Where<T> of(boolean all, Where<T> left, Where<T> right) {
      List<Where<?>> parts =
          new ArrayList<>(
              left instanceof Junction<T> same && same.all == all ? same.parts : List.of(left));
      parts.add(right);
      return new Junction<>(all, parts);
    }

    @Override
    public Sql render(Statement statement, Alias row) {
      List<Sql> rendered = new ArrayList<>(parts.size());
      for (Where<?> part : parts) {
        rendered.add(part.render(statement, row));
      }
      return all ? Sql.and(rendered) : Sql.or(rendered);
    }
  }
}
