package dev.fresnel.processor.schema;

import dev.fresnel.processor.model.ComputedModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.sdl.SdlField;
import dev.fresnel.processor.sdl.SdlType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Generates the result types of a field that groups rows. */
final class GroupTypeGenerator {
  private final SchemaContents contents;
  private final SdlTypeRegistry registry;
  private final GroupedType.Finder finder;
  private final LeafTypeGenerator leafTypeGenerator;
  private final SubgraphDirectives subgraphDirectives;
  private final ComputedInputGenerator computedInputGenerator;
  private final Set<String> generated = new HashSet<>();

  GroupTypeGenerator(
      SchemaContents contents,
      SdlTypeRegistry registry,
      GroupedType.Finder finder,
      LeafTypeGenerator leafTypeGenerator,
      SubgraphDirectives subgraphDirectives,
      ComputedInputGenerator computedInputGenerator) {
    this.contents = contents;
    this.registry = registry;
    this.finder = finder;
    this.leafTypeGenerator = leafTypeGenerator;
    this.subgraphDirectives = subgraphDirectives;
    this.computedInputGenerator = computedInputGenerator;
  }

  /** The fields of the generated types, by coordinate. Call it after the registry has finished. */
  Map<String, SchemaModel.BuiltinField> resolvers() {
    Map<String, SchemaModel.BuiltinField> resolvers = new TreeMap<>();
    for (String type : generated) {
      for (SdlField field : registry.find(type).map(SdlType::fields).orElse(List.of())) {
        resolvers.put(
            type + "." + field.name(),
            generated.contains(field.type().replace("!", ""))
                ? SchemaModel.BuiltinField.GROUP_OBJECT
                : SchemaModel.BuiltinField.GROUP_VALUE);
      }
    }
    return resolvers;
  }

  /** Returns the type of one group. */
  String group(GroupedType type) {
    return generate(
        type,
        "",
        "A group of `" + type.rowsName() + "` rows.",
        () -> {
          List<SdlField> fields = new ArrayList<>();
          if (!type.keys().isEmpty()) {
            fields.add(
                SdlField.of(
                    "key",
                    key(type) + "!",
                    "The values that the rows share. Select only those that are in `by`."));
          }
          fields.add(SdlField.of("count", "Int!", "The number of rows."));
          type.functions()
              .forEach(
                  function ->
                      fields.add(
                          SdlField.of(
                              function.field,
                              aggregates(type, function) + "!",
                              function.description)));
          return fields;
        });
  }

  private String key(GroupedType type) {
    return generate(
        type,
        "Key",
        "The values of a `" + type.rowsName() + "` by which rows are grouped.",
        () ->
            type.keys().stream()
                .map(
                    each ->
                        field(
                            each,
                            List.of(),
                            each.tableMember() instanceof RelationModel relation
                                ? key(finder.of(relation.target())) + "!"
                                : type.record(each).isPresent()
                                    ? key(type.record(each).get()) + "!"
                                    : leafTypeGenerator.use(
                                        each.leaf().orElseThrow(), each.location())))
                .toList());
  }

  private String aggregates(GroupedType type, GroupAggregate function) {
    return generate(
        type,
        function.typeSuffix,
        function.description,
        () ->
            type.operands(function).stream()
                .map(
                    each ->
                        field(
                            each,
                            arguments(each),
                            type.record(each).isPresent()
                                ? aggregates(type.record(each).get(), function) + "!"
                                : leafTypeGenerator.use(
                                        each.leaf().flatMap(function::resultFor).orElseThrow(),
                                        each.location())
                                    + (function.nullable() ? "" : "!")))
                .toList());
  }

  private List<SdlField> arguments(FilterSortFields.OfferedField offered) {
    return offered.tableMember() instanceof ComputedModel computed
        ? contents.present(computed.arguments()).stream()
            .map(computedInputGenerator::argument)
            .toList()
        : List.of();
  }

  private SdlField field(
      FilterSortFields.OfferedField offered, List<SdlField> arguments, String type) {
    return new SdlField(
        offered.field(),
        offered.tableMember().visibility().docs(),
        arguments,
        type,
        subgraphDirectives.of(offered));
  }

  private String generate(
      GroupedType type, String suffix, String description, Supplier<List<SdlField>> fields) {
    String name = type.prefix() + suffix;
    String given =
        registry.generate(
            name,
            type.purpose(),
            type.location(),
            () ->
                subgraphDirectives.shared(
                    SdlType.of(SdlType.Keyword.TYPE, name, description, fields.get())));
    generated.add(given);
    return given;
  }
}
