package dev.fresnel.processor.model;

import java.util.List;
import java.util.Optional;

/** One of Apollo Federation's directives; the argument is empty if it takes none. */
public record FederationDirective(String directive, String argument, String value) {

  /**
   * What makes an object type an entity.
   *
   * @param key the GraphQL names of its key's fields
   * @param representation how it is built from a representation, if it has no table and can be
   */
  public record EntityKey(List<String> key, Optional<TypeModel.InputModel> representation) {}
}
