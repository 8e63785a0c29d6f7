package dev.fresnel.internal.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A GraphQL object type. It is set up while its generated class is initialised, and does not change
 * afterwards.
 */
public class ObjectType<T> {
  /** The type of the objects that the runtime creates itself: roots, namespaces and pages. */
  public static final ObjectType<Object> SYNTHETIC = new ObjectType<>("");

  private final String name;
  private final List<RoleGuard> guards = new ArrayList<>();

  public ObjectType(String name) {
    this.name = name;
  }

  public ObjectType<T> guard(RoleGuard guard) {
    guards.add(guard);
    return this;
  }

  public final String name() {
    return name;
  }

  public final List<RoleGuard> guards() {
    return guards;
  }

  /** Wraps an instance of {@code T} that the user's code has created. */
  public Row wrap(Object instance) {
    return new Row(this, Row.NO_VALUES, instance);
  }

  @Override
  public final String toString() {
    return name;
  }
}
