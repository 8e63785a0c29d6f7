package dev.fresnel.internal.model;

import dev.fresnel.annotation.Filter.Comparison;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.ValueType;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.runtime.query.SqlColumn;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A value of a row that can be compared and sorted by: a column, or something computed. */
public abstract class RowAttribute<T, V> implements SqlColumn<T, V> {

  /** Handles each kind of value. A new kind makes the compiler list the code that needs it. */
  public interface Visitor<R> {
    R column(TableColumn<?, ?> value);

    R jsonField(JsonField<?, ?> value);

    R jsonPath(JsonPathValue<?, ?> value);

    R aggregate(RelationAggregate<?, ?> value);

    R computed(ComputedField<?, ?> value);

    R groupValue(GroupValue<?, ?> value);

    R relatedCount(RelatedCount<?> value);

    R relationSortKey(RelationSortKey<?, ?> value);

    R shared(SharedAttribute<?, ?> value);

    R searchRank(SearchRank<?> value);

    R random(RandomOrder<?> value);
  }

  private final StoredType<T> owner;
  private final String name;
  private final ValueType<V> type;

  protected RowAttribute(StoredType<T> owner, String name, ValueType<V> type) {
    this.owner = owner;
    this.name = name;
    this.type = type;
  }

  public abstract <R> R accept(Visitor<R> visitor);

  /** Whether the value is hidden from some clients, in which case a cursor must not reveal it. */
  public abstract boolean secret(RequestEnvironment environment);

  /** Returns the Java name, or for a computed value a description that is unique within the row. */
  public final String name() {
    return name;
  }

  public final ValueType<V> type() {
    return type;
  }

  /** Converts the viewer's id to a stored value. Returns null if no stored value spells that id. */
  public final @Nullable Object idOf(Viewer viewer) {
    String id = viewer.id();
    try {
      Object stored = id == null ? null : type.parse(id);
      // "007" is not the viewer 7, but a UUID is the same in either letter case.
      boolean exact =
          stored != null
              && (type.kind() == StorageType.UUID || type.kind().text(stored).equals(id));
      return exact ? stored : null;
    } catch (ClientException e) {
      return null;
    }
  }

  @Override
  public final StoredType<T> table() {
    return owner;
  }

  @Override
  public final RowCondition<T> equal(V value) {
    return test(Comparison.EQUAL, value);
  }

  @Override
  public final RowCondition<T> notEqual(V value) {
    return test(Comparison.NOT_EQUAL, value);
  }

  @Override
  public final RowCondition<T> in(Collection<? extends V> values) {
    return test(Comparison.IN, values);
  }

  @Override
  public final RowCondition<T> notIn(Collection<? extends V> values) {
    return test(Comparison.NOT_IN, values);
  }

  @Override
  public final RowCondition<T> lessThan(V value) {
    return test(Comparison.LESS_THAN, value);
  }

  @Override
  public final RowCondition<T> lessThanOrEqual(V value) {
    return test(Comparison.LESS_THAN_OR_EQUAL, value);
  }

  @Override
  public final RowCondition<T> greaterThan(V value) {
    return test(Comparison.GREATER_THAN, value);
  }

  @Override
  public final RowCondition<T> greaterThanOrEqual(V value) {
    return test(Comparison.GREATER_THAN_OR_EQUAL, value);
  }

  @Override
  public final RowCondition<T> between(V min, V max) {
    return test(Comparison.BETWEEN, Arrays.asList(min, max));
  }

  @Override
  public final RowCondition<T> notBetween(V min, V max) {
    return test(Comparison.NOT_BETWEEN, Arrays.asList(min, max));
  }

  @Override
  public final RowCondition<T> allBits(V mask) {
    return testBits(Comparison.ALL_BITS, mask);
  }

  @Override
  public final RowCondition<T> anyBits(V mask) {
    return testBits(Comparison.ANY_BITS, mask);
  }

  @Override
  public final RowCondition<T> noBits(V mask) {
    return testBits(Comparison.NO_BITS, mask);
  }

  @Override
  public final RowCondition<T> isNull() {
    return test(Comparison.IS_NULL, true);
  }

  @Override
  public final RowCondition<T> isNotNull() {
    return test(Comparison.IS_NOT_NULL, true);
  }

  @Override
  public final RowCondition<T> isViewer(Viewer viewer) {
    Object id = idOf(viewer);
    return id == null ? RowCondition.never() : new RowCondition.Identical<>(this, id);
  }

  @Override
  public SortClause<T> asc() {
    return new SortClause<>(this, false, null);
  }

  @Override
  public SortClause<T> desc() {
    return new SortClause<>(this, true, null);
  }

  final RowCondition<T> test(Comparison comparison, Object operand) {
    return FilterOperator.of(comparison).applyTo(this, operand);
  }

  private RowCondition<T> testBits(Comparison comparison, V mask) {
    if (type.kind() != StorageType.INT && type.kind() != StorageType.LONG) {
      throw new IllegalArgumentException(
          "A test of bits needs a short, int or long column, which " + name + " is not");
    }
    return test(comparison, mask);
  }
}
