package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The input types of {@code order}. Where a field has a keyword's name, the field keeps it if it
 * can.
 */
final class OrderTypes {
  private final Draft draft;

  OrderTypes(Draft draft) {
    this.draft = draft;
  }

  /** A clause of a type's sort. */
  String of(ClassName rows) {
    return of(rows, draft.nameOf(rows), List.of(), false, Site.of(rows));
  }

  /** A clause of some members only, or with a random order, named after its field. */
  String of(ClassName rows, String stem, List<String> only, boolean random, Site site) {
    String name = stem + "Order";
    return draft.definitions.generate(
        name,
        "sorts of " + draft.nameOf(rows) + (only.isEmpty() ? "" : " by " + only),
        site,
        () -> {
          List<Entry> entries = new ArrayList<>(fields(rows, only));
          if (entries.isEmpty()) {
            throw new Problem(
                site, Message.EMPTY_TYPE, name, "Offer a field to sort by, or remove @SortBy.");
          }
          String clause = draft.options.wrapped() ? fieldsOnly(rows, stem, only, site) : name;
          List<Entry> keywords =
              new ArrayList<>(
                  List.of(
                      Entry.of("nullsFirst", clause, "The clause, with null before all values."),
                      Entry.of("nullsLast", clause, "The clause, with null after all values.")));
          if (random || draft.offers.offer(rows).random()) {
            keywords.add(
                Entry.of("random", draft.leaves.flag(), "A new random order for each request."));
          }
          if (draft.options.wrapped()) {
            entries = new ArrayList<>(List.of(Entry.of("field", clause, "A field to sort by.")));
          } else {
            keywords.removeIf(keyword -> isTaken(rows, keyword.name(), only));
          }
          entries.addAll(keywords);
          return clause(
              name, "One clause of a sort of `" + draft.nameOf(rows) + "` rows.", entries);
        });
  }

  private boolean isTaken(ClassName rows, String keyword, List<String> only) {
    draft.offers.of(rows, Offers.Use.SORT, only).stream()
        .filter(each -> each.field().equals(keyword))
        .forEach(
            each ->
                draft.report.add(
                    each.site(), Message.KEYWORD_FIELD, keyword, "order", "@NotSortable"));
    return draft.offers.hasField(rows, keyword);
  }

  private String fieldsOnly(ClassName rows, String stem, List<String> only, Site site) {
    return draft.definitions.generate(
        stem + "OrderFields",
        "sorts of " + stem,
        site,
        () ->
            clause(
                stem + "OrderFields",
                "A field of a `" + draft.nameOf(rows) + "` to sort by.",
                fields(rows, only)));
  }

  private List<Entry> fields(ClassName rows, List<String> only) {
    return draft.offers.of(rows, Offers.Use.SORT, only).stream()
        .flatMap(
            offered -> {
              Optional<String> type =
                  !(offered.facet() instanceof Relation relation)
                      ? Optional.of(direction())
                      : relation.many() ? many(relation.target()) : one(relation.target());
              return type
                  .map(
                      each ->
                          new Entry(
                              offered.field(),
                              offered
                                  .facet()
                                  .exposure()
                                  .docs()
                                  .or(Docs.of("Sorts by `" + offered.field() + "`.")),
                              List.of(),
                              each,
                              draft.subgraph.of(offered)))
                  .stream();
            })
        .toList();
  }

  private Optional<String> one(ClassName target) {
    if (draft.offers.of(target, Offers.Use.SORT, List.of()).stream()
        .allMatch(each -> each.facet() instanceof Relation)) {
      return Optional.empty();
    }
    return Optional.of(
        draft.options.wrapped()
            ? fieldsOnly(target, draft.nameOf(target), List.of(), Site.of(target))
            : of(target));
  }

  private Optional<String> many(ClassName target) {
    String name = draft.nameOf(target) + "ListOrder";
    Optional<String> single = one(target);
    if (single.isEmpty() && draft.offers.hasField(target, "count")) {
      return Optional.empty();
    }
    return Optional.of(
        draft.definitions.generate(
            name,
            "sorts by lists of " + draft.nameOf(target),
            Site.of(target),
            () -> {
              List<Entry> keywords =
                  new ArrayList<>(
                      List.of(Entry.of("count", direction(), "Sorts by how many there are.")));
              single.ifPresent(
                  clause ->
                      keywords.addAll(
                          List.of(
                              Entry.of("least", clause, "Sorts by the least value among them."),
                              Entry.of(
                                  "greatest", clause, "Sorts by the greatest value among them."))));
              keywords.removeIf(keyword -> draft.offers.hasField(target, keyword.name()));
              return clause(
                  name,
                  "A sort by related `"
                      + draft.nameOf(target)
                      + "` rows. A field sorts by its least value when ascending, and its greatest"
                      + " when descending.",
                  Stream.concat(fields(target, List.of()).stream(), keywords.stream()).toList());
            }));
  }

  private String direction() {
    return draft.leaves.own(
        "SortByDirection",
        "The direction of a sort.",
        draft.leaves.spelled("asc"),
        "Smallest first.",
        draft.leaves.spelled("desc"),
        "Largest first.");
  }

  private static Definition clause(String name, String description, List<Entry> entries) {
    return Definition.of(Definition.Kind.INPUT, name, description, entries).with("@oneOf");
  }
}
