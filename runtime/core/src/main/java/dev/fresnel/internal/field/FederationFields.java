package dev.fresnel.internal.field;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.input.ArgumentValidation;
import dev.fresnel.internal.input.InputType;
import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.Scalars;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The fields of an Apollo Federation subgraph. */
public final class FederationFields {
  private FederationFields() {}

  /**
   * {@code _entities}: one statement for each table.
   *
   * @param foreign how the entities that have no table are built from their representations
   */
  public static FieldBinding entities(Map<String, InputType<?>> foreign) {
    return new FieldBinding(
        (call, parents) ->
            () -> {
              List<@Nullable Object> entities = new ArrayList<>();
              for (Object representation :
                  (List<?>) Objects.requireNonNull(call.arguments().get("representations"))) {
                try {
                  entities.add(read(call, ((Json) representation).value(), foreign));
                } catch (ClientException e) {
                  entities.add(FieldFailure.of(e));
                }
              }
              List<@Nullable Object> stored = new ArrayList<>();
              entities.forEach(
                  each -> stored.add(each instanceof RowsByKeyLoader.Wanted ? each : null));
              List<@Nullable Object> found = RowsByKeyLoader.rows(call, stored);
              for (int i = 0; i < entities.size(); i++) {
                entities.set(i, stored.get(i) == null ? entities.get(i) : found.get(i));
              }
              return List.of(entities);
            });
  }

  /**
   * {@code _service}, which shows the schema whether or not introspection is on: a gateway needs
   * it.
   */
  public static FieldBinding service() {
    return FieldBindings.namespace();
  }

  public static FieldBinding sdl(Supplier<String> sdl) {
    return new FieldBinding((call, parents) -> Resolver.constant(parents, sdl.get()))
        .leaf(Scalars.STRING);
  }

  private static Object read(
      FieldCall call, @Nullable Object representation, Map<String, InputType<?>> foreign) {
    Map<?, ?> fields = representation instanceof Map<?, ?> object ? object : Map.of();
    String name = String.valueOf(fields.get("__typename"));
    ObjectType<?> type =
        Objects.requireNonNull(call.engine().wiring().abstractType("_Entity"))
                .members()
                .contains(name)
            ? call.engine().wiring().type(name)
            : null;
    if (type instanceof TableType<?> table) {
      List<Object> key = new ArrayList<>();
      for (TableColumn<?, ?> column : table.key()) {
        column.requireReadable(call);
        Object value = fields.get(column.exposure().field());
        if (value == null) {
          throw ClientErrors.badInput(
              "The representation of a {0} lacks its {1}", name, column.exposure().field());
        }
        key.add(column.type().parse(value instanceof Number ? value.toString() : value));
      }
      return new RowsByKeyLoader.Wanted(table, Objects.requireNonNull(RowKeys.of(key)));
    }
    InputType<?> builder = foreign.get(name);
    if (type == null || builder == null) {
      throw ClientErrors.badInput(
          "{0} is not an entity that this subgraph resolves", ClientErrors.quote(name));
    }
    ArgumentValidation reading = new ArgumentValidation(call, false);
    Object built = builder.read(fields, reading.root());
    reading.finish();
    return type.wrap(Objects.requireNonNull(built));
  }
}
