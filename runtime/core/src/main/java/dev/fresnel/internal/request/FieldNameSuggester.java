package dev.fresnel.internal.request;

import dev.fresnel.annotation.internal.Spelling;
import graphql.GraphQLError;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLSchema;
import graphql.validation.ValidationError;
import graphql.validation.ValidationErrorType;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the field that a client may have meant. */
final class FieldNameSuggester {
  /**
   * graphql-java gives the names only in the message: the field, then the type, in every language.
   */
  private static final Pattern NAMES = Pattern.compile("'(\\w{1,100})'[^']*'(\\w+)'");

  private FieldNameSuggester() {}

  static @Nullable String forError(GraphQLError error, GraphQLSchema schema) {
    Matcher names = NAMES.matcher(error.getMessage());
    if (!(error instanceof ValidationError invalid)
        || invalid.getValidationErrorType() != ValidationErrorType.FieldUndefined
        || !names.find()
        || !(schema.getType(names.group(2)) instanceof GraphQLFieldsContainer type)) {
      return null;
    }
    return Spelling.nearest(
            names.group(1),
            type.getFieldDefinitions().stream().map(GraphQLFieldDefinition::getName).toList())
        .orElse(null);
  }
}
