package dev.fresnel.internal.api;

import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.exec.RequestExecution;
import dev.fresnel.internal.exec.SchemaWiring;
import dev.fresnel.internal.model.PagedList;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.read.IndexAdvisor;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLObjectType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Collects a schema's tables and paged fields for the {@link IndexAdvisor}. */
final class SchemaIndexes {
  private SchemaIndexes() {}

  static List<String> missing(RequestExecution execution) {
    SchemaWiring wiring = execution.engine().wiring();
    List<TableType<?>> tables = new ArrayList<>();
    wiring
        .tables()
        .forEach(name -> tables.add((TableType<?>) Objects.requireNonNull(wiring.type(name))));
    List<PagedList> lists = new ArrayList<>();
    for (GraphQLNamedType type : execution.engine().schema().getAllTypesAsList()) {
      if (type instanceof GraphQLObjectType object) {
        for (GraphQLFieldDefinition field : object.getFieldDefinitions()) {
          FieldBinding binding = wiring.field(object.getName(), field.getName());
          PagedList list = binding == null ? null : binding.pagedList();
          if (list != null) {
            lists.add(list);
          }
        }
      }
    }
    return IndexAdvisor.missing(tables, lists, execution);
  }
}
