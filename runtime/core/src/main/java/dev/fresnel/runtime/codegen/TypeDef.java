package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.model.DocumentAttribute;
import dev.fresnel.internal.model.ListAttribute;
import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.StoredType;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.model.TextAttribute;
import dev.fresnel.runtime.query.DocumentColumn;
import dev.fresnel.runtime.query.ListColumn;
import dev.fresnel.runtime.query.Rows;
import dev.fresnel.runtime.query.SqlColumn;
import dev.fresnel.runtime.query.TextColumn;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object type, a {@linkplain TableDef table type} or an {@linkplain InterfaceDef interface of
 * table types}. Generated classes refer to each other's types through this class, and do so lazily
 * wherever the references can form a cycle.
 *
 * <pre>{@code
 * TypeDef<Receipt> TYPE = TypeDef.<Receipt>object("Receipt").guard(GuardDef.of("clerk"));
 * }</pre>
 */
public class TypeDef<T> {
  private final @Nullable ObjectType<T> objectType;
  private final @Nullable StoredType<T> entity;

  TypeDef(@Nullable ObjectType<T> objectType, @Nullable StoredType<T> entity) {
    this.objectType = objectType;
    this.entity = entity;
  }

  /** Creates another view of the same type. */
  protected TypeDef(TypeDef<T> original) {
    this(original.objectType, original.entity);
  }

  /** Declares an object type that has no table. */
  public static <T> TypeDef<T> object(String name) {
    return new TypeDef<>(new ObjectType<>(name), null);
  }

  /** Adds the text operators to a column of a typed model. */
  public static <T> TextColumn<T> textColumn(SqlColumn<T, String> column) {
    return new TextAttribute<>((RowAttribute<T, String>) column);
  }

  /** Adds the list operators to a column of a typed model. */
  public static <T, E> ListColumn<T, E> listColumn(SqlColumn<T, List<E>> column) {
    return new ListAttribute<>(column);
  }

  /** Adds the JSON operators to a column of a typed model. */
  public static <T, V> DocumentColumn<T, V> documentColumn(SqlColumn<T, V> column) {
    return new DocumentAttribute<>(column);
  }

  public TypeDef<T> guard(GuardDef guard) {
    objectType().guard(guard.guard);
    return this;
  }

  /** Returns the type's rows, for its typed model. */
  public final Rows<T> rows() {
    return entity();
  }

  final ObjectType<T> objectType() {
    return Objects.requireNonNull(objectType, "An interface is not an object type");
  }

  final StoredType<T> entity() {
    return Objects.requireNonNull(entity, "The type has no table");
  }

  final TableType<T> table() {
    return (TableType<T>) entity();
  }
}
