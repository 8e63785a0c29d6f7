package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.AbstractTableType;
import dev.fresnel.runtime.query.Relation;
import dev.fresnel.runtime.query.SqlColumn;

/**
 * An interface or union whose types all have tables. Each schema says which types those are.
 *
 * <pre>{@code
 * InterfaceDef<Item> TYPE = InterfaceDef.of("Item");
 * SqlColumn<Item, String> TITLE = TYPE.column("title", ValueDef.STRING);
 * }</pre>
 */
public final class InterfaceDef<T> extends TypeDef<T> {
  private final AbstractTableType<T> tables;

  private InterfaceDef(AbstractTableType<T> tables) {
    super(null, tables);
    this.tables = tables;
  }

  public static <T> InterfaceDef<T> of(String name) {
    return new InterfaceDef<>(new AbstractTableType<>(name));
  }

  /** Returns the column or aggregate that each of the types has under this Java name. */
  public <V> SqlColumn<T, V> column(String name, ValueDef<V> type) {
    return tables.shared(name, type.type);
  }

  /** Returns the relation that each of the types has under this Java name. */
  public <R> Relation<T, R> relation(String name) {
    return tables.relation(name);
  }
}
