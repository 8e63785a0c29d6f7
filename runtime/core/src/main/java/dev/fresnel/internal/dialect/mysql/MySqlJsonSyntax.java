package dev.fresnel.internal.dialect.mysql;

import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.mariadb.MariaDbJsonSyntax;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON on MySQL, whose multi-valued indexes support tests of an array's elements. */
final class MySqlJsonSyntax extends MariaDbJsonSyntax {
  MySqlJsonSyntax(Dialect dialect) {
    super(dialect, "utf8mb4_0900_bin");
  }

  @Override
  public Sql member(Sql json, ObjectKey key) {
    return extract(json, key);
  }

  @Override
  public @Nullable Sql hasElements(SqlExpression list, boolean all, List<Object> stored) {
    if (!list.type().column().typeName().equals("json") || !hasOneSpelling(list)) {
      return super.hasElements(list, all, stored);
    }
    return Sql.format(
        all ? "JSON_CONTAINS({}, CAST({} AS JSON))" : "JSON_OVERLAPS({}, CAST({} AS JSON))",
        list.sql(),
        dialect.value(SqlType.of(StorageType.JSON), Json.of(stored)));
  }
}
