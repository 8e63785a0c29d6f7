package dev.fresnel.processor.schema;

import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Generates the arguments of a field that groups rows, and their input types. */
record GroupInputGenerator(
    SdlTypeRegistry registry,
    GroupedType.Finder finder,
    LeafTypeGenerator leafTypeGenerator,
    SubgraphDirectives subgraphDirectives,
    OperatorInputGenerator operatorInputGenerator,
    OrderInputGenerator orderInputGenerator,
    ComputedInputGenerator computedInputGenerator) {

  List<SdlField> arguments(GroupedType type) {
    List<SdlField> arguments = new ArrayList<>();
    if (!type.keys().isEmpty()) {
      arguments.add(
          SdlField.of(
              "by",
              "[" + by(type) + "!]",
              "The keys of the groups. Without any, all rows are one group."));
      arguments.add(
          SdlField.of(
              "timeZone",
              "String",
              "The zone in which instants are cut to periods, such as `Europe/Oslo`; by default UTC."));
    }
    arguments.add(SdlField.of("having", having(type), "Keeps the groups that match."));
    arguments.add(
        SdlField.of("order", "[" + order(type) + "!]", "Sorts the groups. Their keys break ties."));
    arguments.add(SdlField.of("first", "Int", "How many groups from the start; by default all."));
    return arguments;
  }

  private String by(GroupedType type) {
    return oneOf(
        type,
        "By",
        "One key by which `" + type.rowsName() + "` rows are grouped.",
        () -> fields(type.keys(), each -> Optional.of(keyInput(type, each))));
  }

  private String keyInput(GroupedType type, FilterSortFields.OfferedField key) {
    if (key.tableMember() instanceof RelationModel relation) {
      return by(finder.of(relation.target()));
    }
    if (type.record(key).isPresent()) {
      return by(type.record(key).get());
    }
    boolean temporal = key.leaf().orElseThrow().category() == ValueCategory.TEMPORAL;
    if (key.tableMember().takesArguments()) {
      return computedInputGenerator.withArguments(
          type.rows(),
          key,
          "Key",
          temporal
              ? List.of(SdlField.of("period", period() + "!", "The period to cut the value to."))
              : List.of());
    }
    return temporal ? period() : leafTypeGenerator.flag();
  }

  private String period() {
    return leafTypeGenerator.generatedEnum(
        "GroupByPeriod",
        "The period to which a date or time is cut. The key is its start.",
        "EXACT",
        "The value itself.",
        "HOUR",
        "The hour.",
        "DAY",
        "The day.",
        "WEEK",
        "The week, from Monday.",
        "MONTH",
        "The month.",
        "QUARTER",
        "Three months, from January, April, July or October.",
        "YEAR",
        "The year.");
  }

  private String having(GroupedType type) {
    return input(
        type,
        "Having",
        "Conditions on a group of `" + type.rowsName() + "` rows, all of which must hold.",
        "",
        () -> {
          List<SdlField> fields = new ArrayList<>();
          fields.add(
              SdlField.of("count", operatorInputGenerator.count(), "Tests the number of rows."));
          for (GroupAggregate function : type.functions()) {
            aggregateHaving(type, function)
                .ifPresent(
                    tests -> fields.add(SdlField.of(function.field, tests, function.description)));
          }
          String self = having(type);
          fields.add(SdlField.of("allOf", "[" + self + "!]", "All of these hold."));
          fields.add(SdlField.of("anyOf", "[" + self + "!]", "At least one of these holds."));
          fields.add(SdlField.of("not", self, "This does not hold."));
          return fields;
        });
  }

  private Optional<String> aggregateHaving(GroupedType type, GroupAggregate function) {
    List<SdlField> tests = fields(type.operands(function), each -> operators(type, function, each));
    return tests.isEmpty()
        ? Optional.empty()
        : Optional.of(
            input(type, function.typeSuffix + "Having", function.description, "", () -> tests));
  }

  private Optional<String> operators(
      GroupedType type, GroupAggregate function, FilterSortFields.OfferedField operand) {
    if (type.record(operand).isPresent()) {
      return aggregateHaving(type.record(operand).get(), function);
    }
    LeafType result = operand.leaf().flatMap(function::resultFor).orElseThrow();
    if (operand.tableMember().takesArguments()) {
      return Optional.of(
          computedInputGenerator.withArguments(
              type.rows(),
              operand,
              function.typeSuffix + "Operators",
              operatorInputGenerator.operators(result, function.nullable(), operand.location())));
    }
    return function == GroupAggregate.COUNT_DISTINCT
        ? Optional.of(operatorInputGenerator.count())
        : operatorInputGenerator.of(result, false, function.nullable(), operand.location());
  }

  private String order(GroupedType type) {
    return oneOf(
        type,
        "Order",
        "One clause of a sort of groups of `" + type.rowsName() + "` rows.",
        () -> {
          List<SdlField> fields = new ArrayList<>();
          if (!type.keys().isEmpty()) {
            fields.add(SdlField.of("key", keyOrder(type), "Sorts by a key that is in `by`."));
          }
          fields.add(
              SdlField.of(
                  "count", orderInputGenerator.direction(), "Sorts by the number of rows."));
          type.functions()
              .forEach(
                  function ->
                      fields.add(
                          SdlField.of(
                              function.field,
                              aggregateOrder(type, function),
                              function.description)));
          fields.add(
              SdlField.of("nullsFirst", order(type), "The clause, with null before all values."));
          fields.add(
              SdlField.of("nullsLast", order(type), "The clause, with null after all values."));
          return fields;
        });
  }

  private String keyOrder(GroupedType type) {
    return oneOf(
        type,
        "KeyOrder",
        "A key of `" + type.rowsName() + "` rows to sort groups by.",
        () ->
            fields(
                type.keys(),
                each ->
                    Optional.of(
                        each.tableMember() instanceof RelationModel relation
                            ? keyOrder(finder.of(relation.target()))
                            : type.record(each)
                                .map(this::keyOrder)
                                .orElseGet(orderInputGenerator::direction))));
  }

  private String aggregateOrder(GroupedType type, GroupAggregate function) {
    return oneOf(
        type,
        function.typeSuffix + "Order",
        function.description,
        () ->
            fields(
                type.operands(function),
                each ->
                    type.record(each)
                        .map(inner -> aggregateOrder(inner, function))
                        .or(
                            () ->
                                Optional.of(
                                    computedInputGenerator.direction(
                                        type.rows(), each, orderInputGenerator.direction())))));
  }

  /** Returns an input field for each member for which the function gives a type. */
  private List<SdlField> fields(
      List<FilterSortFields.OfferedField> members,
      Function<FilterSortFields.OfferedField, Optional<String>> typeOf) {
    return members.stream()
        .flatMap(
            each ->
                typeOf
                    .apply(each)
                    .map(
                        type ->
                            new SdlField(
                                each.field(),
                                each.tableMember().visibility().docs(),
                                List.of(),
                                type,
                                subgraphDirectives.of(each)))
                    .stream())
        .toList();
  }

  private String oneOf(
      GroupedType type, String suffix, String description, Supplier<List<SdlField>> fields) {
    return input(type, suffix, description, "@oneOf", fields);
  }

  private String input(
      GroupedType type,
      String suffix,
      String description,
      String directive,
      Supplier<List<SdlField>> fields) {
    String name = type.prefix() + suffix;
    return registry.generate(
        name,
        type.purpose(),
        type.location(),
        () ->
            SdlType.of(SdlType.Keyword.INPUT, name, description, fields.get())
                .withDirective(directive));
  }
}
