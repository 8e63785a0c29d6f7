package dev.fresnel.internal.read;

import dev.fresnel.internal.dialect.JdbcValueConverter;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.jdbc.RequestBudget;
import dev.fresnel.internal.json.Utf8Text;
import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.RowKeys;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A statement's select list, and the reading of it by index. Each value is selected once. */
final class SelectList {
  private final List<Sql> selected;
  private final List<Boolean> wideColumns;
  private final DatabaseSession session;
  private final JdbcValueConverter driver;
  private final RequestBudget budget;
  private final RowQuery source;
  private final ParentGroups parents;
  private final SqlType[] types;
  private final boolean[] encoded;
  private final int[] values;
  private final int[] parentKey;
  private final int[] order;
  private final int tableIndex;

  SelectList(DatabaseSession session, RowQuery source, ParentGroups parents, boolean positioned) {
    this(session, source, parents, positioned, new ArrayList<>(), new ArrayList<>());
  }

  private SelectList(
      DatabaseSession session,
      RowQuery source,
      ParentGroups parents,
      boolean positioned,
      List<Sql> selected,
      List<Boolean> wideColumns) {
    this.session = session;
    this.selected = selected;
    this.wideColumns = wideColumns;
    this.driver = session.dialect().values();
    this.budget = session.budget();
    this.source = source;
    this.parents = parents;
    types = new SqlType[source.values().size()];
    encoded = new boolean[types.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = source.values().get(i).type();
      encoded[i] = driver.sendsUtf8(types[i]);
    }
    values = select(source.values());
    parentKey = select(parents.groups() == 1 ? List.of() : source.parentKey());
    order = select(positioned ? source.order().stream().map(OrderTerm::value).toList() : List.of());
    tableIndex = source.tableIndex() == null ? 0 : select(List.of(source.tableIndex()))[0];
  }

  /** The source's query, with this select list. */
  SelectQuery query() {
    return source.query().select(selected);
  }

  /** For each selected column, whether its values can be long. */
  List<Boolean> wideColumns() {
    return wideColumns;
  }

  /** Adds the columns of a joined table to this list, and returns what reads them. */
  SelectList extendedBy(RowQuery joined) {
    return new SelectList(session, joined, ParentGroups.ROOT, false, selected, wideColumns);
  }

  /** Reads the row of a joined table, which counts as one more row that the request has read. */
  Row joinedRow(ResultSet result) throws SQLException {
    budget.spendRow();
    return row(result, layout(result));
  }

  RowQuery.Layout layout(ResultSet result) throws SQLException {
    return source.layouts().get(tableIndex == 0 ? 0 : result.getInt(tableIndex));
  }

  int group(ResultSet result, TableType<?> table) throws SQLException {
    if (parentKey.length == 0) {
      return 0;
    }
    Object key;
    if (parentKey.length == 1) {
      key = parentKeyPart(result, 0);
    } else {
      List<@Nullable Object> parts = new ArrayList<>(parentKey.length);
      for (int i = 0; i < parentKey.length; i++) {
        parts.add(parentKeyPart(result, i));
      }
      key = RowKeys.of(parts);
    }
    return key == null ? -1 : parents.group(table, key);
  }

  Row row(ResultSet result, RowQuery.Layout layout) throws SQLException {
    Row row = row(result, layout.table(), layout.columns(), layout.offset());
    if (!layout.computed().isEmpty()) {
      row.computed(computed(result, layout.computed()));
    }
    TableType<?> link = layout.link();
    if (link != null) {
      row.link(row(result, link, link.columns(), layout.offset() + layout.columns().size()));
    }
    if (order.length > 0) {
      List<@Nullable String> position = new ArrayList<>(order.length);
      for (int i = 0; i < order.length; i++) {
        SqlType type = source.order().get(i).value().type();
        Object stored = driver.read(result, order[i], type);
        if (type.kind().unbounded()
            && Arrays.stream(values).noneMatch(Integer.valueOf(order[i])::equals)) {
          budget.spendBytes(StorageType.length(stored));
        }
        position.add(stored == null ? null : type.kind().text(stored));
      }
      row.cursorValues(position);
    }
    return row;
  }

  @Nullable Object value(ResultSet result, int index) throws SQLException {
    Object stored = driver.read(result, values[index], types[index]);
    if (types[index].kind().unbounded()) {
      budget.spendBytes(StorageType.length(stored));
    }
    return stored;
  }

  private Map<ComputedField<?, ?>, @Nullable Object> computed(
      ResultSet result, List<ComputedField<?, ?>> fields) throws SQLException {
    Map<ComputedField<?, ?>, @Nullable Object> read = new HashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      read.put(fields.get(i), value(result, values.length - fields.size() + i));
    }
    return read;
  }

  private @Nullable Utf8Text undecoded(ResultSet result, int index) throws SQLException {
    byte[] bytes = result.getBytes(values[index]);
    if (bytes == null) {
      return null;
    }
    budget.spendBytes(bytes.length);
    return new Utf8Text(bytes);
  }

  private Row row(
      ResultSet result, TableType<?> table, List<? extends TableColumn<?, ?>> columns, int offset)
      throws SQLException {
    @Nullable Object[] stored = new Object[table.columns().size()];
    for (int i = 0; i < columns.size(); i++) {
      stored[columns.get(i).index()] =
          encoded[offset + i] ? undecoded(result, offset + i) : value(result, offset + i);
    }
    return new Row(table, stored, null);
  }

  /** The tables of a union may differ in the width of their keys. */
  private @Nullable Object parentKeyPart(ResultSet result, int index) throws SQLException {
    SqlType type = source.parentKey().get(index).type();
    return type.kind() == StorageType.INT
        ? (Object) result.getLong(parentKey[index])
        : RowKeys.part(driver.read(result, parentKey[index], type));
  }

  private int[] select(List<SqlExpression> wanted) {
    int[] positions = new int[wanted.size()];
    for (int i = 0; i < positions.length; i++) {
      Sql sql = wanted.get(i).sql();
      positions[i] = selected.indexOf(sql) + 1;
      if (positions[i] == 0) {
        selected.add(sql);
        positions[i] = selected.size();
        wideColumns.add(wanted.get(i).kind().unbounded());
      }
    }
    return positions;
  }
}
