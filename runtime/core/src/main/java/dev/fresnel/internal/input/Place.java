package dev.fresnel.internal.input;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.runtime.Violations;
import org.jspecify.annotations.Nullable;

/** The path of a value in a field's arguments, such as {@code input.tracks.0.name}. */
public record Place(Reading reading, @Nullable Place parent, Object step) implements Violations {

  public Place at(Object next) {
    return new Place(reading, this, next);
  }

  public Environment environment() {
    return reading.environment();
  }

  /** The number of violations found so far in all of the field's arguments. */
  public int violationCount() {
    return reading.violations().count();
  }

  public String path() {
    String above = parent == null ? "" : parent.path();
    return above.isEmpty() ? step.toString() : above + "." + step;
  }

  public void reject(String template, @Nullable Object... arguments) {
    reading.violations().add(path(), template, arguments);
  }

  @Override
  public void add(String field, String template, @Nullable Object... arguments) {
    (field.isEmpty() ? this : at(field)).reject(template, arguments);
  }
}
