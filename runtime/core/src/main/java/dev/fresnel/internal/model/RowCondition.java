package dev.fresnel.internal.model;

import dev.fresnel.annotation.Filter.Comparison;
import dev.fresnel.runtime.query.Condition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A condition on one row, as a tree of plain values. The {@code select} package turns it into SQL.
 */
public interface RowCondition<T> extends Condition<T> {

  /** Handles each kind of condition. A new kind makes the compiler list the code that needs it. */
  interface Visitor<R> {
    R compared(Compared<?> condition);

    R content(ContentTest<?> condition);

    R identical(Identical<?> condition);

    R keyIn(KeyIn<?> condition);

    R hasWords(HasWords<?> condition);

    R hasRelated(HasRelated<?> condition);

    R linksPair(LinksPair<?> condition);

    R liveLink(LiveLink<?> condition);

    R inScopes(InScopes<?> condition);

    R perTable(PerTable<?> condition);

    R withRowRules(WithRowRules<?> condition);

    R negated(Negated<?> condition);

    R junction(Junction<?> condition);

    R rawSql(RawSql<?> condition);
  }

  <R> R accept(Visitor<R> visitor);

  /** Casts a public condition. Only the runtime creates them, so the cast is safe. */
  static <T> RowCondition<T> of(Condition<T> condition) {
    return (RowCondition<T>) Objects.requireNonNull(condition, "The condition is null");
  }

  static <T> RowCondition<T> always() {
    return new Junction<>(true, List.of());
  }

  static <T> RowCondition<T> never() {
    return new Junction<>(false, List.of());
  }

  static <T> RowCondition<T> allOf(List<? extends RowCondition<?>> parts) {
    return new Junction<>(true, List.copyOf(parts));
  }

  static <T> RowCondition<T> anyOf(List<? extends RowCondition<?>> parts) {
    return new Junction<>(false, List.copyOf(parts));
  }

  @Override
  default RowCondition<T> and(Condition<T> other) {
    return Junction.of(true, this, of(other));
  }

  @Override
  default RowCondition<T> or(Condition<T> other) {
    return Junction.of(false, this, of(other));
  }

  @Override
  default RowCondition<T> not() {
    return new Negated<>(this);
  }

  /** Holds if all of its parts do or, where {@code all} is false, if any does. */
  record Junction<T>(boolean all, List<RowCondition<?>> parts) implements RowCondition<T> {
    /** Keeps the tree flat, so that a long chain of calls does not overflow the stack. */
    static <T> RowCondition<T> of(boolean all, RowCondition<T> left, RowCondition<T> right) {
      List<RowCondition<?>> parts =
          new ArrayList<>(
              left instanceof Junction<T> same && same.all == all ? same.parts : List.of(left));
      parts.add(right);
      return new Junction<>(all, parts);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.junction(this);
    }
  }

  /** A built-in operator, applied to a value of the row and an operand in its stored form. */
  record Compared<T>(RowAttribute<?, ?> subject, Comparison comparison, Object operand)
      implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.compared(this);
    }
  }

  /** A value that equals a stored value exactly, whatever the collation of its column. */
  record Identical<T>(RowAttribute<?, ?> subject, Object stored) implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.identical(this);
    }
  }

  /** Some columns that, taken together, equal one of the keys that {@link RowKeys} makes. */
  record KeyIn<T>(List<? extends TableColumn<?, ?>> columns, Collection<Object> keys)
      implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.keyIn(this);
    }
  }

  /** Text columns that hold all the words of a search text. */
  record HasWords<T>(List<RowAttribute<?, ?>> columns, String text, String language)
      implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.hasWords(this);
    }
  }

  /** A relation that has a row which meets a condition. */
  record HasRelated<T>(RelationConditions<?, ?> relation, RowCondition<?> condition)
      implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.hasRelated(this);
    }
  }

  /**
   * A row of a link table that joins one of some pairs of rows. A pair is one key, made of both.
   */
  record LinksPair<T>(TableRelation<?, ?> relation, TableType<?> target, Collection<Object> pairs)
      implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.linksPair(this);
    }
  }

  /** A row of a link table that is not soft-deleted, and passes the rules of all its records. */
  record LiveLink<T>() implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.liveLink(this);
    }
  }

  /** The user's scopes, which are called when a statement is built. */
  record InScopes<T>(List<TableType.Rule> scopes) implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.inScopes(this);
    }
  }

  /** A separate condition for each table of an interface or union. */
  record PerTable<T>(Map<TableType<?>, RowCondition<?>> conditions) implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.perTable(this);
    }
  }

  /** A condition in which row rules apply, even if they do not apply around it. */
  record WithRowRules<T>(RowCondition<?> condition) implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.withRowRules(this);
    }
  }

  /** The exact complement of a condition, which includes the rows where SQL gives NULL. */
  record Negated<T>(RowCondition<?> condition) implements RowCondition<T> {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.negated(this);
    }
  }
}
