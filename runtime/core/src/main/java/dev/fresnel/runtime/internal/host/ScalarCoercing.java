package dev.fresnel.runtime.internal.host;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.request.InputSize;
import dev.fresnel.runtime.internal.value.Kind;
import dev.fresnel.runtime.internal.value.ValueType;
import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.EnumValue;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.ObjectValue;
import graphql.language.StringValue;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.schema.Coercing;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.CoercingSerializeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A scalar for graphql-java. Inputs become stored values; outputs are as clients get them already.
 */
record ScalarCoercing(ValueType<?> type, Limits limits) implements Coercing<Object, Object> {

  @Override
  public @Nullable Object serialize(Object value, GraphQLContext context, Locale locale) {
    try {
      return value instanceof String || type.kind() == Kind.JSON
          ? value
          : type.kind().print(type.kind().parse(value));
    } catch (ClientException e) {
      throw new CoercingSerializeException(e.getMessage(), e);
    }
  }

  @Override
  public Object parseValue(Object input, GraphQLContext context, Locale locale) {
    try {
      return parse(input);
    } catch (ClientException e) {
      throw CoercingParseValueException.newCoercingParseValueException()
          .message(e.getMessage())
          .cause(e)
          .extensions(extensions(e, locale))
          .build();
    }
  }

  @Override
  public Object parseLiteral(
      Value<?> literal, CoercedVariables variables, GraphQLContext context, Locale locale) {
    try {
      if (literal instanceof EnumValue name) {
        throw Faults.badInput("{0} needs quotes", name.getName());
      }
      return parse(Objects.requireNonNull(plain(literal, variables)));
    } catch (ClientException e) {
      throw CoercingParseLiteralException.newCoercingParseLiteralException()
          .message(e.getMessage())
          .cause(e)
          .extensions(extensions(e, locale))
          .build();
    }
  }

  /** graphql-java keeps these on the error that it makes. */
  private static Map<String, Object> extensions(ClientException refusal, Locale locale) {
    Map<String, Object> extensions =
        new LinkedHashMap<>(refusal.extensions((template, language) -> null, locale));
    extensions.put("code", refusal.code());
    return extensions;
  }

  private Object parse(Object input) {
    if (type.kind().numeric()) {
      InputSize.checkNumber(input, limits);
    }
    return type.parse(input);
  }

  private static @Nullable Object plain(Value<?> literal, CoercedVariables variables) {
    if (literal instanceof StringValue text) return text.getValue();
    if (literal instanceof IntValue whole) return whole.getValue();
    if (literal instanceof FloatValue decimal) return decimal.getValue();
    if (literal instanceof BooleanValue truth) return truth.isValue();
    if (literal instanceof EnumValue name) return name.getName();
    if (literal instanceof VariableReference variable) {
      Object value = variables.get(variable.getName());
      return value instanceof Json json ? json.value() : value;
    }
    if (literal instanceof ArrayValue list) {
      List<@Nullable Object> items = new ArrayList<>();
      list.getValues().forEach(item -> items.add(plain(item, variables)));
      return items;
    }
    if (literal instanceof ObjectValue object) {
      Map<String, @Nullable Object> entries = new LinkedHashMap<>();
      object
          .getObjectFields()
          .forEach(field -> entries.put(field.getName(), plain(field.getValue(), variables)));
      return entries;
    }
    return null;
  }
}
