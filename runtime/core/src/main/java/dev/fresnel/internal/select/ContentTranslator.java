package dev.fresnel.internal.select;

import dev.fresnel.internal.dialect.JsonSyntax;
import dev.fresnel.internal.model.ContentTest;
import dev.fresnel.internal.model.JsonField;
import dev.fresnel.internal.model.JsonPathValue;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.sql.InList;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.JsonRecordListType;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.Json;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes the SQL of the conditions on what is inside a list or a JSON document. */
final class ContentTranslator {
  private final TableAlias row;
  private final JsonSyntax syntax;
  private final JsonValueTranslator values;

  ContentTranslator(TableAlias row) {
    this.row = row;
    this.syntax = row.statement().dialect().json();
    this.values = new JsonValueTranslator(row);
  }

  Sql translate(ContentTest<?> test) {
    RowAttribute<?, ?> subject = test.subject();
    if (test instanceof ContentTest.HasElements<?> has) {
      return hasElements(subject, has.all(), has.stored().stream().distinct().toList());
    }
    if (test instanceof ContentTest.HasKey<?> has) {
      return syntax.hasKey(values.json(subject), has.key());
    }
    if (test instanceof ContentTest.ContainsJson<?> contains) {
      return contains(values.json(subject), contains.part());
    }
    if (test instanceof ContentTest.AnyElement<?> any) {
      return syntax.anyElement(
          values.json(subject),
          JsonValueTranslator.elementAlias(subject),
          row.condition(any.condition()));
    }
    SqlExpression list = row.value(subject);
    return JsonValueTranslator.isColumn(list)
        ? syntax.isEmptyList(list)
        : syntax.isEmptyArray(list.sql());
  }

  /**
   * Writes an equality inside a JSON column as a containment, which an index on the whole column
   * supports. Returns null if that would mean something else, or the database has no such operator.
   */
  @Nullable Sql equalityAsContainment(RowAttribute<?, ?> subject, Object stored) {
    if (!(stored instanceof String
        || stored instanceof Boolean
        || subject.type().kind().integral()
        || stored instanceof BigDecimal)) {
      return null;
    }
    Object part = stored;
    RowAttribute<?, ?> document = subject;
    if (subject instanceof JsonPathValue<?, ?> value) {
      if (value.path().isEmpty() || value.path().stream().anyMatch(JsonPathValue::isPosition)) {
        return null;
      }
      for (int i = value.path().size() - 1; i >= 0; i--) {
        part = Map.of(value.path().get(i), part);
      }
      document = value.document();
    }
    while (document instanceof JsonField<?, ?> field) {
      if (field.parent().type() instanceof JsonRecordListType) {
        return null;
      }
      part = Map.of(field.key(), part);
      document = field.parent();
    }
    return syntax.contains(values.json(document), Json.of(part));
  }

  private Sql hasElements(RowAttribute<?, ?> subject, boolean all, List<Object> stored) {
    SqlExpression list = row.value(subject);
    if (stored.isEmpty()) {
      return !all ? Sql.FALSE : list.nullable() ? row.condition(subject.isNotNull()) : Sql.TRUE;
    }
    Sql own = JsonValueTranslator.isColumn(list) ? syntax.hasElements(list, all, stored) : null;
    if (own != null) {
      return own;
    }
    Sql json = values.json(subject);
    StorageType kind = list.type().element();
    List<List<Object>> groups = all ? stored.stream().map(List::of).toList() : List.of(stored);
    return Sql.and(
        groups.stream()
            .map(
                group ->
                    anyElement(
                        json,
                        element -> InList.of(List.of(values.scalar(element, kind, null)), group)))
            .toList());
  }

  private Sql contains(Sql json, Json part) {
    Sql own = syntax.contains(json, part);
    if (own != null) {
      return own;
    }
    Object value = part.value();
    if (value instanceof Map || value instanceof List) {
      return matches(json, value);
    }
    // At the top of a document, and only there, an array contains each of its scalars.
    return Sql.or(
        List.of(matchesPresent(json, value), anyElement(json, element -> matches(element, value))));
  }

  /** Like {@link #matches}, for a value that may be missing, which is not the same as null. */
  private Sql matchesPresent(Sql json, @Nullable Object part) {
    return part == null
        ? Sql.and(List.of(Sql.format("{} IS NOT NULL", json), matches(json, null)))
        : matches(json, part);
  }

  private Sql matches(Sql json, @Nullable Object part) {
    if (part == null) {
      return syntax.isNull(json);
    }
    List<Sql> tests = new ArrayList<>();
    if (part instanceof Map<?, ?> object) {
      tests.add(syntax.is(json, JsonSyntax.JsonKind.OBJECT));
      object.forEach(
          (key, value) ->
              tests.add(
                  matchesPresent(
                      syntax.member(json, new JsonSyntax.ObjectKey((String) key, false)), value)));
    } else if (part instanceof List<?> items) {
      tests.add(syntax.is(json, JsonSyntax.JsonKind.ARRAY));
      items.forEach(item -> tests.add(anyElement(json, element -> matches(element, item))));
    } else {
      StorageType kind =
          part instanceof String
              ? StorageType.TEXT
              : part instanceof Boolean ? StorageType.BOOLEAN : StorageType.DECIMAL;
      tests.add(InList.of(List.of(values.scalar(json, kind, null)), List.of(kind.parse(part))));
    }
    return Sql.and(tests);
  }

  private Sql anyElement(Sql json, UnaryOperator<Sql> test) {
    String alias = row.statement().freshAlias();
    return syntax.anyElement(json, alias, test.apply(syntax.element(json, alias)));
  }
}
