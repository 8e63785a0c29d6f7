package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.Binding;
import dev.fresnel.internal.exec.Levels;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.model.Aggregate;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.StoredType;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Creates the {@link Binding} of each kind of field. */
public final class Fields {
  private Fields() {}

  public static Binding column(TableColumn<?, ?> column) {
    Binding binding =
        new Binding(Resolver.each(row -> row.get(column))).needs(needs -> needs.column(column));
    return column.type().kind() == Kind.ARRAY ? binding : binding.leaf(column.type()).reads(column);
  }

  /** A component or getter of a type that is not stored. */
  @SuppressWarnings("unchecked") // the rows of a type hold its instances
  public static <T> Binding accessor(
      ObjectType<T> type, Function<T, ? extends @Nullable Object> accessor) {
    return method(UserMethod.of((call, parent) -> accessor.apply((T) parent.row().instance())));
  }

  /**
   * A field that the user's method resolves. If it returns scalars or enums, call {@link
   * Binding#leaf} too.
   */
  public static Binding method(UserMethod method) {
    return new Binding(new MethodResolver(method)).needs(method::need);
  }

  /** A generated field over all rows of a type. */
  public static RowQueryBindingBuilder root(StoredType<?> entity) {
    return new RowQueryBindingBuilder(new RowSource.Root(entity));
  }

  /** A generated field over a parent's related rows. */
  public static RowQueryBindingBuilder related(TableRelation<?, ?> relation) {
    return new RowQueryBindingBuilder(new RowSource.OfRelation(relation))
        .orderBy(relation.order().toArray(String[]::new));
  }

  /** A method that returns a typed query. */
  public static RowQueryBindingBuilder select(UserMethod method) {
    return new RowQueryBindingBuilder(new RowSource.Selected(method));
  }

  /** A method that returns a list, to be paged in memory. */
  public static RowQueryBindingBuilder returned(UserMethod method, String type) {
    return new RowQueryBindingBuilder(new RowSource.Returned(method, type));
  }

  /**
   * A field for an aggregate that its type declares. The caller may add filter arguments before
   * building it.
   */
  public static RowQueryBindingBuilder related(Aggregate<?, ?> aggregate) {
    return new RowQueryBindingBuilder(new RowSource.OfRelation(aggregate.relation()))
        .narrow((listing, call) -> listing.and(aggregate.condition()));
  }

  /** The link row through which a row was reached, if it is of this table. */
  public static Binding link(TableType<?> table) {
    return new Binding(
            Resolver.each(
                row -> row.link() != null && row.link().type() == table ? row.link() : null))
        .needs(Needs::link);
  }

  /** A field that only groups others. */
  public static Binding namespace() {
    return new Binding(Resolver.each(parent -> Levels.root()));
  }
}
