package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.input.Given;
import dev.fresnel.runtime.internal.input.InputField;
import dev.fresnel.runtime.internal.input.InputValues;
import dev.fresnel.runtime.internal.input.Place;
import dev.fresnel.runtime.internal.input.Reading;
import dev.fresnel.runtime.internal.model.Guard;
import dev.fresnel.runtime.internal.model.TableColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads an input into drafts. It asks guards as it goes, notes violations, and does not touch the
 * database.
 */
record Drafting(Reading reading) {

  /**
   * The draft of one item: an object of the form, a key, or {@code true} for a to-one relation's
   * row.
   */
  Draft read(Form form, Action action, Object coerced, @Nullable Object value, Place place) {
    Draft draft = new Draft(form.writing, action, place);
    if (coerced instanceof Map<?, ?> object) {
      fill(draft, form, object, place);
    } else if (!form.slots.isEmpty()) {
      TableColumn<?, ?> key = ((Form.OfColumn) form.slots.get(0)).column();
      key.requireReadable(reading.environment());
      draft.values.put(key, value != null ? key.type().store(value) : key.type().parse(coerced));
    }
    return draft;
  }

  /** The drafts of a field whose value is one item or a list of them. */
  List<Draft> items(Form form, Action action, Map<?, ?> holder, String field, Place place) {
    Object coerced = holder.get(field);
    InputValues own = reading.valuesOf(holder);
    Object value = own == null ? null : own.get(field);
    if (!(coerced instanceof List<?> list)) {
      return coerced == null || coerced.equals(false)
          ? List.of()
          : List.of(read(form, action, coerced, value, place));
    }
    List<Draft> drafts = new ArrayList<>(list.size());
    for (int i = 0; i < list.size(); i++) {
      drafts.add(
          read(
              form,
              action,
              list.get(i),
              value instanceof List<?> values && values.size() == list.size()
                  ? values.get(i)
                  : null,
              place.at(i)));
    }
    return drafts;
  }

  private void fill(Draft draft, Form form, Map<?, ?> object, Place place) {
    for (Form.Slot slot : form.slots) {
      Place at = place.at(slot.field());
      Object coerced = object.get(slot.field());
      if (slot instanceof Form.OfColumn column) {
        column(draft, column, object, at);
      } else if (slot instanceof Form.Nested nested) {
        placeKey(draft, nested, at);
        nested(draft, nested, object, place);
      } else if (slot instanceof Form.Inline inline && coerced instanceof Map<?, ?> inner) {
        draft.place = draft.place.path().isEmpty() ? at : draft.place;
        fill(draft, inline.form().get(), inner, at);
      } else if (slot instanceof Form.OfLink link) {
        draft.link =
            read(link.form().get(), Action.UPSERT, coerced == null ? Map.of() : coerced, null, at);
      }
    }
  }

  /** A key without a field of its own is sent, or missed, where its relation is. */
  private static void placeKey(Draft draft, Form.Nested slot, Place place) {
    if (draft.action != Action.UPDATE && Level.holder(slot.relation()) == Level.Holder.PARENT) {
      Level.keyColumns(slot.relation(), slot.form().get().writing.table)
          .forEach(column -> draft.places.putIfAbsent(column, place));
    }
  }

  private void column(Draft draft, Form.OfColumn slot, Map<?, ?> object, Place place) {
    TableColumn<?, ?> column = slot.column();
    InputValues own = reading.valuesOf(object);
    boolean sent = object.containsKey(slot.field());
    draft.places.put(column, place);
    if (own != null && !own.isValid(slot.field())) {
      draft.refused.add(column);
      return;
    }
    Object given =
        own == null
            ? object.get(slot.field())
            : Optional.ofNullable(own.<Object>get(slot.field())).map(Given::new).orElse(null);
    if (!sent && given == null) {
      return;
    }
    boolean finds =
        draft.action != Action.CREATE
            && (draft.table.key().contains(column) || column == draft.writing.version);
    if (sent) {
      draft.sent.add(column.name());
      Guard.require(column.exposure().guards(), reading.environment().clearance(), place.path());
    }
    if (sent && !finds) {
      draft.writing.require(column, reading.environment().clearance(), place.path());
    }
    int before = place.faults();
    Object stored = stored(draft, column, given, place, finds && draft.action != Action.UPSERT);
    if (stored == null
        && place.faults() == before
        && !column.nullable()
        && !draft.table.key().contains(column)) {
      place.reject("must not be null");
    }
    if (place.faults() > before) {
      draft.refused.add(column);
    } else if (!sent && !slot.filled() && stored != null) {
      draft.fallbacks.put(column, stored);
    } else if (stored != null || column.nullable()) {
      draft.values.put(column, stored);
    }
  }

  /** A value that only finds a row is not held to the checks of one that is written. */
  private static @Nullable Object stored(
      Draft draft,
      TableColumn<?, ?> column,
      @Nullable Object given,
      Place place,
      boolean onlyFinds) {
    InputField input = onlyFinds ? null : draft.writing.inputs.get(column.name());
    if (input != null) {
      Object value = input.read(given, place);
      return value == null ? null : column.type().store(value);
    }
    return given == null
        ? null
        : given instanceof Given java
            ? column.type().store(java.value())
            : column.type().parse(given);
  }

  private void nested(Draft parent, Form.Nested slot, Map<?, ?> object, Place place) {
    Map<?, ?> holder = object;
    Place at = place;
    List<String> path = slot.path();
    for (String field : path.subList(0, path.size() - 1)) {
      if (!(holder.get(field) instanceof Map<?, ?> inner)) {
        return;
      }
      holder = inner;
      at = at.at(field);
    }
    String last = path.get(path.size() - 1);
    if (holder.get(last) == null) {
      return;
    }
    parent.writing.require(
        slot.relation(), reading.environment().clearance(), place.at(slot.field()).path());
    parent.sent.add(slot.relation().name());
    Form form = slot.form().get();
    List<Draft> items = items(form, slot.action(), holder, last, at.at(last));
    // An empty sync ends all relations; any other empty action does nothing.
    if (!items.isEmpty() || slot.action() == Action.SYNC) {
      parent.steps.add(
          new Draft.Step(
              slot.relation(),
              slot.action(),
              form.writing,
              slot.link() == null ? null : slot.link().get().writing,
              new ArrayList<>(items)));
    }
  }
}
