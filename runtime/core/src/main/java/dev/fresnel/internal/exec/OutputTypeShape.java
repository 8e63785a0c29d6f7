package dev.fresnel.internal.exec;

import graphql.schema.GraphQLList;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import org.jspecify.annotations.Nullable;

/**
 * The lists and non-nulls around a field's named type.
 *
 * @param element the shape of a list's entries; null if this is no list
 */
public record OutputTypeShape(boolean nonNull, @Nullable OutputTypeShape element) {

  public static final OutputTypeShape NULLABLE = new OutputTypeShape(false, null);

  static OutputTypeShape of(GraphQLType type) {
    GraphQLType bare = GraphQLTypeUtil.unwrapNonNull(type);
    return new OutputTypeShape(
        GraphQLTypeUtil.isNonNull(type),
        bare instanceof GraphQLList list ? of(list.getWrappedType()) : null);
  }
}
