package dev.fresnel.internal.field;

import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Binding;
import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.input.InputType;
import dev.fresnel.internal.input.Reading;
import dev.fresnel.internal.model.Keys;
import dev.fresnel.internal.model.ObjectType;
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
public final class Entities {
  private Entities() {}

  /**
   * {@code _entities}: one statement for each table.
   *
   * @param foreign how the entities that have no table are built from their representations
   */
  public static Binding entities(Map<String, InputType<?>> foreign) {
    return new Binding(
        (call, parents) ->
            () -> {
              List<@Nullable Object> entities = new ArrayList<>();
              for (Object representation :
                  (List<?>) Objects.requireNonNull(call.arguments().get("representations"))) {
                try {
                  entities.add(read(call, ((Json) representation).value(), foreign));
                } catch (ClientException e) {
                  entities.add(Failure.of(e));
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
  public static Binding service() {
    return Fields.namespace();
  }

  public static Binding sdl(Supplier<String> sdl) {
    return new Binding((call, parents) -> Resolver.constant(parents, sdl.get()))
        .leaf(Scalars.STRING);
  }

  private static Object read(
      Call call, @Nullable Object representation, Map<String, InputType<?>> foreign) {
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
          throw Faults.badInput(
              "The representation of a {0} lacks its {1}", name, column.exposure().field());
        }
        key.add(column.type().parse(value instanceof Number ? value.toString() : value));
      }
      return new RowsByKeyLoader.Wanted(table, Objects.requireNonNull(Keys.of(key)));
    }
    InputType<?> builder = foreign.get(name);
    if (type == null || builder == null) {
      throw Faults.badInput("{0} is not an entity that this subgraph resolves", Faults.quote(name));
    }
    Reading reading = new Reading(call, false);
    Object built = builder.read(fields, reading.root());
    reading.finish();
    return type.wrap(Objects.requireNonNull(built));
  }
}
