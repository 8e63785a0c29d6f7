package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Arrays;
import java.util.List;

/**
 * The members of a type that one grouping offers, and the start of the names of its generated
 * types.
 *
 * @param keys the values, and the to-one relations that lead to further values
 */
record GroupedType(
    ClassName rows,
    String rowsName,
    String prefix,
    List<FilterSortFields.OfferedField> keys,
    SourceLocation location) {
  /** The members that an aggregate function applies to. */
  List<FilterSortFields.OfferedField> operands(GroupAggregate function) {
    return keys.stream()
        .filter(each -> each.leaf().flatMap(function::resultFor).isPresent())
        .toList();
  }

  /** The aggregate functions that apply to at least one member. */
  List<GroupAggregate> functions() {
    return Arrays.stream(GroupAggregate.values())
        .filter(function -> !operands(function).isEmpty())
        .toList();
  }

  /** Tells the generated types from others of the same name. */
  String purpose() {
    return "groups of "
        + rowsName
        + " by "
        + keys.stream().map(FilterSortFields.OfferedField::field).toList();
  }

  /** Finds what a type offers. */
  record Finder(SchemaContents contents, FilterSortFields filterSortFields) {
    /** Returns what every grouping of the type offers, unless its field names fewer members. */
    GroupedType of(ClassName rows) {
      return of(rows, contents.nameOf(rows), List.of(), SourceLocation.of(rows));
    }

    GroupedType of(ClassName rows, String prefix, List<String> only, SourceLocation location) {
      List<FilterSortFields.OfferedField> keys =
          filterSortFields.of(rows, FilterSortFields.Clause.GROUP, only).stream()
              .filter(
                  each ->
                      !(each.tableMember() instanceof RelationModel relation)
                          || (!relation.many() && hasValues(relation.target())))
              .toList();
      return new GroupedType(rows, contents.nameOf(rows), prefix + "Group", keys, location);
    }

    private boolean hasValues(ClassName rows) {
      return filterSortFields.of(rows, FilterSortFields.Clause.GROUP, List.of()).stream()
          .anyMatch(each -> each.leaf().isPresent());
    }
  }
}
