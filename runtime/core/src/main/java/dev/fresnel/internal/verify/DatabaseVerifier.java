package dev.fresnel.internal.verify;

import dev.fresnel.internal.exec.ExecutableSchema;
import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.model.DatabaseUse;
import dev.fresnel.internal.model.FullTextUse;
import dev.fresnel.internal.model.JoinSide;
import dev.fresnel.internal.model.JoinStep;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.StoredType;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.write.WriteUse;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Runs every check over the tables, relations and fields of a schema. */
public final class DatabaseVerifier {
  private final ExecutableSchema schema;
  private final Findings findings;

  private DatabaseVerifier(ExecutableSchema schema, RequestEnvironment environment) {
    this.schema = schema;
    this.findings = new Findings(environment);
  }

  /** Returns one message for each problem. */
  public static List<String> of(ExecutableSchema schema, RequestEnvironment environment) {
    return new DatabaseVerifier(schema, environment).verify();
  }

  private List<String> verify() {
    List<TableType<?>> tables =
        schema.wiring().tables().stream()
            .<TableType<?>>map(
                name -> (TableType<?>) Objects.requireNonNull(schema.wiring().type(name)))
            .toList();
    List<TableRelation<?, ?>> relations = new ArrayList<>();
    for (TableType<?> table : tables) {
      for (TableMember member : table.members()) {
        if (member instanceof TableRelation<?, ?> relation) {
          relations.add(relation);
        }
      }
    }
    Set<TableColumn<?, ?>> foreignKeys = foreignKeys(relations);
    ColumnChecks columns = new ColumnChecks(findings);
    KeyChecks keys = new KeyChecks(findings, columns);
    for (TableType<?> table : tables) {
      columns.table(table, foreignKeys);
      keys.unique(table, table.key(), "the @Id of " + table.name());
    }
    relations.forEach(keys::relation);
    FieldChecks fields = new FieldChecks(findings, foreignKeys);
    for (GraphQLNamedType type : schema.schema().getAllTypesAsList()) {
      if (type instanceof GraphQLObjectType object) {
        object.getFieldDefinitions().forEach(field -> field(fields, object, field));
      }
    }
    return findings.problems();
  }

  /** The components that relations join on, and that nested writes fill. */
  private Set<TableColumn<?, ?>> foreignKeys(List<TableRelation<?, ?>> relations) {
    Set<TableColumn<?, ?>> components = new HashSet<>();
    for (TableRelation<?, ?> relation : relations) {
      JoinStep hop = relation.route().hops().get(0);
      if (relation.route().hops().size() == 1 && hop.recursion() == null) {
        JoinSide side = hop.far().isKey() ? hop.near() : hop.far();
        StoredType<?> holder = hop.far().isKey() ? relation.owner() : relation.target();
        for (TableType<?> table : holder.tables(findings.environment())) {
          components.addAll(side.columns(table));
          if (side.type() != null) {
            components.add(table.column(side.type()));
          }
        }
      }
    }
    return components;
  }

  private void field(FieldChecks checks, GraphQLObjectType type, GraphQLFieldDefinition field) {
    FieldBinding binding = schema.wiring().field(type.getName(), field.getName());
    String coordinate = type.getName() + "." + field.getName();
    for (DatabaseUse use : binding == null ? List.<DatabaseUse>of() : binding.uses()) {
      if (use instanceof WriteUse write) {
        write.writes().forEach(checks::write);
      } else if (use instanceof FullTextUse search) {
        StoredType<?> rows = search.rows();
        for (TableType<?> table :
            rows == null ? tablesOf(field) : rows.tables(findings.environment())) {
          checks.fullText(table, search.components(), coordinate);
        }
      }
    }
  }

  /** The tables whose rows a field returns, as a list or in a page. */
  private List<TableType<?>> tablesOf(GraphQLFieldDefinition field) {
    GraphQLNamedType result = GraphQLTypeUtil.unwrapAll(field.getType());
    if (schema.wiring().type(result.getName()) instanceof TableType<?> table) {
      return List.of(table);
    }
    if (result instanceof GraphQLObjectType page) {
      GraphQLFieldDefinition rows =
          page.getField("nodes") == null ? page.getField("data") : page.getField("nodes");
      return rows == null ? List.of() : tablesOf(rows);
    }
    return schema.wiring().abstractType(result.getName()) == null
        ? List.of()
        : schema.members(result.getName());
  }
}
