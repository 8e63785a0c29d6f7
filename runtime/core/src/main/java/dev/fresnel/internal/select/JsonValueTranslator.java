package dev.fresnel.internal.select;

import dev.fresnel.internal.catalogue.ColumnDefinition;
import dev.fresnel.internal.dialect.Dialect;
import dev.fresnel.internal.dialect.JsonSyntax;
import dev.fresnel.internal.model.JsonField;
import dev.fresnel.internal.model.JsonPathValue;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.sql.SqlType;
import dev.fresnel.internal.value.JsonRecordListType;
import dev.fresnel.internal.value.Ranking;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.internal.value.ValueType;
import java.sql.Types;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes the SQL of the values inside the JSON columns of one row. */
record JsonValueTranslator(TableAlias row) {
  /** Stands for the column of an expression that is JSON already. */
  private static final ColumnDefinition EXTRACTED =
      ColumnDefinition.computed("extracted", Types.OTHER, 0);

  SqlExpression field(JsonField<?, ?> field) {
    return typed(json(field), field.type());
  }

  SqlExpression path(JsonPathValue<?, ?> value) {
    Sql json = json(value.document());
    for (String step : value.path()) {
      json =
          JsonPathValue.isPosition(step)
              ? syntax().memberOrElement(json, Integer.parseInt(step))
              : syntax().member(json, new JsonSyntax.ObjectKey(step, false));
    }
    return typed(json, value.type());
  }

  /** Returns a JSON column or field as the dialect's JSON functions take it. */
  Sql json(RowAttribute<?, ?> attribute) {
    if (!(attribute instanceof JsonField<?, ?> field)) {
      SqlExpression value = row.value(attribute);
      return isColumn(value) ? syntax().document(value) : value.sql();
    }
    Sql parent = json(field.parent());
    return syntax()
        .member(
            field.parent().type() instanceof JsonRecordListType
                ? syntax().element(parent, elementAlias(field.parent()))
                : parent,
            new JsonSyntax.ObjectKey(field.key(), true));
  }

  /** Whether a list or a document is a whole column, and not a value inside one. */
  static boolean isColumn(SqlExpression value) {
    return !value.type().column().equals(EXTRACTED);
  }

  /**
   * The alias of the elements of a list of records. It differs from those of the lists around it.
   */
  static String elementAlias(RowAttribute<?, ?> list) {
    return "e" + list.name().chars().filter(letter -> letter == '.').count();
  }

  /** Converts a JSON value to SQL. The result is NULL if the value is of another JSON type. */
  SqlExpression scalar(Sql json, StorageType kind, @Nullable Ranking ranking) {
    Dialect dialect = row.statement().dialect();
    JsonSyntax syntax = syntax();
    Sql value;
    if (kind == StorageType.BOOLEAN) {
      value =
          Sql.format(
              "CASE WHEN {} THEN TRUE WHEN {} THEN FALSE END",
              syntax.isTrue(json),
              syntax.is(json, JsonSyntax.JsonKind.BOOLEAN));
    } else if (kind.numeric()) {
      value =
          dialect
              .expressions()
              .cast(when(syntax.is(json, JsonSyntax.JsonKind.NUMBER), syntax.number(json)), kind);
    } else {
      Sql text = when(syntax.is(json, JsonSyntax.JsonKind.STRING), syntax.text(json));
      value =
          switch (kind) {
            case INSTANT -> syntax.instant(text);
            case DATE, TIME, DATE_TIME, UUID -> dialect.expressions().cast(text, kind);
            default -> text;
          };
    }
    // A float is written with its decimal digits, so it is compared as the double that has them.
    ColumnDefinition column =
        kind == StorageType.FLOAT
            ? ColumnDefinition.computed("double", Types.DOUBLE, 0)
            : ColumnDefinition.COMPUTED;
    StorageType compared = kind == StorageType.DURATION ? StorageType.TEXT : kind;
    return dialect.comparable(
        new SqlExpression(value, new SqlType(compared, compared, column, ranking), true));
  }

  private SqlExpression typed(Sql json, ValueType<?> type) {
    return switch (type.kind()) {
      case JSON, ARRAY, BYTES ->
          new SqlExpression(
              when(Sql.not(syntax().isNull(json)), json),
              new SqlType(type.kind(), type.elementKind(), EXTRACTED),
              true);
      default -> scalar(json, type.kind(), type.ranking());
    };
  }

  private static Sql when(Sql condition, Sql value) {
    return Sql.format("CASE WHEN {} THEN {} END", condition, value);
  }

  private JsonSyntax syntax() {
    return row.statement().dialect().json();
  }
}
