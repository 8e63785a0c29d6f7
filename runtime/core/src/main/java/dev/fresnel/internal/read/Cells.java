package dev.fresnel.internal.read;

import dev.fresnel.internal.json.Utf8;
import dev.fresnel.internal.model.Keys;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.sql.Budget;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.SelectQuery;
import dev.fresnel.internal.sql.Session;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.sql.Values;
import dev.fresnel.internal.value.Kind;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement's select list, and the reading of it by index. Each value is selected once. */
final class Cells {
  private final List<Sql> selected = new ArrayList<>();
  private final Values driver;
  private final Budget budget;
  private final Source source;
  private final Parents parents;
  private final SqlType[] types;
  private final boolean[] encoded;
  private final int[] values;
  private final int[] anchor;
  private final int[] order;
  private final int member;

  Cells(Session session, Source source, Parents parents, boolean positioned) {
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
    anchor = select(parents.groups() == 1 ? List.of() : source.anchor());
    order = select(positioned ? source.order().stream().map(OrderTerm::value).toList() : List.of());
    member = source.member() == null ? 0 : select(List.of(source.member()))[0];
  }

  /** The source's query, with this select list. */
  SelectQuery query() {
    return source.query().select(selected);
  }

  Source.Layout layout(ResultSet result) throws SQLException {
    return source.layouts().get(member == 0 ? 0 : result.getInt(member));
  }

  int group(ResultSet result, TableType<?> table) throws SQLException {
    if (anchor.length == 0) {
      return 0;
    }
    Object key;
    if (anchor.length == 1) {
      key = anchorPart(result, 0);
    } else {
      List<@Nullable Object> parts = new ArrayList<>(anchor.length);
      for (int i = 0; i < anchor.length; i++) {
        parts.add(anchorPart(result, i));
      }
      key = Keys.of(parts);
    }
    return key == null ? -1 : parents.group(table, key);
  }

  Row row(ResultSet result, Source.Layout layout) throws SQLException {
    Row row = row(result, layout.table(), layout.columns(), layout.offset());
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
          budget.spendBytes(Kind.length(stored));
        }
        position.add(stored == null ? null : type.kind().text(stored));
      }
      row.position(position);
    }
    return row;
  }

  @Nullable Object value(ResultSet result, int index) throws SQLException {
    Object stored = driver.read(result, values[index], types[index]);
    if (types[index].kind().unbounded()) {
      budget.spendBytes(Kind.length(stored));
    }
    return stored;
  }

  private @Nullable Utf8 undecoded(ResultSet result, int index) throws SQLException {
    byte[] bytes = result.getBytes(values[index]);
    if (bytes == null) {
      return null;
    }
    budget.spendBytes(bytes.length);
    return new Utf8(bytes);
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
  private @Nullable Object anchorPart(ResultSet result, int index) throws SQLException {
    SqlType type = source.anchor().get(index).type();
    return type.kind() == Kind.INT
        ? (Object) result.getLong(anchor[index])
        : Keys.part(driver.read(result, anchor[index], type));
  }

  private int[] select(List<Expr> wanted) {
    int[] positions = new int[wanted.size()];
    for (int i = 0; i < positions.length; i++) {
      Sql sql = wanted.get(i).sql();
      positions[i] = selected.indexOf(sql) + 1;
      if (positions[i] == 0) {
        selected.add(sql);
        positions[i] = selected.size();
      }
    }
    return positions;
  }
}
