package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.internal.model.Guard;
import java.util.List;
import java.util.stream.Stream;

/** An argument of a field, or a field of an input type. */
public record InputField(String name, InputType<?> type, List<Guard> guards) {

  public static InputField of(String name, InputType<?> type) {
    return new InputField(name, type, List.of());
  }

  public InputField guard(Guard guard) {
    return new InputField(name, type, Stream.concat(guards.stream(), Stream.of(guard)).toList());
  }
}
