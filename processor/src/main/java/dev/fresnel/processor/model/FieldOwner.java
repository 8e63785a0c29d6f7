package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;

/** The type that a field belongs to. */
public sealed interface FieldOwner {
  String name();

  /** One of the user's object types. */
  record ObjectOwner(ClassName type, String name) implements FieldOwner {}

  /**
   * An operation's root, or a namespace in it.
   *
   * @param operation {@code Query}, {@code Mutation} or {@code Subscription}
   * @param namespace empty for the root itself
   */
  record RootOwner(String operation, String namespace) implements FieldOwner {
    @Override
    public String name() {
      return namespace.isEmpty() ? operation : NamingRules.capitalized(namespace) + operation;
    }
  }
}
