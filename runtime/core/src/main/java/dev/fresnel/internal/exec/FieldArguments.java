package dev.fresnel.internal.exec;

import dev.fresnel.internal.error.ClientErrors;
import graphql.GraphQLContext;
import graphql.GraphQLException;
import graphql.execution.CoercedVariables;
import graphql.execution.ValuesResolver;
import graphql.language.Argument;
import graphql.language.ArrayValue;
import graphql.language.VariableReference;
import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field's arguments as a query has them. Those without variables are coerced only once. */
public final class FieldArguments {
  private final List<GraphQLArgument> declared;
  private final List<Argument> written;
  private final boolean variable;
  private final boolean variableInList;
  private volatile @Nullable Map<String, @Nullable Object> fixed;

  FieldArguments(List<GraphQLArgument> declared, List<Argument> written) {
    this.declared = declared;
    this.written = written;
    variable = !written.isEmpty() && variablesOutside(Set.of()).findAny().isPresent();
    variableInList =
        variable
            && parts()
                .anyMatch(
                    part ->
                        part instanceof ArrayValue list
                            && list.getValues().stream()
                                .anyMatch(item -> item instanceof VariableReference));
  }

  List<Argument> written() {
    return written;
  }

  /** The names of the variables that they use, except in some of the arguments. */
  public Stream<String> variablesOutside(Set<String> arguments) {
    return written.stream()
        .filter(argument -> !arguments.contains(argument.getName()))
        .flatMap(FieldArguments::parts)
        .flatMap(
            part ->
                part instanceof VariableReference use ? Stream.of(use.getName()) : Stream.empty());
  }

  Map<String, @Nullable Object> coerce(CoercedVariables variables, Locale locale) {
    Map<String, @Nullable Object> known = fixed;
    if (known != null) {
      return known;
    }
    Map<String, @Nullable Object> coerced;
    try {
      coerced =
          Collections.unmodifiableMap(
              ValuesResolver.getArgumentValues(
                  declared, written, variables, GraphQLContext.getDefault(), locale));
    } catch (GraphQLException e) {
      throw ClientErrors.badInput("{0}", e.getMessage());
    }
    if (variableInList) {
      declared.forEach(
          each -> requireEntries(coerced.get(each.getName()), each.getType(), each.getName()));
    }
    if (!variable) {
      fixed = coerced;
    }
    return coerced;
  }

  /** graphql-java lets a variable that was sent as null into a list that allows none. */
  private static void requireEntries(@Nullable Object value, GraphQLType type, String argument) {
    GraphQLType bare = GraphQLTypeUtil.unwrapNonNull(type);
    if (bare instanceof GraphQLList list && value instanceof List<?> items) {
      for (Object item : items) {
        if (item == null && GraphQLTypeUtil.isNonNull(list.getWrappedType())) {
          throw ClientErrors.badInput("A list in {0} cannot hold null", argument);
        }
        requireEntries(item, list.getWrappedType(), argument);
      }
    } else if (bare instanceof GraphQLInputObjectType object && value instanceof Map<?, ?> fields) {
      fields.forEach(
          (name, field) ->
              requireEntries(
                  field,
                  Objects.requireNonNull(object.getField((String) name)).getType(),
                  argument));
    }
  }

  private Stream<graphql.language.Node<?>> parts() {
    return written.stream().flatMap(FieldArguments::parts);
  }

  private static Stream<graphql.language.Node<?>> parts(graphql.language.Node<?> whole) {
    List<?> children = whole.getChildren();
    return Stream.concat(
        Stream.of(whole),
        children.stream().flatMap(child -> parts((graphql.language.Node<?>) child)));
  }
}
