package dev.fresnel.processor.check;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The root fields that annotations on a type ask for: its list, and its look-up by key. */
record RootFields(Workspace workspace, JavaClass type) {
  private static final FieldOwner QUERY = new FieldOwner.RootOwner("Query", "");

  List<FieldModel> read() {
    Optional<AnnotationInfo> cause =
        Stream.of(SearchBy.class, SortBy.class, Paginate.class, Crud.class)
            .flatMap(each -> type.findAnnotation(each).stream())
            .findFirst();
    if (cause.isEmpty()) {
      if (workspace.hierarchy.isStored(type)) {
        type.consume(OrderBy.class)
            .ifPresent(annotation -> workspace.paths.checkOrder(type, annotation));
      }
      return List.of();
    }
    workspace.hierarchy.requireStored(type, cause.get(), type.location());
    String name = Hierarchy.name(type);
    TypeRef row = new TypeRef.DeclaredRef(type.name(), name, false);
    RowQueryModel all =
        workspace.listings.listing(
            type, new RowQueryModel.AllRows(), type, List.of(), Listings.listForm(type));
    FieldModel list =
        field(
            NamingRules.plural(name),
            "Lists the `" + name + "` rows.",
            new TypeRef.ListRef(row, false),
            all,
            List.of());
    // The types of an interface have one key only when they share a table.
    if (Hierarchy.isAbstract(type) && workspace.hierarchy.tableOwner(type).isEmpty()) {
      return List.of(list);
    }
    List<ArgumentModel> key = keyArguments();
    if (key.isEmpty()) {
      return List.of(list);
    }
    List<RowQueryModel.RowFilter> equal =
        key.stream()
            .<RowQueryModel.RowFilter>map(
                each ->
                    new RowQueryModel.ComparisonFilter(
                        each.name(), each.javaName(), "equal", Optional.empty()))
            .toList();
    RowQueryModel one =
        workspace.listings.listing(
            type, new RowQueryModel.AllRows(), type, equal, RowQueryModel.Unpaged.BY_KEY);
    return List.of(
        field(
            NamingRules.lowerCamel(name),
            "Finds one `" + name + "` by its key.",
            row.nullable(true),
            one,
            key),
        list);
  }

  /** None if a part of the key is hidden, since nothing may reach that. */
  private List<ArgumentModel> keyArguments() {
    List<ColumnModel> key =
        workspace.columns.key(workspace.hierarchy.concrete(type).get(0)).stream()
            .map(each -> workspace.columns.shared(type, each.name(), "The key", type.location()))
            .toList();
    return key.stream().anyMatch(each -> each.visibility().field().isEmpty())
        ? List.of()
        : key.stream()
            .map(
                each ->
                    new ArgumentModel(
                        each.visibility().field().orElseThrow(),
                        each.name(),
                        Documentation.NONE,
                        each.type(),
                        each.declared(),
                        new ArgumentModel.LeafReader(each.leaf()),
                        Optional.empty(),
                        List.of(),
                        SchemaRestriction.NONE,
                        each.visibility().location()))
            .toList();
  }

  private FieldModel field(
      String name,
      String description,
      TypeRef returned,
      RowQueryModel listing,
      List<ArgumentModel> arguments) {
    Documentation docs = new Documentation(description, type.docs().deprecation());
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
        SchemaRestriction.NONE,
        List.of(),
        type.location());
  }
}
