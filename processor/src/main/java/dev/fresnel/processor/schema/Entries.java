package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Writing;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Fields and arguments as SDL, with all that their annotations add. */
record Entries(Draft draft) {

  /** The entries of one type, each name once. */
  List<Entry> fields(String type, List<FieldModel> fields) {
    return distinct(type, fields, FieldModel::name, FieldModel::site, this::field);
  }

  List<Entry> inputs(String type, List<Argument> fields) {
    return distinct(
        type, draft.contents.present(fields), Argument::name, Argument::site, this::argument);
  }

  private <T> List<Entry> distinct(
      String type,
      List<T> items,
      Function<T, String> name,
      Function<T, Site> site,
      Function<T, Entry> entry) {
    Map<String, Site> seen = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (T item : items) {
      Site twin = seen.putIfAbsent(name.apply(item), site.apply(item));
      if (twin == null) {
        draft.report.attempt(site.apply(item), () -> entry.apply(item)).ifPresent(entries::add);
      } else {
        // A type's own root field cannot be renamed, so the other one is blamed.
        boolean generated = site.apply(item).member().isEmpty();
        draft.report.add(
            generated ? twin : site.apply(item),
            Message.DUPLICATE_FIELD,
            type,
            "a field " + name.apply(item),
            generated ? site.apply(item) : twin);
      }
    }
    return entries;
  }

  private Entry field(FieldModel field) {
    List<Entry> arguments = new ArrayList<>(inputs(field.coordinate(), field.arguments()));
    String type = draft.leaves.use(field.type(), field.site());
    if (field.resolution() instanceof Listing listing) {
      arguments.addAll(own(listing, field));
      if (listing.form() instanceof Listing.Paged paged) {
        arguments.addAll(draft.pages.arguments(paged));
        type =
            draft.pages.result(paged, draft.nameOf(listing.rows()), field.site())
                + (field.type().nullable() ? "" : "!");
      }
    }
    if (field.resolution() instanceof Writing writing) {
      arguments.addAll(draft.writes.entries(writing.arguments(), field.site()));
      writing.filters().stream()
          .flatMap(filters -> own(filters, field).stream())
          .forEach(
              where ->
                  arguments.add(
                      Entry.of(
                          where.name(),
                          where.type() + "!",
                          "The rows to change. It cannot be empty.")));
    }
    return new Entry(
        field.name(), field.docs(), arguments, type, draft.subgraph.spelled(field.federation()));
  }

  private List<Entry> own(Listing listing, FieldModel field) {
    ClassName rows = listing.rows();
    String stem = field.declaredIn() + Names.capitalized(field.name());
    List<Entry> arguments = new ArrayList<>();
    listing
        .search()
        .ifPresent(
            only ->
                arguments.add(
                    Entry.of(
                        "where",
                        only.isEmpty()
                            ? draft.wheres.of(rows)
                            : draft.wheres.of(rows, stem, only, field.site()),
                        "Keeps the rows that match.")));
    listing
        .sort()
        .map(
            only ->
                only.isEmpty() && !listing.random()
                    ? draft.orders.of(rows)
                    : draft.orders.of(rows, stem, only, listing.random(), field.site()))
        .ifPresent(
            clause ->
                arguments.add(
                    Entry.of(
                        "order", "[" + clause + "!]", "Sorts the rows. The key breaks ties.")));
    if (listing.trashed()) {
      String choices =
          draft.leaves.own(
              "Trashed",
              "Whether soft-deleted rows are wanted.",
              "WITHOUT",
              "Only the rows that are not deleted.",
              "WITH",
              "All rows.",
              "ONLY",
              "Only the deleted rows.");
      arguments.add(
          Entry.of("trashed", choices, "Whether deleted rows are wanted.").withDefault("WITHOUT"));
    }
    return arguments;
  }

  Entry argument(Argument argument) {
    Entry entry =
        new Entry(
            argument.name(),
            argument.docs(),
            List.of(),
            draft.leaves.use(argument.type(), argument.site()),
            "");
    return argument
        .fallback()
        .map(text -> entry.withDefault(new Defaults(draft.contents, argument, text).literal()))
        .orElse(entry);
  }
}
