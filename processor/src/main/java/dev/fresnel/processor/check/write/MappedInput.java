package dev.fresnel.processor.check.write;

import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.source.JavaClass;
import java.util.List;

/** The id of an input mapping, with its GraphQL type. An input without fields becomes a Boolean. */
record MappedInput(String mapping, TypeRef type) {

  /** Adds an input type and its mapping to the plan. */
  static MappedInput create(
      WritePlanBuilder planBuilder,
      String name,
      String description,
      JavaClass table,
      List<MappedField> lines) {
    if (lines.isEmpty()) {
      return empty(planBuilder, table);
    }
    planBuilder.addInputType(
        name, description, lines.stream().map(MappedField::field).toList(), table.location());
    return new MappedInput(
        planBuilder.addMapping(
            name,
            table,
            () -> lines.stream().flatMap(line -> line.mappings().get().stream()).toList()),
        new TypeRef.GeneratedRef(name, false));
  }

  static MappedInput empty(WritePlanBuilder planBuilder, JavaClass table) {
    return new MappedInput(
        planBuilder.emptyMapping(table), new TypeRef.LeafRef(BuiltinScalar.BOOLEAN, false));
  }

  boolean isEmpty() {
    return type instanceof TypeRef.LeafRef value && value.leaf() == BuiltinScalar.BOOLEAN;
  }
}
