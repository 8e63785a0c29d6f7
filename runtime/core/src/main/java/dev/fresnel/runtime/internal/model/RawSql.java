package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.sql.Sql;
import dev.fresnel.runtime.internal.sql.SqlType;
import dev.fresnel.runtime.internal.value.Scalars;
import dev.fresnel.runtime.internal.value.ValueType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The user's own SQL, with columns and bound values in place of its question marks. */
final class RawSql<T> implements Where<T> {
  private static final Pattern TOKEN =
      Pattern.compile(
          "'[^']*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|/\\*.*?\\*/|\\?\\??", Pattern.DOTALL);

  private final List<String> pieces = new ArrayList<>();
  private final List<Object> values;

  RawSql(String text, Object[] values) {
    if (Arrays.asList(values).contains(null)) {
      throw new IllegalArgumentException("Raw SQL cannot bind null; write IS NULL in: " + text);
    }
    this.values = List.of(values);
    int from = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group().equals("?")) {
        pieces.add(text.substring(from, token.start()));
        from = token.end();
      }
    }
    // A line break ends any comment before the closing bracket.
    pieces.add(text.substring(from) + (text.contains("--") ? "\n" : ""));
    if (pieces.size() != values.length + 1) {
      throw new IllegalArgumentException(
          (pieces.size() - 1) + " placeholders have " + values.length + " values in: " + text);
    }
  }

  @Override
  public Sql render(Statement statement, Alias row) {
    List<Sql> parts = new ArrayList<>(List.of(Sql.of(pieces.get(0))));
    for (int i = 0; i < values.size(); i++) {
      parts.add(value(statement, row, values.get(i)));
      parts.add(Sql.of(pieces.get(i + 1)));
    }
    return Sql.format("({})", Sql.join("", parts));
  }

  private static Sql value(Statement statement, Alias row, Object value) {
    if (value instanceof Attribute<?, ?> attribute) {
      return attribute.expr(statement, row).sql();
    }
    if (value instanceof Collection<?> items) {
      return items.isEmpty()
          ? Sql.NULL
          : Sql.join(", ", items.stream().map(item -> value(statement, row, item)).toList());
    }
    ValueType<?> type = Scalars.typeOf(value);
    return statement.dialect().operand(SqlType.of(type.kind()), type.store(value));
  }
}
