package dev.fresnel.internal.dialect.sqlite;

import dev.fresnel.internal.catalogue.TableKeysReader;

/** The queries for the indexes, foreign keys and write limits of a SQLite table. */
final class SqliteKeyQueries {
  /**
   * An INTEGER PRIMARY KEY is the row id, which the list of indexes leaves out. Only the statement
   * that created a partial index has its predicate.
   */
  private static final String INDEXES =
      """
      WITH given(owner, tab) AS (SELECT ?, ?)
      SELECT i.name AS index_name, i."unique" AS is_unique, c.name AS column_name,
        c."desc" AS is_descending, NOT c."desc" AS nulls_first,
        CASE WHEN i.partial THEN (
          SELECT trim(substr(sql, instr(upper(sql), 'WHERE') + 5)) FROM CATALOGUE WHERE name = i.name)
          END AS predicate,
        CASE WHEN i.partial THEN 'PARTIAL' WHEN i.origin = 'pk' THEN 'PRIMARY' END AS traits,
        c.seqno AS place
      FROM given, pragma_index_list(tab, owner) i, pragma_index_xinfo(i.name, owner) c WHERE c.key
      UNION ALL
      SELECT '', TRUE, c.name, FALSE, TRUE, NULL, 'PRIMARY', c.pk
      FROM given, pragma_table_info(tab, owner) c
      WHERE c.pk AND NOT EXISTS (SELECT 1 FROM pragma_index_list(tab, owner) WHERE origin = 'pk')
      ORDER BY index_name, place""";

  /** The pragma does not say which keys are deferrable, so all of a table's count as such. */
  private static final String FOREIGN_KEYS =
      """
      WITH given(owner, tab) AS (SELECT ?, ?)
      SELECT f.id AS key_name, f."from" AS column_name,
        lower(coalesce(owner, 'main')) AS target_schema, lower(f."table") AS target_table,
        (SELECT t.name FROM pragma_table_info(f."table", owner) t
          WHERE coalesce(t.name = f."to" COLLATE NOCASE, t.pk = f.seq + 1)) AS target_column,
        (SELECT foreign_keys FROM pragma_foreign_keys) AS is_enforced, FALSE AS is_validated,
        NOT EXISTS (SELECT 1 FROM CATALOGUE
          WHERE name = tab COLLATE NOCASE AND sql NOT LIKE '%deferrable%') AS is_deferrable,
        f.on_delete AS on_delete, f.on_update AS on_update
      FROM given, pragma_foreign_key_list(tab, owner) f
      ORDER BY f.id, f.seq""";

  /** Returns the reader for the database whose list of tables has this qualified name. */
  static TableKeysReader reader(String catalogue) {
    return new TableKeysReader(
        INDEXES.replace("CATALOGUE", catalogue), FOREIGN_KEYS.replace("CATALOGUE", catalogue));
  }

  /** The triggers of an attached database are not in sqlite_schema, so it is taken to have some. */
  static final String WRITE_LIMITS =
      """
      WITH target(owner, name) AS (VALUES (?, ?))
      SELECT 'generated', c.name FROM target, pragma_table_xinfo(target.name, owner) c WHERE hidden > 1
      UNION ALL SELECT iif(s.type = 'view', 'readonly', 'trigger'), NULL FROM target, sqlite_schema s
        WHERE owner = 'main' AND lower(tbl_name) = target.name AND s.type IN ('view', 'trigger')
      UNION ALL SELECT 'trigger', NULL FROM target WHERE owner <> 'main'""";

  private SqliteKeyQueries() {}
}
