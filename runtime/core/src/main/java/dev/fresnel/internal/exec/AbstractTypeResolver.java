package dev.fresnel.internal.exec;

import dev.fresnel.internal.model.Row;
import graphql.TypeResolutionEnvironment;
import graphql.schema.GraphQLObjectType;
import graphql.schema.TypeResolver;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the object type of a value of an interface or union. */
public abstract class AbstractTypeResolver implements TypeResolver {
  private final List<String> members;

  protected AbstractTypeResolver(String... members) {
    this.members = List.of(members);
  }

  /**
   * The name of the object type that one of the user's values has, if it has one in this schema.
   */
  public abstract @Nullable String typeOf(Object value);

  /** The names of the object types, in order. */
  public final List<String> members() {
    return members;
  }

  @Override
  public final @Nullable GraphQLObjectType getType(TypeResolutionEnvironment environment) {
    Object value = Objects.requireNonNull(environment.getObject());
    String name = value instanceof Row row ? row.type().name() : typeOf(value);
    return name == null ? null : environment.getSchema().getObjectType(name);
  }
}
