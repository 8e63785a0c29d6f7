package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.input.InputField;
import dev.fresnel.runtime.internal.input.Place;
import dev.fresnel.runtime.internal.input.Probe;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Reach;
import dev.fresnel.runtime.internal.model.TableColumn;
import dev.fresnel.runtime.internal.sql.Session;
import dev.fresnel.runtime.internal.sql.StoredColumn;
import dev.fresnel.runtime.internal.sql.TableName;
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
    draft.values.replaceAll(
        (column, value) ->
            value != null && draft.sent.contains(column.name())
                ? new Fitting(stored(draft, column), draft.placeOf(column)).fit(value)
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
    for (TableColumn<?, ?> column : draft.table.columns()) {
      Place place = draft.places.get(column);
      InputField input = draft.writing.inputs.get(column.name());
      if (place != null
          && !draft.values.containsKey(column)
          && !draft.settled.contains(column)
          && !draft.refused.contains(column)
          && column != draft.writing.version
          && !stored(draft, column).filled()) {
        if (!column.nullable()) {
          place.reject("is required");
        } else if (input != null) {
          input.missing(place);
        }
      }
    }
  }

  private StoredColumn stored(Draft draft, TableColumn<?, ?> column) {
    Session session = call.session();
    TableName table = draft.table.storedIn();
    return session.column(table, session.table(table), column.column());
  }
}
