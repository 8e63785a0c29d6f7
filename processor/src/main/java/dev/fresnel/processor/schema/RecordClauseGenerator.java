package dev.fresnel.processor.schema;

import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.StoredRecord;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Generates the input types that filter and sort by the parts of embedded and JSON records. */
record RecordClauseGenerator(
    SdlTypeRegistry registry,
    FilterSortFields filterSortFields,
    LeafTypeGenerator leafTypeGenerator,
    SubgraphDirectives subgraphDirectives,
    OperatorInputGenerator operatorInputGenerator) {

  /** Returns the filter of a component that holds a record or a list of records. */
  String where(ColumnModel holder, boolean nullable) {
    StoredRecord record = holder.record().orElseThrow();
    if (!record.isList()) {
      return recordWhere(holder, nullable);
    }
    String element = recordWhere(holder, false);
    return registry.generate(
        (nullable ? "Nullable" : "") + record.graphQL() + "ListWhere",
        "filters on lists of " + describe(holder),
        SourceLocation.of(record.type()),
        () -> {
          List<SdlField> entries =
              new ArrayList<>(
                  List.of(
                      SdlField.of("has", element, "Has an element that matches."),
                      SdlField.of(
                          "hasAny",
                          "[" + element + "!]",
                          "Has an element that matches one of these."),
                      SdlField.of(
                          "hasAll",
                          "[" + element + "!]",
                          "Has a matching element for each of these."),
                      SdlField.of("isEmpty", leafTypeGenerator.flag(), "Has no elements.")));
          entries.addAll(nullTests(nullable));
          return SdlType.of(
              SdlType.Keyword.INPUT,
              "",
              "Tests of a list of `" + record.graphQL() + "`, all of which must hold.",
              entries);
        });
  }

  /** Returns the sort clause of a component that holds a record, given the enum of directions. */
  String order(ColumnModel holder, String direction) {
    StoredRecord record = holder.record().orElseThrow();
    return registry.generate(
        record.graphQL() + "Order",
        "sorts of " + describe(holder),
        SourceLocation.of(record.type()),
        () ->
            SdlType.of(
                    SdlType.Keyword.INPUT,
                    "",
                    "A field of a `" + record.graphQL() + "` to sort by.",
                    filterSortFields.parts(holder, FilterSortFields.Clause.SORT).stream()
                        .map(
                            part ->
                                field(
                                    part,
                                    "Sorts by",
                                    part.recordHolder()
                                        .map(inner -> order(inner, direction))
                                        .orElse(direction)))
                        .toList())
                .withDirective("@oneOf"));
  }

  /** Tells apart the uses of one record that have different fields. */
  private static String describe(ColumnModel holder) {
    boolean lacksDurations =
        holder
            .withParts()
            .anyMatch(part -> part.inJson() && part.leaf().category() == ValueCategory.DURATION);
    return "the record "
        + holder.record().orElseThrow().graphQL()
        + (lacksDurations ? " in JSON" : "");
  }

  private String recordWhere(ColumnModel holder, boolean nullable) {
    StoredRecord record = holder.record().orElseThrow();
    String wanted = (nullable ? "Nullable" : "") + record.graphQL() + "Where";
    String purpose = "filters on " + describe(holder);
    String name = registry.nameOf(wanted, purpose);
    return registry.generate(
        wanted,
        purpose,
        SourceLocation.of(record.type()),
        () -> {
          List<SdlField> entries = new ArrayList<>();
          for (FilterSortFields.OfferedField part :
              filterSortFields.parts(holder, FilterSortFields.Clause.SEARCH)) {
            partWhere(part, nullable).ifPresent(type -> entries.add(field(part, "Tests", type)));
          }
          List<SdlField> keywords = new ArrayList<>(nullTests(nullable));
          keywords.addAll(combinators(name));
          // The runtime takes a name for a field's, even if that field is not offered.
          keywords.removeIf(
              keyword ->
                  holder.parts().stream()
                      .flatMap(part -> part.visibility().field().stream())
                      .anyMatch(field -> StoredRecord.lastStep(field).equals(keyword.name())));
          entries.addAll(keywords);
          return SdlType.of(
              SdlType.Keyword.INPUT,
              name,
              "Conditions on a `" + record.graphQL() + "`, all of which must hold.",
              entries);
        });
  }

  /** The fields that combine the filters of one input type. */
  static List<SdlField> combinators(String type) {
    return List.of(
        SdlField.of("allOf", "[" + type + "!]", "All of these hold."),
        SdlField.of("anyOf", "[" + type + "!]", "At least one of these holds."),
        SdlField.of("not", type, "This does not hold."));
  }

  private Optional<String> partWhere(
      FilterSortFields.OfferedField offered, boolean inNullableRecord) {
    ColumnModel part = (ColumnModel) offered.tableMember();
    boolean nullable = inNullableRecord || part.declaredNullable();
    if (part.record().isPresent()) {
      return Optional.of(where(part, nullable));
    }
    boolean onlyNullTests = part.inJson() && part.leaf().category() == ValueCategory.DURATION;
    return operatorInputGenerator.of(
        onlyNullTests ? BuiltinScalar.BYTES : part.leaf(),
        part.array(),
        nullable,
        offered.location());
  }

  private List<SdlField> nullTests(boolean nullable) {
    return nullable
        ? List.of(
            SdlField.of("isNull", leafTypeGenerator.flag(), "Null."),
            SdlField.of("isNotNull", leafTypeGenerator.flag(), "Not null."))
        : List.of();
  }

  private SdlField field(FilterSortFields.OfferedField part, String verb, String type) {
    return new SdlField(
        part.field(),
        part.tableMember()
            .visibility()
            .docs()
            .or(Documentation.of(verb + " `" + part.field() + "`.")),
        List.of(),
        type,
        subgraphDirectives.of(part));
  }
}
