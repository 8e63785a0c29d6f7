package dev.fresnel.processor.schema;

import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Federated;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.sdl.Printer;
import dev.fresnel.processor.source.Site;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What makes a schema an Apollo Federation 2 subgraph. Its SDL defines all that it uses, so any
 * tool can read it.
 */
record Subgraph(Draft draft) {
  static final String LINK =
      " @link(url: \"https://specs.apollo.dev/federation/v2.3\", import: [\"@key\", \"@shareable\", \"@inaccessible\", \"@tag\", \"@external\", \"@requires\", \"@provides\", \"@override\", \"FieldSet\"])";

  private static final String INACCESSIBLE = " @inaccessible";
  private static final String ANYWHERE =
      "FIELD_DEFINITION | OBJECT | INTERFACE | UNION | ARGUMENT_DEFINITION | SCALAR | ENUM | ENUM_VALUE | INPUT_OBJECT | INPUT_FIELD_DEFINITION";

  static final List<String> DIRECTIVES =
      List.of(
          "@external on OBJECT | FIELD_DEFINITION",
          "@inaccessible on " + ANYWHERE,
          "@key(fields: FieldSet!, resolvable: Boolean = true) repeatable on OBJECT | INTERFACE",
          "@link(url: String, as: String, for: link__Purpose, import: [link__Import]) repeatable on SCHEMA",
          // Apollo's composition does not know it, and drops it once it is defined.
          "@oneOf on INPUT_OBJECT",
          "@override(from: String!) on FIELD_DEFINITION",
          "@provides(fields: FieldSet!) on FIELD_DEFINITION",
          "@requires(fields: FieldSet!) on FIELD_DEFINITION",
          "@shareable repeatable on OBJECT | FIELD_DEFINITION",
          "@tag(name: String!) repeatable on " + ANYWHERE);

  private boolean isOn() {
    return draft.options.federation();
  }

  /** Directives as SDL, each after a space; nothing, if the schema is no subgraph. */
  String spelled(List<Federated> directives) {
    return !isOn()
        ? ""
        : directives.stream()
            .map(
                each ->
                    " @"
                        + each.directive()
                        + (each.argument().isEmpty()
                            ? ""
                            : "(" + each.argument() + ": " + Printer.quote(each.value()) + ")"))
            .collect(Collectors.joining());
  }

  /** A field that the supergraph leaves out must not be tested or sorted by there either. */
  String of(Offers.Offered offered) {
    return isOn() && offered.facet().exposure().inaccessible() ? INACCESSIBLE : "";
  }

  /** Nor written. */
  String of(WritePlan.Entry entry) {
    return isOn() && entry.inaccessible().isPresent() ? INACCESSIBLE : "";
  }

  /** Composition refuses an input that loses a required field, or all of its fields. */
  void checkInput(String name, List<WritePlan.Entry> entries, Site site) {
    if (!isOn()) {
      return;
    }
    for (WritePlan.Entry entry : entries) {
      if (entry.required()) {
        entry
            .inaccessible()
            .ifPresent(
                at -> draft.report.add(at, Message.REQUIRED_INACCESSIBLE, entry.name(), name));
      }
    }
    if (!entries.isEmpty() && entries.stream().allMatch(each -> each.inaccessible().isPresent())) {
      draft.report.add(
          site,
          Message.EMPTY_TYPE,
          "In the supergraph, " + name,
          "Remove one @Federation.Inaccessible, or take this write out of @Crud or @Writable.");
    }
  }

  /** A type's own directives, after its key. */
  String of(TypeModel type) {
    String key =
        isOn() && type instanceof TypeModel.OfObject object
            ? object
                .entity()
                .map(
                    entity ->
                        " @key(fields: "
                            + Printer.quote(String.join(" ", entity.key()))
                            + (isResolvable(object) ? "" : ", resolvable: false")
                            + ")")
                .orElse("")
            : "";
    return key + spelled(type.heading().federation());
  }

  /** Other subgraphs will have types of paging too. */
  Definition shared(Definition type) {
    return isOn() ? type.with("@shareable") : type;
  }

  /** Adds the subgraph's own types and fields, and gives the entities that it resolves. */
  List<TypeModel.OfObject> define(List<TypeModel> types, Roots roots) {
    if (!isOn()) {
      return List.of();
    }
    List<TypeModel.OfObject> entities =
        TypeModel.objects(types)
            .filter(Subgraph::isResolvable)
            .sorted(Comparator.comparing(each -> each.heading().name()))
            .toList();
    Stream.of("FieldSet", "link__Import", "_Any")
        .forEach(
            name -> {
              draft.leaves.scalars().put(name, Builtin.JSON);
              add(Definition.of(Definition.Kind.SCALAR, name, "", List.of()));
            });
    add(
        Definition.of(
            Definition.Kind.ENUM,
            "link__Purpose",
            "",
            List.of(Entry.of("SECURITY", "", ""), Entry.of("EXECUTION", "", ""))));
    add(
        Definition.of(
            Definition.Kind.TYPE, "_Service", "", List.of(Entry.of("sdl", "String", ""))));
    roots.add("Query", Entry.of("_service", "_Service!", ""), SchemaModel.OwnField.SERVICE);
    roots.own().put("_Service.sdl", SchemaModel.OwnField.SDL);
    if (!entities.isEmpty()) {
      add(
          new Definition(
              Definition.Kind.UNION,
              "_Entity",
              "",
              entities.stream().map(each -> each.heading().name()).toList(),
              List.of(),
              ""));
      roots.add(
          "Query",
          Entry.of("_entities", "[_Entity]!", "")
              .withArguments(List.of(Entry.of("representations", "[_Any!]!", ""))),
          SchemaModel.OwnField.ENTITIES);
    }
    return entities;
  }

  private static boolean isResolvable(TypeModel.OfObject type) {
    return type.entity()
        .filter(entity -> type.storage().isPresent() || entity.representation().isPresent())
        .isPresent();
  }

  private void add(Definition definition) {
    draft.definitions.generate(definition.name(), "federation", draft.site, () -> definition);
  }
}
