package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.input.InputField;
import dev.fresnel.runtime.internal.input.Place;
import dev.fresnel.runtime.internal.input.Probe;
import dev.fresnel.runtime.internal.model.Alias;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Reach;
import dev.fresnel.runtime.internal.model.Statement;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.sql.StoredColumn;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Fills in what the server sets of a draft, and notes what the database would refuse of it. */
record Completing(Call call) {

  void complete(Draft draft) {
    if (draft.action.removes() || draft.action == Action.RESTORE) {
      return;
    }
    if (draft.action == Action.CREATE) {
      // An upsert's key was taken to find a row, and is written after all.
      draft.table.key().stream()
          .filter(key -> draft.sent.contains(key.name()))
          .forEach(key -> draft.writing.require(key, call.clearance(), draft.placeOf(key).path()));
      fill(draft);
      requireAll(draft);
    }
    Alias table = Alias.of(new Statement(call), draft.table, "");
    draft.values.replaceAll(
        (column, value) ->
            value != null && draft.sent.contains(column.name())
                ? fitted(table.find(column.column()), value, draft.placeOf(column))
                : value);
    for (List<TableColumn<?, ?>> columns : draft.writing.unique) {
      Object values = Keys.of(columns.stream().map(draft::value).toList());
      if (values != null && columns.stream().anyMatch(draft::changes)) {
        draft
            .place
            .reading()
            .ask(
                new Probe(
                    draft.table,
                    columns,
                    values,
                    false,
                    draft.before == null ? null : draft.key(),
                    draft.placeOf(columns.get(0))));
      }
    }
  }

  /** The children of a new parent will share its key, which no statement can ask about yet. */
  void compareSiblings(List<Draft> siblings, List<TableColumn<?, ?>> parentKey) {
    Set<List<Object>> seen = new HashSet<>();
    for (Draft draft : siblings) {
      for (List<TableColumn<?, ?>> columns : draft.writing.unique) {
        List<TableColumn<?, ?>> own =
            columns.stream().filter(column -> !parentKey.contains(column)).toList();
        Object values =
            own.isEmpty() || own.size() == columns.size()
                ? null
                : Keys.of(own.stream().map(draft::value).toList());
        if (values != null && !seen.add(List.of(columns, values))) {
          draft.placeOf(own.get(0)).reject("is taken");
        }
      }
    }
  }

  void completeLink(Draft link, boolean isNew) {
    link.action = Action.UPDATE;
    complete(link);
    if (isNew) {
      link.fallbacks.forEach(link.values::putIfAbsent);
      requireAll(link);
    }
  }

  /** Sets what a new row gets from the request. */
  void fill(Draft draft) {
    draft.fallbacks.forEach(draft.values::putIfAbsent);
    for (Reach.Owner owner : draft.table.reach().owners()) {
      Object id = owner.column().idOf(call.viewer());
      if (id == null) {
        throw Faults.denied(call.clearance(), draft.table.name());
      }
      draft.values.put(owner.column(), id);
      draft.settled.add(owner.column());
    }
    draft.writing.fillers.forEach(
        (column, filler) -> {
          try {
            Object value = filler.value(call);
            draft.values.put(column, value == null ? null : column.type().store(value));
            draft.settled.add(column);
          } catch (Exception e) {
            throw Failure.of(e).unchecked();
          }
        });
  }

  private void requireAll(Draft draft) {
    Alias table = Alias.of(new Statement(call), draft.table, "");
    for (TableColumn<?, ?> column : draft.table.columns()) {
      Place place = draft.places.get(column);
      InputField input = draft.writing.inputs.get(column.name());
      if (place != null
          && !draft.values.containsKey(column)
          && !draft.settled.contains(column)
          && !draft.refused.contains(column)
          && column != draft.writing.version
          && !table.find(column.column()).filled()) {
        if (!column.nullable()) {
          place.reject("is required");
        } else if (input != null) {
          input.missing(place);
        }
      }
    }
  }

  /**
   * A value as its column will hold it. SQLite would store what does not fit, and the others would
   * not say where it stood.
   */
  private static Object fitted(StoredColumn column, Object value, Place place) {
    if (value instanceof String text
        && column.textual()
        && column.size() > 0
        && !column.typeName().startsWith("enum")
        && text.length() > column.size()
        && text.codePointCount(0, text.length()) > column.size()) {
      place.reject("must have at most {0} characters", column.size());
    } else if ((value instanceof BigDecimal || value instanceof BigInteger)
        && (column.jdbcType() == Types.NUMERIC || column.jdbcType() == Types.DECIMAL)
        && column.size() > 0
        && !column.typeName().equals("decfloat")) {
      BigDecimal number =
          value instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) value;
      BigDecimal rounded = number.setScale(column.scale(), RoundingMode.HALF_UP);
      if (rounded.signum() != 0 && rounded.precision() > column.size()) {
        place.reject(
            "must have at most {0} digits before the decimal point",
            column.size() - column.scale());
      }
      return number.scale() > column.scale() && value instanceof BigDecimal ? rounded : value;

    } else if (value instanceof Instant instant) {
      fitted(column, LocalDateTime.ofInstant(instant, ZoneOffset.UTC), place);
    } else if (value instanceof LocalDateTime time) {
      // A column rounds to its own digits, and no cursor or filter can name the year 10000.
      int digits = column.scale() > 0 ? column.scale() : 6;
      if (time.plusNanos((long) Math.pow(10, 9 - digits) / 2).getYear() > 9999) {
        place.reject("holds a value that the database does not allow");
      }
    } else if (value instanceof Integer number
        && Set.of("smallint", "int2").contains(column.typeName())
        && number.intValue() != number.shortValue()) {
      place.reject("must be between {0} and {1}", Short.MIN_VALUE, Short.MAX_VALUE);
    }
    return value;
  }
}
