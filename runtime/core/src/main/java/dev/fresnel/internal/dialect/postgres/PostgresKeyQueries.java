package dev.fresnel.internal.dialect.postgres;

import dev.fresnel.internal.catalogue.TableKeysReader;

/** The queries for the indexes, foreign keys and write limits of a PostgreSQL table. */
final class PostgresKeyQueries {
  private static final String INDEXES =
      """
      SELECT i.relname AS index_name, indisunique AS is_unique, attname AS column_name,
        indoption[k] & 1 <> 0 AS is_descending, indoption[k] & 2 <> 0 AS nulls_first,
        pg_get_expr(indpred, indrelid) AS predicate,
        concat_ws(',',
          CASE WHEN indisprimary THEN 'PRIMARY' END,
          CASE WHEN indpred IS NOT NULL THEN 'PARTIAL' END,
          CASE WHEN NOT indisvalid THEN 'INVALID' END,
          CASE WHEN NOT indimmediate THEN 'DEFERRABLE' END,
          CASE WHEN amname <> 'btree' THEN 'UNORDERED' END,
          CASE WHEN opcname = 'tsvector_ops' THEN 'FULL_TEXT' END,
          CASE WHEN NOT opcdefault OR indcollation[k] <> attcollation THEN 'OTHER_ORDER' END) AS traits
      FROM pg_catalog.pg_class c
        JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
        JOIN pg_catalog.pg_index ON indrelid = c.oid
        JOIN pg_catalog.pg_class i ON i.oid = indexrelid
        JOIN pg_catalog.pg_am am ON am.oid = i.relam
        JOIN generate_series(0, 31) k ON k < indnkeyatts
        LEFT JOIN pg_catalog.pg_opclass o ON o.oid = indclass[k]
        LEFT JOIN pg_catalog.pg_attribute ON attrelid = c.oid AND attnum = indkey[k]
      WHERE nspname = ? AND c.relname = ?
      ORDER BY i.relname, k""";

  /** A key to a partitioned table has a copy for each partition, which is left out. */
  private static final String FOREIGN_KEYS =
      """
      SELECT f.conname AS key_name, a.attname AS column_name, tn.nspname AS target_schema,
        t.relname AS target_table, ta.attname AS target_column,
        current_setting('session_replication_role') <> 'replica' AND (
          SELECT bool_and(tgenabled IN ('O', 'A')) FROM pg_catalog.pg_trigger
          WHERE tgconstraint = f.oid) AS is_enforced,
        f.convalidated AS is_validated, f.condeferrable AS is_deferrable,
        actions[strpos('arcnd', f.confdeltype::text)] AS on_delete,
        actions[strpos('arcnd', f.confupdtype::text)] AS on_update
      FROM pg_catalog.pg_class c
        JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
        JOIN pg_catalog.pg_constraint f ON f.conrelid = c.oid AND f.contype = 'f'
        JOIN pg_catalog.pg_class t ON t.oid = f.confrelid
        JOIN pg_catalog.pg_namespace tn ON tn.oid = t.relnamespace
        CROSS JOIN unnest(f.conkey, f.confkey) WITH ORDINALITY k(own, other, place)
        JOIN pg_catalog.pg_attribute a ON a.attrelid = c.oid AND a.attnum = own
        JOIN pg_catalog.pg_attribute ta ON ta.attrelid = t.oid AND ta.attnum = other
        CROSS JOIN (
          SELECT ARRAY['NO ACTION', 'RESTRICT', 'CASCADE', 'SET NULL', 'SET DEFAULT']) names(actions)
      WHERE n.nspname = ? AND c.relname = ? AND NOT EXISTS (
        SELECT FROM pg_catalog.pg_constraint p WHERE p.oid = f.conparentid AND p.conrelid = c.oid)
      ORDER BY f.conname, place""";

  static final String WRITE_LIMITS =
      """
      WITH target AS (SELECT c.oid FROM pg_catalog.pg_class c
        JOIN pg_catalog.pg_namespace n ON n.oid = relnamespace WHERE nspname = ? AND relname = ?)
      SELECT 'generated', CAST(attname AS text) FROM target JOIN pg_catalog.pg_attribute
        ON attrelid = target.oid WHERE attgenerated <> '' OR attidentity = 'a'
      UNION ALL SELECT 'trigger', NULL FROM target JOIN pg_catalog.pg_trigger
        ON NOT tgisinternal AND (tgrelid = target.oid
          OR tgrelid IN (SELECT relid FROM pg_partition_tree(target.oid)))
      UNION ALL SELECT 'trigger', NULL FROM target JOIN pg_catalog.pg_rewrite
        ON ev_class = target.oid AND ev_type <> '1'
      UNION ALL SELECT 'readonly', NULL FROM target WHERE pg_relation_is_updatable(oid, TRUE) = 0""";

  static final TableKeysReader READER = new TableKeysReader(INDEXES, FOREIGN_KEYS);

  private PostgresKeyQueries() {}
}
