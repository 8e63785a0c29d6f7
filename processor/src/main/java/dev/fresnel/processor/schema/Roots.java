package dev.fresnel.processor.schema;

import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Defines the operations' root types, with their namespaces and Relay's fields. */
final class Roots {
  private final Draft draft;
  private final Map<String, SchemaModel.OwnField> own = new TreeMap<>();
  private final Map<String, List<Entry>> added = new TreeMap<>();

  Roots(Draft draft) {
    this.draft = draft;
  }

  Map<String, SchemaModel.OwnField> own() {
    return own;
  }

  void define(List<FieldModel> fields, boolean node) {
    Map<Home.OfRoot, List<FieldModel>> byHome =
        new TreeMap<>(
            Comparator.comparing(Home.OfRoot::namespace)
                .reversed()
                .thenComparing(Home.OfRoot::operation));
    fields.stream()
        .filter(field -> field.home() instanceof Home.OfRoot)
        .sorted(Comparator.comparing(FieldModel::name))
        .forEach(
            field ->
                byHome
                    .computeIfAbsent((Home.OfRoot) field.home(), unused -> new ArrayList<>())
                    .add(field));
    if (node) {
      relay();
    }
    byHome.forEach(
        (home, inside) -> {
          if (!home.namespace().isEmpty()) {
            draft.definitions.generate(
                home.name(),
                "the namespace " + home.namespace(),
                inside.get(0).site(),
                () ->
                    Definition.of(
                        Definition.Kind.TYPE,
                        home.name(),
                        "",
                        draft.entries.fields(home.name(), inside)));
            add(
                home.operation(),
                Entry.of(home.namespace(), home.name() + "!", ""),
                home.operation().equals("Mutation")
                    ? SchemaModel.OwnField.MUTATION_NAMESPACE
                    : SchemaModel.OwnField.NAMESPACE);
          }
        });
    Stream.of("Query", "Mutation", "Subscription")
        .forEach(
            operation ->
                root(operation, byHome.getOrDefault(new Home.OfRoot(operation, ""), List.of())));
  }

  private void relay() {
    draft.definitions.generate(
        "Node",
        "@Node",
        draft.site,
        () ->
            Definition.of(
                Definition.Kind.INTERFACE,
                "Node",
                "An object with a global id.",
                List.of(Interfaces.GLOBAL_ID)));
    add(
        "Query",
        Entry.of("node", "Node", "Finds an object by its global id.")
            .withArguments(List.of(Entry.of("id", "ID!", ""))),
        SchemaModel.OwnField.NODE);
    add(
        "Query",
        Entry.of("nodes", "[Node]!", "Finds objects by their global ids, in the same order.")
            .withArguments(List.of(Entry.of("ids", "[ID!]!", ""))),
        SchemaModel.OwnField.NODES);
  }

  void add(String operation, Entry entry, SchemaModel.OwnField resolver) {
    added.computeIfAbsent(operation, unused -> new ArrayList<>()).add(entry);
    own.put(operation + "." + entry.name(), resolver);
  }

  private void root(String operation, List<FieldModel> fields) {
    fields.stream()
        .filter(field -> own.containsKey(field.coordinate()))
        .forEach(
            field ->
                draft.report.add(
                    field.site(),
                    Message.DUPLICATE_FIELD,
                    operation,
                    "a field " + field.name(),
                    "Fresnel, for a namespace or @Node"));
    List<Entry> entries =
        Stream.concat(
                draft.entries.fields(operation, fields).stream(),
                added.getOrDefault(operation, List.of()).stream())
            .sorted(Comparator.comparing(Entry::name))
            .toList();
    if (!entries.isEmpty()) {
      draft.definitions.put(Definition.of(Definition.Kind.TYPE, operation, "", entries));
    } else if (operation.equals("Query") && draft.sound && fields.isEmpty()) {
      draft.report.add(
          draft.site,
          Message.EMPTY_TYPE,
          "Query",
          "Add a @Query method, or put @SearchBy, @SortBy or @Paginate on a table type. For those of other packages, write @Schema(include = ...).");
    }
  }
}
