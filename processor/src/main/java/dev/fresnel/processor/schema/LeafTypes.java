package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.sdl.Printer;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The scalars and enums that a schema uses. */
final class LeafTypes {
  private final Draft draft;
  private final Map<String, Leaf> scalars = new TreeMap<>();

  LeafTypes(Draft draft) {
    this.draft = draft;
  }

  /** The scalars that GraphQL does not have built in, by name. */
  Map<String, Leaf> scalars() {
    return scalars;
  }

  /** The SDL of a type, whose leaf is now in use. */
  String use(Ref type, Site site) {
    type.findLeaf().ifPresent(leaf -> use(leaf, site));
    return type.sdl();
  }

  String use(Leaf leaf, Site site) {
    String name = leaf.graphQL();
    if (leaf instanceof Builtin builtin && builtin.description().isPresent()) {
      scalars.putIfAbsent(
          name, builtin.primary() == Builtin.LONG ? Builtin.BIG_INTEGER : builtin.primary());
      draft.definitions.generate(
          name,
          "the scalar " + name,
          site,
          () ->
              Definition.of(
                  Definition.Kind.SCALAR, name, builtin.description().orElseThrow(), List.of()));
    } else if (leaf instanceof Leaf.Custom custom) {
      scalars.putIfAbsent(name, custom);
      Definition scalar =
          Definition.of(Definition.Kind.SCALAR, name, custom.docs().text(), List.of());
      Supplier<Definition> definition =
          () ->
              custom.specifiedBy().isEmpty()
                  ? scalar
                  : scalar.with("@specifiedBy(url: " + Printer.quote(custom.specifiedBy()) + ")");
      if (custom.declared()) {
        draft.definitions.declare(name, (ClassName) custom.java(), definition);
      } else {
        draft.workspace.requireAccessible(
            custom.codec().orElseThrow(), draft.contents.root().packageName(), site);
        draft.definitions.generate(
            name, "the codec " + custom.codec().orElseThrow().canonicalName(), site, definition);
      }
    } else if (leaf instanceof Leaf.Enumeration values) {
      draft.definitions.declare(
          name,
          values.java(),
          () ->
              Definition.of(
                  Definition.Kind.ENUM,
                  name,
                  values.docs().text(),
                  values.constants().stream()
                      .flatMap(
                          each ->
                              each
                                  .graphQL()
                                  .map(value -> new Entry(value, each.docs(), List.of(), "", ""))
                                  .stream())
                      .toList()));
    }
    return name;
  }

  /** An enum of Fresnel's own, from names and descriptions in turn. */
  String own(String name, String description, String... values) {
    List<Entry> entries =
        IntStream.range(0, values.length / 2)
            .mapToObj(i -> Entry.of(values[2 * i], "", values[2 * i + 1]))
            .toList();
    return draft.definitions.generate(
        name,
        "its own arguments",
        draft.site,
        () -> Definition.of(Definition.Kind.ENUM, name, description, entries));
  }

  /** The enum of the arguments that are only on or left out. */
  String flag() {
    return own("SearchByFlag", "Turns on what is otherwise left out.", spelled("yes"), "On.");
  }

  /** An enum value of filters and sorts, in the schema's syntax. */
  String spelled(String value) {
    return draft.options.wrapped() ? Names.capitalized(value) : value;
  }
}
