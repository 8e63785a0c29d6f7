package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;

/** The type that a field belongs to. */
public sealed interface Home {
  String name();

  /** One of the user's object types. */
  record OfType(ClassName type, String name) implements Home {}

  /**
   * An operation's root, or a namespace in it.
   *
   * @param operation {@code Query}, {@code Mutation} or {@code Subscription}
   * @param namespace empty for the root itself
   */
  record OfRoot(String operation, String namespace) implements Home {
    @Override
    public String name() {
      return namespace.isEmpty() ? operation : Names.capitalized(namespace) + operation;
    }
  }
}
