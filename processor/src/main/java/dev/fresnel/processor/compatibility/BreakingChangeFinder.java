package dev.fresnel.processor.compatibility;

import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLImplementingType;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNamedSchemaElement;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import graphql.schema.idl.ScalarInfo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes that could break a client of an earlier schema. graphql-java's own differ walks
 * from the roots by field types, and so misses the types that only an interface or union leads to.
 */
final class BreakingChangeFinder {

  /** An argument or an input field. */
  private record InputValue(GraphQLType type, boolean defaulted) {
    boolean required() {
      return GraphQLTypeUtil.isNonNull(type) && !defaulted;
    }
  }

  private final List<String> breakingChanges = new ArrayList<>();

  private BreakingChangeFinder() {}

  static List<String> breakingChanges(GraphQLSchema before, GraphQLSchema now) {
    BreakingChangeFinder baseline = new BreakingChangeFinder();
    before.getAllTypesAsList().stream()
        .filter(type -> !type.getName().startsWith("__"))
        .forEach(type -> baseline.type(type, (GraphQLNamedType) now.getType(type.getName())));
    return baseline.breakingChanges;
  }

  private void type(GraphQLNamedType before, @Nullable GraphQLNamedType now) {
    String name = before.getName();
    if (now == null || now.getClass() != before.getClass()) {
      // A specified scalar is in a schema only while it is used, and what used it is reported.
      if (!ScalarInfo.isGraphqlSpecifiedScalar(name)) {
        breakingChanges.add(
            "the type " + name + (now == null ? " was removed" : " is of another kind"));
      }
      return;
    }
    if (before instanceof GraphQLFieldsContainer container) {
      container
          .getFieldDefinitions()
          .forEach(
              field ->
                  field(
                      name + "." + field.getName(),
                      field,
                      ((GraphQLFieldsContainer) now).getFieldDefinition(field.getName())));
      reportRemoved(
          ((GraphQLImplementingType) before).getInterfaces(),
          ((GraphQLImplementingType) now).getInterfaces(),
          gone -> name + " no longer implements " + gone);
    } else if (before instanceof GraphQLUnionType union) {
      reportRemoved(
          union.getTypes(),
          ((GraphQLUnionType) now).getTypes(),
          gone -> gone + " was removed from the union " + name);
    } else if (before instanceof GraphQLEnumType values) {
      reportRemoved(
          values.getValues(),
          ((GraphQLEnumType) now).getValues(),
          gone -> "the value " + name + "." + gone + " was removed");
    } else if (before instanceof GraphQLInputObjectType input) {
      inputs(
          field -> "the input field " + name + "." + field,
          fields(input),
          fields((GraphQLInputObjectType) now));
      if (((GraphQLInputObjectType) now).isOneOf() && !input.isOneOf()) {
        breakingChanges.add("the input " + name + " now takes exactly one field");
      }
    }
  }

  private void field(
      String coordinate, GraphQLFieldDefinition before, @Nullable GraphQLFieldDefinition now) {
    if (now == null) {
      breakingChanges.add("the field " + coordinate + " was removed");
      return;
    }
    if (!narrows(before.getType(), now.getType())) {
      breakingChanges.add(changed("the field " + coordinate, before.getType(), now.getType()));
    }
    inputs(
        argument -> "the argument " + coordinate + "(" + argument + ":)",
        arguments(before),
        arguments(now));
  }

  private void inputs(
      UnaryOperator<String> describe, Map<String, InputValue> before, Map<String, InputValue> now) {
    before.forEach(
        (name, was) -> {
          InputValue is = now.get(name);
          if (is == null) {
            breakingChanges.add(describe.apply(name) + " was removed");
          } else if (!narrows(is.type(), was.type())) {
            breakingChanges.add(changed(describe.apply(name), was.type(), is.type()));
          } else if (is.required() && !was.required()) {
            breakingChanges.add(describe.apply(name) + " has lost its default");
          }
        });
    now.forEach(
        (name, is) -> {
          if (is.required() && !before.containsKey(name)) {
            breakingChanges.add(describe.apply(name) + " is new, and required");
          }
        });
  }

  private void reportRemoved(
      List<? extends GraphQLNamedSchemaElement> before,
      List<? extends GraphQLNamedSchemaElement> now,
      UnaryOperator<String> describe) {
    Set<String> left = now.stream().map(each -> each.getName()).collect(Collectors.toSet());
    before.stream()
        .map(each -> each.getName())
        .filter(name -> !left.contains(name))
        .map(describe)
        .forEach(breakingChanges::add);
  }

  /** Whether every value of the second type is one of the first. */
  private static boolean narrows(GraphQLType wide, GraphQLType narrow) {
    if (narrow instanceof GraphQLNonNull strict) {
      return narrows(GraphQLTypeUtil.unwrapNonNull(wide), strict.getWrappedType());
    }
    if (wide instanceof GraphQLList outer && narrow instanceof GraphQLList inner) {
      return narrows(outer.getWrappedType(), inner.getWrappedType());
    }
    return GraphQLTypeUtil.simplePrint(wide).equals(GraphQLTypeUtil.simplePrint(narrow));
  }

  private static String changed(String what, GraphQLType before, GraphQLType now) {
    return what
        + " changed from "
        + GraphQLTypeUtil.simplePrint(before)
        + " to "
        + GraphQLTypeUtil.simplePrint(now);
  }

  private static Map<String, InputValue> fields(GraphQLInputObjectType type) {
    Map<String, InputValue> inputs = new LinkedHashMap<>();
    type.getFields()
        .forEach(
            field ->
                inputs.put(
                    field.getName(), new InputValue(field.getType(), field.hasSetDefaultValue())));
    return inputs;
  }

  private static Map<String, InputValue> arguments(GraphQLFieldDefinition field) {
    Map<String, InputValue> inputs = new LinkedHashMap<>();
    field
        .getArguments()
        .forEach(
            argument ->
                inputs.put(
                    argument.getName(),
                    new InputValue(argument.getType(), argument.hasSetDefaultValue())));
    return inputs;
  }
}
