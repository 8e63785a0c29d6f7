package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Fields and arguments as SDL, with all that their annotations add. */
record SdlFieldFactory(Draft draft) {

  /** The entries of one type, each name once. */
  List<SdlField> fields(String type, List<FieldModel> fields) {
    return distinct(type, fields, FieldModel::name, FieldModel::location, this::field);
  }

  List<SdlField> inputs(String type, List<ArgumentModel> fields) {
    return distinct(
        type,
        draft.contents.present(fields),
        ArgumentModel::name,
        ArgumentModel::location,
        this::argument);
  }

  private <T> List<SdlField> distinct(
      String type,
      List<T> items,
      Function<T, String> name,
      Function<T, SourceLocation> location,
      Function<T, SdlField> entry) {
    Map<String, SourceLocation> seen = new HashMap<>();
    List<SdlField> entries = new ArrayList<>();
    for (T item : items) {
      SourceLocation duplicate = seen.putIfAbsent(name.apply(item), location.apply(item));
      if (duplicate == null) {
        draft.report.attempt(location.apply(item), () -> entry.apply(item)).ifPresent(entries::add);
      } else {
        // A type's own root field cannot be renamed, so the other one is blamed.
        boolean generated = location.apply(item).member().isEmpty();
        draft.report.add(
            generated ? duplicate : location.apply(item),
            ProblemMessage.DUPLICATE_FIELD,
            type,
            "a field " + name.apply(item),
            generated ? location.apply(item) : duplicate);
      }
    }
    return entries;
  }

  private SdlField field(FieldModel field) {
    List<SdlField> arguments = new ArrayList<>(inputs(field.coordinate(), field.arguments()));
    String type = draft.leaves.use(field.type(), field.location());
    if (field.resolver() instanceof RowQueryModel listing) {
      arguments.addAll(generatedArguments(listing, field));
      if (listing.form() instanceof RowQueryModel.Paged paged) {
        arguments.addAll(draft.pages.arguments(paged));
        type =
            draft.pages.result(paged, draft.nameOf(listing.rows()), field.location())
                + (field.type().nullable() ? "" : "!");
      }
    }
    if (field.resolver() instanceof MutationModel writing) {
      arguments.addAll(draft.writes.entries(writing.arguments(), field.location()));
      writing.filters().stream()
          .flatMap(filters -> generatedArguments(filters, field).stream())
          .forEach(
              where ->
                  arguments.add(
                      SdlField.of(
                          where.name(),
                          where.type() + "!",
                          "The rows to change. It cannot be empty.")));
    }
    return new SdlField(
        field.name(), field.docs(), arguments, type, draft.subgraph.print(field.federation()));
  }

  private List<SdlField> generatedArguments(RowQueryModel listing, FieldModel field) {
    ClassName rows = listing.rows();
    String stem = field.declaredIn() + NamingRules.capitalized(field.name());
    List<SdlField> arguments = new ArrayList<>();
    listing
        .search()
        .ifPresent(
            only ->
                arguments.add(
                    SdlField.of(
                        "where",
                        only.isEmpty()
                            ? draft.wheres.of(rows)
                            : draft.wheres.of(rows, stem, only, field.location()),
                        "Keeps the rows that match.")));
    listing
        .sort()
        .map(
            only ->
                only.isEmpty() && !listing.random()
                    ? draft.orders.of(rows)
                    : draft.orders.of(rows, stem, only, listing.random(), field.location()))
        .ifPresent(
            clause ->
                arguments.add(
                    SdlField.of(
                        "order", "[" + clause + "!]", "Sorts the rows. The key breaks ties.")));
    if (listing.trashed()) {
      String choices =
          draft.leaves.generatedEnum(
              "Trashed",
              "Whether soft-deleted rows are wanted.",
              "WITHOUT",
              "Only the rows that are not deleted.",
              "WITH",
              "All rows.",
              "ONLY",
              "Only the deleted rows.");
      arguments.add(
          SdlField.of("trashed", choices, "Whether deleted rows are wanted.")
              .withDefault("WITHOUT"));
    }
    return arguments;
  }

  SdlField argument(ArgumentModel argument) {
    SdlField entry =
        new SdlField(
            argument.name(),
            argument.docs(),
            List.of(),
            draft.leaves.use(argument.type(), argument.location()),
            "");
    return argument
        .defaultValue()
        .map(
            text ->
                entry.withDefault(
                    new DefaultValueChecker(draft.contents, argument, text).literal()))
        .orElse(entry);
  }
}
