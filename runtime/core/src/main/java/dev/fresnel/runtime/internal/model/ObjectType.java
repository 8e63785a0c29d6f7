package dev.fresnel.runtime.internal.model;

import java.util.ArrayList;
import java.util.List;

/** An object type. Generated code sets one up while its class is initialised, and never after. */
public class ObjectType<T> {
  /** The type of the objects that the runtime makes itself: roots, namespaces and pages. */
  public static final ObjectType<Object> SYNTHETIC = new ObjectType<>("");

  private final String name;
  private final List<Guard> guards = new ArrayList<>();

  public ObjectType(String name) {
    this.name = name;
  }

  public ObjectType<T> guard(Guard guard) {
    guards.add(guard);
    return this;
  }

  public final String name() {
    return name;
  }

  public final List<Guard> guards() {
    return guards;
  }

  /** The row for an instance of {@code T} that the user's code has made. */
  public Row wrap(Object instance) {
    return new Row(this, Row.NO_VALUES, instance);
  }

  @Override
  public final String toString() {
    return name;
  }
}
