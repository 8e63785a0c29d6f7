package dev.fresnel.internal.select;

import dev.fresnel.annotation.internal.PlaceholderSql;
import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.catalogue.SqlVariants;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.ExpressionSyntax;
import dev.fresnel.internal.model.ComputedField;
import dev.fresnel.internal.model.QueryArgument;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.ValueType;
import java.sql.Types;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills the placeholders of the user's SQL, for computed fields and the queries of table types. */
record ComputedTranslator(StatementScope statement) {
  /** Returns a computed field's SQL, given a function that translates the values of its row. */
  SqlExpression field(
      ComputedField<?, ?> field, Function<RowAttribute<?, ?>, SqlExpression> values) {
    ExpressionSyntax syntax = statement.dialect().expressions();
    PlaceholderSql text = field.sql().forDatabase(syntax.names());
    Map<String, SqlExpression> operands = new LinkedHashMap<>();
    for (String name : text.names()) {
      if (field.parameterAt(name) == null && !operands.containsKey(name)) {
        operands.put(name, values.apply(field.operand(name)));
      }
    }
    List<SqlType> types = operands.values().stream().map(SqlExpression::type).toList();
    Sql filled =
        fill(
            text,
            name -> {
              ComputedField.SqlParameter parameter = field.parameterAt(name);
              return parameter == null
                  ? syntax.operand(Objects.requireNonNull(operands.get(name)))
                  : parameter(typeOf(parameter.type(), types), field.argument(parameter));
            });
    StorageType kind = field.type().kind();
    SqlExpression value =
        new SqlExpression(
            syntax.cast(Sql.format("({})", filled), kind),
            typeOf(field.type(), types),
            field.mayBeNull());
    return kind.numeric() ? value : statement.dialect().comparable(value);
  }

  /** Returns the query of a table type, with the current field's arguments. */
  Sql query(SqlVariants query) {
    return fill(
        query.forDatabase(statement.dialect().expressions().names()),
        name -> {
          QueryArgument argument = statement.environment().queryArgument(name);
          return parameter(typeOf(argument.type(), List.of()), argument.stored());
        });
  }

  /** Returns the SQL type of a result or parameter, which may follow those of the operands. */
  private SqlType typeOf(ValueType<?> type, List<SqlType> operands) {
    ExpressionSyntax syntax = statement.dialect().expressions();
    StorageType kind = type.kind();
    List<SqlType> alike = operands.stream().filter(each -> each.kind() == kind).toList();
    return switch (kind) {
      case INSTANT -> syntax.computedInstant(alike);
      case DURATION -> durationType(syntax, alike);
      // A float is cast to a double, and must be compared and held by cursors as one.
      case FLOAT -> new SqlType(kind, kind, ColumnDefinition.computed("", Types.DOUBLE, 0));
      default -> SqlType.of(kind).ranked(type.ranking());
    };
  }

  /** A duration has the form of its first operand: an interval, a TIME or a number of seconds. */
  private static SqlType durationType(ExpressionSyntax syntax, List<SqlType> operands) {
    if (operands.isEmpty() || operands.get(0).column().interval()) {
      return syntax.computedDuration();
    }
    return operands.get(0).column().jdbcType() == Types.TIME
        ? operands.get(0)
        : ExpressionSyntax.SECONDS;
  }

  private Sql parameter(SqlType type, @Nullable Object stored) {
    Dialect dialect = statement.dialect();
    return dialect
        .expressions()
        .typedParameter(dialect.value(type, stored).refusable(), type.kind());
  }

  private static Sql fill(PlaceholderSql text, Function<String, Sql> placeholder) {
    List<Sql> parts = new ArrayList<>(List.of(Sql.of(text.pieces().get(0))));
    for (int i = 0; i < text.names().size(); i++) {
      parts.add(placeholder.apply(text.names().get(i)));
      parts.add(Sql.of(text.pieces().get(i + 1)));
    }
    return Sql.join("", parts);
  }
}
