package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.internal.error.BrokenData;
import dev.fresnel.runtime.internal.error.Exhausted;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The kinds of {@link InputType}. */
public final class Inputs {
  private Inputs() {}

  public static <T> InputType<T> value(ValueType<T> type) {
    return (coerced, place) -> type.fromStored(type.parse(coerced));
  }

  @SuppressWarnings("NullAway") // whether elements may be null is the schema's to check
  public static <T> InputType<List<T>> list(InputType<T> element) {
    return (coerced, place) -> {
      List<?> items = (List<?>) coerced;
      List<T> values = new ArrayList<>(items.size());
      for (Object item : items) {
        values.add(item == null ? null : element.read(item, place.at(values.size())));
      }
      return Collections.unmodifiableList(values);
    };
  }

  public static <T> InputType<Set<T>> set(InputType<T> element) {
    return list(element)
        .then((items, environment) -> Collections.unmodifiableSet(new LinkedHashSet<>(items)));
  }

  /**
   * An input record that is looked up when it is first read, since input types can hold one
   * another.
   */
  public static <T> InputType<T> later(Supplier<InputType<T>> type) {
    return (coerced, place) -> type.get().read(coerced, place);
  }

  /** An input record. An exception from its constructor is a violation at the record's place. */
  public static <T> InputType<T> object(
      Function<InputValues, T> constructor, InputField... fields) {
    List<InputField> all = List.of(fields);
    return (coerced, place) -> {
      int before = place.violations().count();
      InputValues values = InputValues.read(all, (Map<?, ?>) coerced, place);
      return place.violations().count() > before
          ? null
          : construct(() -> constructor.apply(values), place);
    };
  }

  /** Calls the user's constructor; null if it refuses. */
  public static <T> @Nullable T construct(Supplier<T> constructor, Place place) {
    try {
      return constructor.get();
    } catch (ClientException e) {
      place.violations().add(place.path(), e);
    } catch (BrokenData | Exhausted e) {
      throw e;
    } catch (RuntimeException e) {
      place.reject("{0}", Objects.requireNonNullElse(e.getMessage(), "is not valid"));
    }
    return null;
  }

  public static String trim(String text, Environment environment) {
    return text.strip();
  }

  public static @Nullable String emptyToNull(String text, Environment environment) {
    return text.isEmpty() ? null : text;
  }
}
