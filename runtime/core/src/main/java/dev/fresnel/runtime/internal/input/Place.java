package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.internal.error.Violations;
import dev.fresnel.runtime.internal.model.Environment;
import org.jspecify.annotations.Nullable;

/** Where a value stands in a field's arguments, such as {@code input.tracks.0.name}. */
public record Place(
    Environment environment, Violations violations, @Nullable Place parent, Object step) {

  public static Place root(Environment environment) {
    return new Place(environment, new Violations(), null, "");
  }

  public Place at(Object next) {
    return new Place(environment, violations, this, next);
  }

  public String path() {
    String above = parent == null ? "" : parent.path();
    return above.isEmpty() ? step.toString() : above + "." + step;
  }

  public void reject(String template, @Nullable Object... arguments) {
    violations.add(path(), template, arguments);
  }
}
