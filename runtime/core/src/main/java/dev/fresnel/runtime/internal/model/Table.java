package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.codegen.JoinDef;
import dev.fresnel.runtime.codegen.TableDef;
import dev.fresnel.runtime.codegen.TypeDef;
import dev.fresnel.runtime.internal.sql.TableName;
import dev.fresnel.runtime.internal.value.ValueType;
import dev.fresnel.runtime.query.Condition;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Table<T> extends ObjectType<T> implements Entity<T> {
  public interface Rule {
    Condition<?> apply(Environment environment) throws Exception;

    default TableDef.ConditionLambda def() {
      return request -> apply(new Environment.OfRequest(request));
    }
  }

  private final TableDef<T> def;

  public Table(
      String name,
      TableName table,
      Function<Row, T> constructor,
      Function<T, @Nullable Object[]> components) {
    this(
        new TableDef<T>(
            name,
            table.schema(),
            table.name(),
            row -> constructor.apply(new Row(row)),
            components));
  }

  private Table(TableDef<T> def) {
    super(def);
    this.def = def;
  }

  public static Table<Object> link(String schema, String name) {
    return new Table<>(TableDef.linkTable(schema, name));
  }

  @Override
  public TypeDef<T> def() {
    return def;
  }

  @Override
  public Table<T> guard(Guard guard) {
    super.guard(guard);
    return this;
  }

  public Table<T> storedAs(String name) {
    def.storedAs(name);
    return this;
  }

  public Reach<T> reach() {
    return new Reach<>(def);
  }

  public <V> TableColumn<T, V> column(
      String name, String column, ValueType<V> type, Exposure exposure) {
    return new TableColumn<>(def.column(name, column, type, exposure.def()));
  }

  public <R> TableRelation<T, R> relation(
      String name,
      Supplier<Entity<R>> target,
      Function<Table<?>, JoinDef> route,
      Exposure exposure) {
    return new TableRelation<>(
        def.<R>relation(name, () -> target.get().def(), route.apply(this), exposure.def()));
  }

  public <R> TableRelation<T, R> through(
      String name, Supplier<Entity<R>> target, List<String> steps, Exposure exposure) {
    return new TableRelation<>(
        def.<R>through(name, () -> target.get().def(), steps, exposure.def()));
  }

  public <V> Aggregate<T, V> aggregate(
      String name, Summary summary, String relation, ValueType<V> type, Exposure exposure) {
    return new Aggregate<>(def.aggregate(name, summary.def(), relation, type, exposure.def()));
  }
}
