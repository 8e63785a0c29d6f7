package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.Guard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Java values of some arguments or input fields, by GraphQL name. */
public final class InputValues {
  private final Map<String, @Nullable Object> values = new HashMap<>();
  private final Environment environment;

  private InputValues(Environment environment) {
    this.environment = environment;
  }

  public static InputValues read(List<InputField> fields, Map<?, ?> coerced, Place place) {
    InputValues read = new InputValues(place.environment());
    for (InputField field : fields) {
      if (coerced.containsKey(field.name())) {
        Place at = place.at(field.name());
        if (Guard.refusing(field.guards(), place.environment().viewer()) != null) {
          throw Faults.denied(place.environment().viewer(), at.path());
        }
        Object value = coerced.get(field.name());
        read.values.put(field.name(), value == null ? null : field.type().read(value, at));
      }
    }
    return read;
  }

  /** The value, as the type that generated code has declared for it; null if it was left out. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> @Nullable V get(String name) {
    return (V) values.get(name);
  }

  /** Whether the client sent the field, if only as null. */
  public boolean sent(String name) {
    return values.containsKey(name);
  }

  public Environment environment() {
    return environment;
  }
}
