package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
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
 * @param layers what stands around its resolver, outermost first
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
    List<Federated> federation,
    Site site) {

  /** What stands around a resolver. */
  public sealed interface Layer {}

  /** A policy or middleware; the kind is named as its factory in the runtime. */
  public record Calling(String kind, Invocation call) implements Layer {}

  public record Caching(int seconds, Carrying carrying, List<ClassName> tables) implements Layer {}

  public record Clearing(List<ClassName> tables) implements Layer {}

  public record Broadcasting(Subscribing.Target target) implements Layer {}

  public static Stream<Invocation> calls(List<Layer> layers) {
    return layers.stream()
        .flatMap(
            layer -> layer instanceof Calling calling ? Stream.of(calling.call()) : Stream.empty());
  }

  public String coordinate() {
    return home.name() + "." + name;
  }

  /**
   * What an inherited relation has in common with those that can be read with it. A cursor belongs
   * to one type's field.
   */
  public Optional<String> sharedAs() {
    if (declaredIn.equals(home.name())
        || !layers.isEmpty()
        || !(resolution instanceof Listing listing)
        || !(listing.origin() instanceof Listing.Related related)
        || listing.ownArguments().containsKey("after")) {
      return Optional.empty();
    }
    return related
        .join()
        .map(join -> declaredIn + "." + name + " " + join + (guards.isEmpty() ? "" : " " + guards));
  }

  /** All its calls of the user's code. */
  public Stream<Invocation> calls() {
    return Stream.of(
            resolution.calls(),
            calls(layers),
            arguments.stream().flatMap(argument -> argument.reader().calls()))
        .flatMap(each -> each);
  }

  public FieldModel declaredIn(String other) {
    return new FieldModel(
        home,
        name,
        other,
        docs,
        arguments,
        type,
        resolution,
        guards,
        layers,
        cost,
        presence,
        federation,
        site);
  }
}
