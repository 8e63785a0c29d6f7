package dev.fresnel.runtime.internal.input;

import dev.fresnel.runtime.internal.error.ViolationList;
import dev.fresnel.runtime.internal.model.Environment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reading of one field's arguments: what is wrong so far, and what must still be looked up. */
public final class Reading {
  private final Environment environment;
  private final boolean partial;
  private final ViolationList violations = new ViolationList();
  private final List<Probe> probes = new ArrayList<>(0);
  private @Nullable IdentityHashMap<Object, InputValues> objects;

  /**
   * Starts a reading.
   *
   * @param partial whether what is left out is kept, as in an update, and so cannot be missing
   */
  public Reading(Environment environment, boolean partial) {
    this.environment = environment;
    this.partial = partial;
  }

  public Place root() {
    return new Place(this, null, "");
  }

  public Environment environment() {
    return environment;
  }

  public ViolationList violations() {
    return violations;
  }

  boolean partial() {
    return partial;
  }

  public void ask(Probe probe) {
    probes.add(probe);
  }

  /**
   * Drops the questions of what is unique together with other columns, such as a key to a parent.
   */
  public Reading withoutScopedProbes() {
    probes.removeIf(probe -> probe.columns().size() > 1);
    return this;
  }

  /** Keeps the values of each input object, for a write to find by the coerced object. */
  public Reading remembering() {
    objects = new IdentityHashMap<>();
    return this;
  }

  void remember(Object coerced, InputValues values) {
    if (objects != null) {
      objects.put(coerced, values);
    }
  }

  public @Nullable InputValues valuesOf(Object coerced) {
    return objects == null ? null : objects.get(coerced);
  }

  /** Asks the database what has been put off, and throws all violations as one error. */
  public void finish() {
    if (!probes.isEmpty()) {
      Probe.answer(probes, environment);
      probes.clear();
    }
    violations.raise();
  }
}
