package dev.fresnel.internal.input;

import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.runtime.Omittable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java values of some arguments or input fields, by GraphQL name. */
public final class InputValues {
  private final Map<String, @Nullable Object> values = new HashMap<>();
  private final Map<?, ?> coerced;
  private final RequestEnvironment environment;
  private Set<String> invalid = Set.of();

  private InputValues(Map<?, ?> coerced, RequestEnvironment environment) {
    this.coerced = coerced;
    this.environment = environment;
  }

  public static InputValues read(List<InputField> fields, Map<?, ?> coerced, InputPath place) {
    InputValues read = new InputValues(coerced, place.environment());
    for (InputField field : fields) {
      int before = place.violationCount();
      if (coerced.containsKey(field.name())) {
        read.values.put(
            field.name(), field.read(coerced.get(field.name()), place.at(field.name())));
      } else if (!field.omittable() && !place.reading().partial()) {
        field.missing(place.at(field.name()));
      }
      if (place.violationCount() > before) {
        read.invalid =
            Stream.concat(read.invalid.stream(), Stream.of(field.name()))
                .collect(Collectors.toSet());
      }
    }
    if (!fields.isEmpty()) {
      place.reading().remember(coerced, read);
    }
    return read;
  }

  /** The value, as the type that generated code has declared for it; null if it was left out. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> @Nullable V get(String name) {
    return (V) values.get(name);
  }

  public <V> Omittable<V> omittable(String name) {
    return coerced.containsKey(name) ? Omittable.of(this.<V>get(name)) : Omittable.omitted();
  }

  /** A component that the user's code fills instead of the client. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <V> @Nullable V filled(String name, ServerValueProvider source) {
    try {
      V value = (V) source.value(environment);
      values.put(name, value);
      return value;
    } catch (Exception e) {
      throw new InputTypes.Unfilled(e);
    }
  }

  public boolean isValid(String name) {
    return !invalid.contains(name);
  }

  /** Takes a value from the record that was built, whose constructor may have changed it. */
  void replace(String name, @Nullable Object value) {
    values.put(
        name,
        value instanceof Optional<?> optional
            ? optional.orElse(null)
            : value instanceof Omittable<?> omittable ? omittable.value() : value);
  }
}
