package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The input types of {@code order}. Where a field has a keyword's name, the field keeps it if it
 * can.
 */
final class OrderInputGenerator {
  private final Draft draft;

  OrderInputGenerator(Draft draft) {
    this.draft = draft;
  }

  /** A clause of a type's sort. */
  String of(ClassName rows) {
    return of(rows, draft.nameOf(rows), List.of(), false, SourceLocation.of(rows));
  }

  /** A clause of some members only, or with a random order, named after its field. */
  String of(
      ClassName rows, String stem, List<String> only, boolean random, SourceLocation location) {
    String name = stem + "Order";
    return draft.definitions.generate(
        name,
        "sorts of " + draft.nameOf(rows) + (only.isEmpty() ? "" : " by " + only),
        location,
        () -> {
          List<SdlField> entries = new ArrayList<>(fields(rows, only));
          if (entries.isEmpty()) {
            throw new CompileProblem(
                location,
                ProblemMessage.EMPTY_TYPE,
                name,
                "Offer a field to sort by, or remove @SortBy.");
          }
          String clause = draft.options.wrapped() ? fieldsOnly(rows, stem, only, location) : name;
          List<SdlField> keywords =
              new ArrayList<>(
                  List.of(
                      SdlField.of("nullsFirst", clause, "The clause, with null before all values."),
                      SdlField.of("nullsLast", clause, "The clause, with null after all values.")));
          if (random || draft.offers.filterSortOptions(rows).random()) {
            keywords.add(
                SdlField.of("random", draft.leaves.flag(), "A new random order for each request."));
          }
          if (draft.options.wrapped()) {
            entries = new ArrayList<>(List.of(SdlField.of("field", clause, "A field to sort by.")));
          } else {
            keywords.removeIf(keyword -> isTaken(rows, keyword.name(), only));
          }
          entries.addAll(keywords);
          return clause(
              name, "One clause of a sort of `" + draft.nameOf(rows) + "` rows.", entries);
        });
  }

  private boolean isTaken(ClassName rows, String keyword, List<String> only) {
    draft.offers.of(rows, FilterSortFields.Clause.SORT, only).stream()
        .filter(each -> each.field().equals(keyword))
        .forEach(
            each ->
                draft.report.add(
                    each.location(),
                    ProblemMessage.KEYWORD_FIELD,
                    keyword,
                    "order",
                    "@NotSortable"));
    return draft.offers.hasField(rows, keyword);
  }

  private String fieldsOnly(
      ClassName rows, String stem, List<String> only, SourceLocation location) {
    return draft.definitions.generate(
        stem + "OrderFields",
        "sorts of " + stem,
        location,
        () ->
            clause(
                stem + "OrderFields",
                "A field of a `" + draft.nameOf(rows) + "` to sort by.",
                fields(rows, only)));
  }

  private List<SdlField> fields(ClassName rows, List<String> only) {
    return draft.offers.of(rows, FilterSortFields.Clause.SORT, only).stream()
        .flatMap(
            offered -> {
              Optional<String> type =
                  !(offered.tableMember() instanceof RelationModel relation)
                      ? Optional.of(direction())
                      : relation.many() ? many(relation.target()) : one(relation.target());
              return type
                  .map(
                      each ->
                          new SdlField(
                              offered.field(),
                              offered
                                  .tableMember()
                                  .visibility()
                                  .docs()
                                  .or(Documentation.of("Sorts by `" + offered.field() + "`.")),
                              List.of(),
                              each,
                              draft.subgraph.of(offered)))
                  .stream();
            })
        .toList();
  }

  private Optional<String> one(ClassName target) {
    if (draft.offers.of(target, FilterSortFields.Clause.SORT, List.of()).stream()
        .allMatch(each -> each.tableMember() instanceof RelationModel)) {
      return Optional.empty();
    }
    return Optional.of(
        draft.options.wrapped()
            ? fieldsOnly(target, draft.nameOf(target), List.of(), SourceLocation.of(target))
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
            SourceLocation.of(target),
            () -> {
              List<SdlField> keywords =
                  new ArrayList<>(
                      List.of(SdlField.of("count", direction(), "Sorts by how many there are.")));
              single.ifPresent(
                  clause ->
                      keywords.addAll(
                          List.of(
                              SdlField.of("least", clause, "Sorts by the least value among them."),
                              SdlField.of(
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
    return draft.leaves.generatedEnum(
        "SortByDirection",
        "The direction of a sort.",
        draft.leaves.enumValueName("asc"),
        "Smallest first.",
        draft.leaves.enumValueName("desc"),
        "Largest first.");
  }

  private static SdlType clause(String name, String description, List<SdlField> entries) {
    return SdlType.of(SdlType.Keyword.INPUT, name, description, entries).withDirective("@oneOf");
  }
}
