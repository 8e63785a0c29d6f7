package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.codegen.CheckDef;
import dev.fresnel.runtime.codegen.InputDef;
import dev.fresnel.runtime.codegen.InputFieldDef;
import dev.fresnel.runtime.codegen.RequestContext;
import dev.fresnel.runtime.internal.model.Environment;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.value.ValueType;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
public final class Inputs {
  private Inputs() {}

  public static <T> InputType<T> value(ValueType<T> type) {
    return InputType.of(InputDef.value(type));
  }

  public static <T> InputType<List<T>> list(InputType<T> element) {
    return InputType.of(InputDef.list(element.definition()));
  }

  public static <T> InputType<Set<T>> set(InputType<T> element) {
    return InputType.of(InputDef.set(element.definition()));
  }

  public static <T> InputType<T> later(Supplier<InputType<T>> type) {
    return InputType.of(InputDef.lazy(type));
  }

  public static <T> InputType<T> object(
      Function<InputValues, T> constructor,
      Function<T, @Nullable Object[]> components,
      InputField... fields) {
    return InputType.of(
        InputDef.<T>object(
            values -> constructor.apply(new InputValues(values)),
            components,
            Arrays.stream(fields).map(InputField::def).toArray(InputFieldDef[]::new)));
  }

  public static InputType.Check<Object> exists(Supplier<Table<?>> table, String component) {
    return CheckDef.exists(table, component)::apply;
  }

  public static InputType.Check<Object> unique(Supplier<Table<?>> table, String component) {
    return CheckDef.unique(table, component)::apply;
  }

  public static String trim(String text, Environment environment) {
    return InputDef.trim(text, (RequestContext) environment);
  }

  public static @Nullable String emptyToNull(String text, Environment environment) {
    return InputDef.emptyToNull(text, (RequestContext) environment);
  }
}
