package dev.fresnel.internal.request;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.runtime.Limits;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLSchema;
import java.util.Set;

/**
 * The limits below {@code __schema} and {@code __type}. They are fixed, so that tools can read the
 * schema however low the application sets its own limits.
 */
public final class IntrospectionLimits {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_FIELDS = 50_000;

  /** The same bound as in graphql-js. Each further level multiplies the response. */
  private static final int MAX_NESTED_LISTS = 2;

  /** The standard introspection query reads fewer values than this for each schema element. */
  private static final int VALUES_PER_ELEMENT = 50;

  private static final Set<String> CYCLIC_LISTS =
      Set.of("fields", "inputFields", "interfaces", "possibleTypes");

  private IntrospectionLimits() {}

  /** Whether a field of {@code __Type} is a list from which other types can be reached. */
  static boolean isCyclicList(String field) {
    return CYCLIC_LISTS.contains(field);
  }

  static void check(int depth, long fields, int nestedLists) {
    if (nestedLists > MAX_NESTED_LISTS) {
      throw ClientErrors.overLimit(
          "introspection",
          MAX_NESTED_LISTS,
          "The nesting of fields, inputFields, interfaces and possibleTypes");
    }
    if (depth > MAX_DEPTH) {
      throw ClientErrors.overLimit("introspection", MAX_DEPTH, "The depth of the query");
    }
    if (fields > MAX_FIELDS) {
      throw ClientErrors.overLimit("introspection", MAX_FIELDS, "The number of fields");
    }
  }

  /** How many values a request that uses introspection may have. The whole schema always fits. */
  public static long maxValues(GraphQLSchema schema, Limits limits) {
    long elements =
        schema.getAllTypesAsList().stream().mapToLong(type -> 1 + membersOf(type)).sum();
    return Math.max(limits.values(), VALUES_PER_ELEMENT * elements);
  }

  private static long membersOf(GraphQLNamedType type) {
    if (type instanceof GraphQLFieldsContainer output) {
      return output.getFieldDefinitions().stream()
          .mapToLong(field -> 1L + field.getArguments().size())
          .sum();
    }
    if (type instanceof GraphQLInputObjectType input) {
      return input.getFieldDefinitions().size();
    }
    return type instanceof GraphQLEnumType constants ? constants.getValues().size() : 0;
  }
}
