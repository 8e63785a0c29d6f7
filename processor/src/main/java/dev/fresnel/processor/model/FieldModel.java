package dev.fresnel.processor.model;

import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A field of an object type or root.
 *
 * @param declaredIn the GraphQL type that declares it: its home, or an interface of that
 * @param type what it returns; for a paged field, the whole list
 * @param layers its policies and middleware, outermost first
 */
public record FieldModel(
    Home home,
    String name,
    String declaredIn,
    Docs docs,
    List<Argument> arguments,
    Ref type,
    Resolution resolution,
    List<GuardRule> guards,
    List<Layer> layers,
    Optional<Integer> cost,
    Presence presence,
    Site site) {

  /** What stands around a resolver. */
  public record Layer(Kind kind, Invocation call) {
    /** Each is named as its factory in the runtime. */
    public enum Kind {
      POLICY,
      POLICY_OR_NULL,
      MIDDLEWARE
    }
  }

  public String coordinate() {
    return home.name() + "." + name;
  }

  /** All its calls of the user's code. */
  public Stream<Invocation> calls() {
    return Stream.of(
            resolution.calls(),
            layers.stream().map(Layer::call),
            arguments.stream().flatMap(argument -> argument.reader().calls()))
        .flatMap(each -> each);
  }

  public FieldModel declaredIn(String other) {
    return new FieldModel(
        home, name, other, docs, arguments, type, resolution, guards, layers, cost, presence, site);
  }
}
