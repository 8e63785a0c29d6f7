package dev.fresnel.runtime.internal.field;

import dev.fresnel.runtime.codegen.FieldDef;
import dev.fresnel.runtime.codegen.RowQueryDef;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.model.Aggregate;
import dev.fresnel.runtime.internal.model.Entity;
import dev.fresnel.runtime.internal.model.ObjectType;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.model.TableRelation;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Fields {
  private Fields() {}

  public static Binding column(TableColumn<?, ?> column) {
    return new Binding(FieldDef.column(column.def()));
  }

  public static <T> Binding accessor(
      ObjectType<T> type, Function<T, ? extends @Nullable Object> accessor) {
    return new Binding(FieldDef.accessor(type, accessor));
  }

  public static Binding method(UserMethod method) {
    return new Binding(FieldDef.method(method.def()));
  }

  public static Binding link(Table<?> table) {
    return new Binding(FieldDef.linkRow(table));
  }

  public static Binding namespace() {
    return new Binding(FieldDef.namespace());
  }

  public static ListField root(Entity<?> entity) {
    return new ListField(RowQueryDef.from(entity.def()));
  }

  public static ListField related(TableRelation<?, ?> relation) {
    return new ListField(RowQueryDef.related(relation.def()));
  }

  public static ListField related(Aggregate<?, ?> aggregate) {
    return new ListField(RowQueryDef.related(aggregate.def()));
  }

  public static ListField select(UserMethod method) {
    return new ListField(RowQueryDef.selectedBy(method.def()));
  }

  public static ListField returned(UserMethod method, String type) {
    return new ListField(RowQueryDef.returnedBy(method.def(), type));
  }
}
