package dev.fresnel.internal.request;

import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Limits;
import graphql.GraphQLContext;
import graphql.ParseAndValidate;
import graphql.execution.CoercedVariables;
import graphql.execution.RawVariables;
import graphql.execution.ValuesResolver;
import graphql.execution.values.InputInterceptor;
import graphql.introspection.GoodFaithIntrospection;
import graphql.language.Document;
import graphql.language.VariableDefinition;
import graphql.parser.ParserOptions;
import graphql.parser.exceptions.ParseCancelledException;
import graphql.parser.exceptions.ParseCancelledTooDeepException;
import graphql.schema.GraphQLSchema;
import graphql.validation.OperationValidationRule;
import graphql.validation.QueryComplexityLimits;
import graphql.validation.ValidationError;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The calls for parsing, validation and variables that use graphql-java's internal API, or an API
 * that differs between its major versions.
 */
public final class GraphQLJavaAdapter {
  @SuppressWarnings("UnnecessaryLambda") // It is stored in a context under its interface.
  private static final InputInterceptor ID_COERCION =
      (value, type, context, locale) -> IdCoercion.apply(value, type);

  private static final GraphQLContext COERCION_CONTEXT =
      GraphQLContext.of(Map.of(InputInterceptor.class, ID_COERCION));

  private GraphQLJavaAdapter() {}

  /** Parser options that refuse nothing that the given limits allow. */
  public static ParserOptions parserOptions(Limits limits) {
    return ParserOptions.getDefaultOperationParserOptions()
        .transform(
            options ->
                options
                    .maxCharacters(Integer.MAX_VALUE)
                    .maxWhitespaceTokens(Integer.MAX_VALUE)
                    .maxTokens(limits.tokens())
                    .maxNumericLiteralCharacters(Integer.MAX_VALUE));
  }

  /** The error for the limit that stopped the parser, or null for any other syntax error. */
  public static @Nullable ClientException exceededLimit(
      @Nullable Throwable syntaxError, Limits limits) {
    if (syntaxError instanceof ParseCancelledException) {
      return ClientErrors.overLimit("tokens", limits.tokens(), "The number of tokens");
    }
    return syntaxError instanceof ParseCancelledTooDeepException
        ? ClientErrors.overLimit("depth", limits.depth(), "The nesting of the query")
        : null;
  }

  /** Replaces graphql-java's defaults for one request. What the host has set is kept. */
  public static void configure(GraphQLContext context, ParserOptions parserOptions) {
    context.computeIfAbsent(ParserOptions.class, unused -> parserOptions);
    context.computeIfAbsent(QueryComplexityLimits.KEY, unused -> QueryComplexityLimits.NONE);
    context.computeIfAbsent(InputInterceptor.class, unused -> ID_COERCION);
    // IntrospectionLimits replaces this rule, which refuses a second __type field.
    context.computeIfAbsent(
        GoodFaithIntrospection.GOOD_FAITH_INTROSPECTION_DISABLED, unused -> true);
  }

  /** Applies the specification's validation rules, without graphql-java's own limits. */
  static List<ValidationError> validate(GraphQLSchema schema, Document document, Locale locale) {
    return ParseAndValidate.validate(
        schema,
        document,
        rule -> rule != OperationValidationRule.GOOD_FAITH_INTROSPECTION,
        locale,
        QueryComplexityLimits.NONE);
  }

  @SuppressWarnings("NullAway") // graphql-java accepts null variables, but does not declare it.
  static CoercedVariables coerceVariables(
      GraphQLSchema schema,
      List<VariableDefinition> definitions,
      Map<String, @Nullable Object> variables,
      Locale locale) {
    return ValuesResolver.coerceVariableValues(
        schema, definitions, RawVariables.of(variables), COERCION_CONTEXT, locale);
  }
}
