package dev.fresnel.internal.catalogue;

import dev.fresnel.internal.catalogue.ForeignKeyDefinition.Action;
import dev.fresnel.internal.catalogue.IndexDefinition.Part;
import dev.fresnel.internal.catalogue.IndexDefinition.Trait;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table's indexes and foreign keys with one query each. A query returns a row for each
 * column of a key, in order. Its parameters are the table's schema and name, as often as it needs.
 *
 * @param indexQuery selects index_name, is_unique, column_name (NULL for an expression),
 *     is_descending, nulls_first, predicate, and traits (names of {@link Trait}, with commas)
 * @param foreignKeyQuery selects key_name, column_name, target_schema, target_table, target_column,
 *     is_enforced, is_validated, is_deferrable, on_delete and on_update (as SQL spells them)
 */
public record TableKeysReader(String indexQuery, String foreignKeyQuery) {
  public TableKeys read(Connection connection, @Nullable String schema, String table)
      throws SQLException {
    Map<String, IndexDefinition> indexes = new LinkedHashMap<>();
    query(
        connection,
        indexQuery,
        schema,
        table,
        row -> indexes.merge(row.getString("index_name"), index(row), TableKeysReader::append));
    Map<String, ForeignKeyDefinition> keys = new LinkedHashMap<>();
    query(
        connection,
        foreignKeyQuery,
        schema,
        table,
        row -> keys.merge(row.getString("key_name"), foreignKey(row), TableKeysReader::append));
    return new TableKeys(List.copyOf(indexes.values()), List.copyOf(keys.values()));
  }

  private static void query(
      Connection connection, String sql, @Nullable String schema, String table, RowReader reader)
      throws SQLException {
    try (PreparedStatement query = connection.prepareStatement(sql)) {
      long parameters = sql.chars().filter(character -> character == '?').count();
      for (int i = 1; i < parameters; i += 2) {
        query.setString(i, schema);
        query.setString(i + 1, table);
      }
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          reader.read(rows);
        }
      }
    }
  }

  private static IndexDefinition index(ResultSet row) throws SQLException {
    String column = text(row, "column_name");
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String trait : text(row, "traits").split(",", -1)) {
      if (!trait.isEmpty()) {
        traits.add(Trait.valueOf(trait));
      }
    }
    if (column.isEmpty()) {
      traits.add(Trait.EXPRESSION);
    }
    return new IndexDefinition(
        row.getString("index_name"),
        List.of(new Part(column, row.getBoolean("is_descending"), row.getBoolean("nulls_first"))),
        row.getBoolean("is_unique"),
        text(row, "predicate"),
        traits);
  }

  private static IndexDefinition append(IndexDefinition index, IndexDefinition next) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    traits.addAll(index.traits());
    traits.addAll(next.traits());
    return new IndexDefinition(
        index.name(),
        concat(index.parts(), next.parts()),
        index.unique(),
        index.predicate(),
        traits);
  }

  private static ForeignKeyDefinition foreignKey(ResultSet row) throws SQLException {
    return new ForeignKeyDefinition(
        row.getString("key_name"),
        List.of(row.getString("column_name")),
        new TableName(row.getString("target_schema"), row.getString("target_table")),
        List.of(text(row, "target_column")),
        row.getBoolean("is_enforced"),
        row.getBoolean("is_validated"),
        row.getBoolean("is_deferrable"),
        Action.valueOf(row.getString("on_delete").replace(' ', '_')),
        Action.valueOf(row.getString("on_update").replace(' ', '_')));
  }

  private static ForeignKeyDefinition append(ForeignKeyDefinition key, ForeignKeyDefinition next) {
    return new ForeignKeyDefinition(
        key.name(),
        concat(key.columns(), next.columns()),
        key.target(),
        concat(key.targetColumns(), next.targetColumns()),
        key.enforced(),
        key.validated(),
        key.deferrable(),
        key.onDelete(),
        key.onUpdate());
  }

  private static String text(ResultSet row, String label) throws SQLException {
    return Objects.requireNonNullElse(row.getString(label), "");
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
