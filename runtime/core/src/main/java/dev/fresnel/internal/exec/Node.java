package dev.fresnel.internal.exec;

import dev.fresnel.internal.error.BrokenData;
import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.ObjectType;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import graphql.language.Field;
import graphql.language.SourceLocation;
import graphql.schema.GraphQLCompositeType;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLInterfaceType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLTypeUtil;
import graphql.schema.GraphQLUnionType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One field of a plan: all its merged occurrences under one response key. */
public final class Node {
  private final Plan plan;
  private final GraphQLFieldDefinition definition;
  private final Binding binding;
  private final List<Field> fields;
  private final String coordinate;
  private final byte[] jsonKey;
  private final Shape shape;
  private final GraphQLNamedType type;
  private final Arguments arguments;
  private final Map<String, Scope> scopes = new ConcurrentHashMap<>(2);
  private volatile @Nullable Scope only;
  private volatile @Nullable List<Scope> allScopes;

  Node(
      Plan plan,
      GraphQLObjectType parent,
      GraphQLFieldDefinition definition,
      Binding binding,
      List<Field> fields) {
    this.plan = plan;
    this.definition = definition;
    this.binding = binding;
    this.fields = fields;
    coordinate = parent.getName() + "." + definition.getName();
    jsonKey = (",\"" + key() + "\":").getBytes(StandardCharsets.US_ASCII);
    shape = Shape.of(definition.getType());
    type = GraphQLTypeUtil.unwrapAll(definition.getType());
    arguments = new Arguments(definition.getArguments(), fields.get(0).getArguments());
  }

  public String key() {
    return fields.get(0).getResultKey();
  }

  public String name() {
    return definition.getName();
  }

  public String coordinate() {
    return coordinate;
  }

  /** The key in quotes, between a comma and a colon. */
  public byte[] jsonKey() {
    return jsonKey;
  }

  public Shape shape() {
    return shape;
  }

  public Binding binding() {
    return binding;
  }

  public boolean isLeaf() {
    return !(type instanceof GraphQLCompositeType);
  }

  public String typeName() {
    return type.getName();
  }

  public List<SourceLocation> locations() {
    return Stream.ofNullable(fields.get(0).getSourceLocation()).toList();
  }

  /**
   * What this field has in common with that of other types which can be resolved with it; null if
   * none can.
   */
  @Nullable Object sharing() {
    return binding.sharedAs() == null ? null : List.of(binding.sharedAs(), fields);
  }

  /** How many fields of the query are merged in this one. */
  int occurrences() {
    return fields.size();
  }

  public Arguments arguments() {
    return arguments;
  }

  /** The fields selected on an object of a type. */
  public Scope scope(ObjectType<?> concrete) {
    Scope known = only;
    return known != null
        ? known
        : scope(type instanceof GraphQLObjectType ? type.getName() : concrete.name());
  }

  /** The fields selected on each type that the value can have; none for a leaf. */
  public List<Scope> scopes() {
    List<Scope> known = allScopes;
    if (known == null) {
      known = findScopes();
      allScopes = known;
    }
    return known;
  }

  private List<Scope> findScopes() {
    if (type instanceof GraphQLInterfaceType implemented) {
      return Objects.requireNonNull(plan.engine().schema().getImplementations(implemented)).stream()
          .map(each -> scope(each.getName()))
          .toList();
    }
    if (type instanceof GraphQLUnionType union) {
      return union.getTypes().stream().map(each -> scope(each.getName())).toList();
    }
    return isLeaf() ? List.of() : List.of(scope(type.getName()));
  }

  /** The fields selected directly below, for any type. */
  public List<Node> children() {
    Scope known = only;
    return known != null
        ? known.all()
        : scopes().stream().flatMap(scope -> scope.all().stream()).toList();
  }

  /** What the selection reads of a table's rows. */
  public Needs needs(TableType<?> table) {
    return scope(table).needs();
  }

  /** The value of a field that only reads a column, as clients get it, or a {@link Failure}. */
  public @Nullable Object read(TableColumn<?, ?> column, Row row) {
    Object stored = row.stored(column);
    if (stored == null) {
      return column.nullable() ? null : Failure.of(column.unexpectedNull());
    }
    try {
      Object printed = column.type().print(stored);
      return printed == null && shape.nonNull() ? Failure.of(column.unexpectedNull()) : printed;
    } catch (BrokenData e) {
      BrokenData located = new BrokenData(coordinate + ": " + e.getMessage());
      located.initCause(e);
      return Failure.of(located);
    }
  }

  private Scope scope(String typeName) {
    Scope scope = scopes.get(typeName);
    if (scope == null) {
      GraphQLObjectType object =
          Objects.requireNonNull(plan.engine().schema().getObjectType(typeName), typeName);
      scope =
          plan.scope(
              object,
              fields.stream()
                  .map(field -> Objects.requireNonNull(field.getSelectionSet()))
                  .toList());
      scopes.put(typeName, scope);
      only = type instanceof GraphQLObjectType ? scope : null;
    }
    return scope;
  }
}
