package dev.fresnel.internal.model;

import java.util.ArrayList;
import java.util.List;

/** A value that a dotted path of Java names reaches from a row, through to-one relations. */
record MemberPath(List<TableRelation<?, ?>> relations, TableMember end) {
  /** Follows a path that the processor has checked. What follows the last relation is one name. */
  static MemberPath of(TableType<?> start, String path) {
    List<TableRelation<?, ?>> relations = new ArrayList<>();
    TableType<?> table = start;
    String rest = path;
    for (int dot = rest.indexOf('.'); dot >= 0; dot = rest.indexOf('.')) {
      if (!(table.member(rest.substring(0, dot)) instanceof TableRelation<?, ?> relation)) {
        break;
      }
      relations.add(relation);
      table = (TableType<?>) relation.target();
      rest = rest.substring(dot + 1);
    }
    return new MemberPath(relations, table.member(rest));
  }

  /** The value at the end, as a value of the row at the start. */
  RowAttribute<?, ?> value() {
    RowAttribute<?, ?> value = (RowAttribute<?, ?>) end;
    for (int i = relations.size() - 1; i >= 0; i--) {
      value = RelationSortKey.of(relations.get(i), value, false);
    }
    return value;
  }

  void requireReadable(RequestEnvironment environment) {
    relations.forEach(relation -> relation.requireReadable(environment));
    end.requireReadable(environment);
  }

  /** Whether some viewers may not use the path. Being hidden does not keep a column from it. */
  boolean isGuarded(RequestEnvironment environment) {
    return relations.stream().anyMatch(relation -> relation.secret(environment))
        || (end instanceof StoredMember
            ? !end.exposure().guards().isEmpty()
            : ((RowAttribute<?, ?>) end).secret(environment));
  }
}
