package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A named type of the user's. */
public sealed interface TypeModel {
  Heading heading();

  /** The object types among some types. */
  static Stream<OfObject> objects(List<TypeModel> types) {
    return types.stream().filter(OfObject.class::isInstance).map(OfObject.class::cast);
  }

  /** What every type has. */
  record Heading(
      ClassName source, String name, Docs docs, Presence presence, List<Federated> federation) {
    public Site site() {
      return Site.of(source);
    }
  }

  /**
   * An object type, a table, or both.
   *
   * @param exposed whether it is in the schema
   * @param supertypes its interfaces and unions, at any distance
   * @param constructor the components in the order in which the constructor takes them, if it is
   *     stored
   */
  record OfObject(
      Heading heading,
      boolean exposed,
      List<GuardRule> guards,
      List<ClassName> supertypes,
      Optional<Storage> storage,
      List<String> constructor,
      Offer offer,
      boolean node,
      Optional<Federated.Entity> entity)
      implements TypeModel {}

  /**
   * An interface or union.
   *
   * @param members the object types that are known to belong to it, by name
   * @param facets what all of them have in common, if they are all stored
   */
  record OfAbstract(
      Heading heading,
      boolean union,
      List<ClassName> supertypes,
      List<Shared> fields,
      List<ClassName> members,
      boolean stored,
      List<Facet> facets,
      Offer offer,
      boolean node)
      implements TypeModel {}

  /**
   * A field of an interface. Its arguments are those of its implementers.
   *
   * @param type its type, if it is a plain accessor; otherwise that is its implementers' too
   */
  record Shared(String name, Docs docs, Optional<Ref> type, Presence presence, Site site) {}

  /**
   * An input record.
   *
   * @param components the Java names of its fields and filled components, in the constructor's
   *     order
   */
  record OfInput(
      Heading heading,
      boolean oneOf,
      List<Argument> fields,
      List<FilledComponent> filled,
      List<String> components,
      Optional<Invocation> validator)
      implements TypeModel {}

  /** A component of an input record that the user's code fills. */
  record FilledComponent(String name, JavaType declared, Invocation call) {}

  record OfScalar(Heading heading, Leaf.Custom leaf) implements TypeModel {}
}
