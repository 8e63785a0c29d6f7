package dev.fresnel.processor.check;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Presence;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The root fields that annotations on a type ask for: its list, and its look-up by key. */
record RootFields(Workspace workspace, JavaClass type) {
  private static final Home QUERY = new Home.OfRoot("Query", "");

  List<FieldModel> read() {
    Optional<Mark> cause =
        Stream.of(SearchBy.class, SortBy.class, Paginate.class, Crud.class)
            .flatMap(each -> type.peek(each).stream())
            .findFirst();
    if (cause.isEmpty()) {
      if (workspace.hierarchy.isStored(type)) {
        type.take(OrderBy.class).ifPresent(mark -> workspace.paths.checkOrder(type, mark));
      }
      return List.of();
    }
    workspace.hierarchy.requireStored(type, cause.get(), type.site());
    String name = Hierarchy.name(type);
    Ref row = new Ref.Declared(type.name(), name, false);
    Listing all =
        workspace.listings.listing(
            type, new Listing.AllRows(), type, List.of(), Listings.listForm(type));
    FieldModel list =
        field(
            Names.plural(name),
            "Lists the `" + name + "` rows.",
            new Ref.ListOf(row, false),
            all,
            List.of());
    // The types of an interface have one key only when they share a table.
    if (Hierarchy.isAbstract(type) && workspace.hierarchy.tableOwner(type).isEmpty()) {
      return List.of(list);
    }
    List<Argument> key = keyArguments();
    if (key.isEmpty()) {
      return List.of(list);
    }
    List<Listing.Narrowing> equal =
        key.stream()
            .<Listing.Narrowing>map(
                each ->
                    new Listing.Compared(each.name(), each.javaName(), "equal", Optional.empty()))
            .toList();
    Listing one =
        workspace.listings.listing(type, new Listing.AllRows(), type, equal, Listing.Plain.BY_KEY);
    return List.of(
        field(
            Names.lowerCamel(name),
            "Finds one `" + name + "` by its key.",
            row.nullable(true),
            one,
            key),
        list);
  }

  /** None if a part of the key is hidden, since nothing may reach that. */
  private List<Argument> keyArguments() {
    List<StoredColumn> key =
        workspace.columns.key(workspace.hierarchy.concrete(type).get(0)).stream()
            .map(each -> workspace.columns.shared(type, each.name(), "The key", type.site()))
            .toList();
    return key.stream().anyMatch(each -> each.exposure().field().isEmpty())
        ? List.of()
        : key.stream()
            .map(
                each ->
                    new Argument(
                        each.exposure().field().orElseThrow(),
                        each.name(),
                        Docs.NONE,
                        each.type(),
                        each.declared(),
                        new Argument.OfLeaf(each.leaf()),
                        Optional.empty(),
                        List.of(),
                        Presence.EVERYWHERE,
                        each.exposure().site()))
            .toList();
  }

  private FieldModel field(
      String name, String description, Ref returned, Listing listing, List<Argument> arguments) {
    Docs docs = new Docs(description, type.docs().deprecation());
    return new FieldModel(
        QUERY,
        name,
        QUERY.name(),
        docs,
        arguments,
        returned,
        listing,
        workspace.access.typeGuards(type),
        List.of(),
        Optional.empty(),
        Presence.EVERYWHERE,
        List.of(),
        type.site());
  }
}
