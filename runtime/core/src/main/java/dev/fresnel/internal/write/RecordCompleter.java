package dev.fresnel.internal.write;

import dev.fresnel.internal.input.InputField;
import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.input.InputType;
import dev.fresnel.internal.input.InputTypes;
import dev.fresnel.internal.model.EmbeddedValue;
import dev.fresnel.internal.model.JsonField;
import dev.fresnel.internal.model.RowAttribute;
import dev.fresnel.internal.model.StoredMember;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableMember;
import dev.fresnel.internal.value.JsonRecordType;
import dev.fresnel.runtime.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Joins the fields that were sent for a row's embedded and JSON records with those that are stored,
 * and checks that the results are valid records.
 */
record RecordCompleter(PendingRow pending) {

  /**
   * Runs once the row is locked.
   *
   * @param hasDefault whether the database fills a column that an insert leaves out
   */
  void complete(Predicate<TableColumn<?, ?>> hasDefault) {
    for (RecordInput input : pending.records) {
      if (input.member() instanceof TableColumn<?, ?> column) {
        Object stored =
            pending.before != null && pending.before.stored(column) instanceof Json json
                ? json.value()
                : null;
        pending.values.put(column, Json.of(merged(column, input.json(), stored)));
      } else if (input.sent()) {
        requireParts((EmbeddedValue<?>) input.member(), input.place(), hasDefault);
      } else if (pending.action == WriteOperation.CREATE
          && input.member().storedIn().stream()
              .anyMatch(column -> !column.nullable() && lacksValue(column, hasDefault))) {
        input.place().reject("is required");
      }
    }
  }

  /** Validates the embedded records as they were stored, and returns whether all are valid. */
  boolean validateStored() {
    int before = pending.place.violationCount();
    for (RecordInput input : pending.records) {
      // Inner records come first. The record around an invalid one would only repeat its error.
      if (input.sent()
          && input.member() instanceof EmbeddedValue<?> embedded
          && pending.place.violationCount() == before) {
        validate(embedded.name(), () -> embedded.build(pending.row()), input.place());
      }
    }
    return pending.place.violationCount() == before;
  }

  /**
   * The columns of a nullable record all take NULL, so no other check finds one that is missing.
   */
  private void requireParts(
      EmbeddedValue<?> record, InputPath place, Predicate<TableColumn<?, ?>> hasDefault) {
    for (EmbeddedValue.EmbeddedPart part : record.parts()) {
      StoredMember member = part.member();
      if (!part.required()
          || !member.nullable()
          || pending.records.stream().anyMatch(input -> input.sent() && input.member() == member)) {
        continue;
      }
      if (member instanceof EmbeddedValue<?> nested) {
        requireParts(nested, placeOf(member, place), hasDefault);
      } else if (member instanceof TableColumn<?, ?> column && lacksValue(column, hasDefault)) {
        pending
            .places
            .getOrDefault(column, placeOf(member, place))
            .reject(pending.values.containsKey(column) ? "must not be null" : "is required");
        pending.invalid.add(column);
      }
    }
  }

  private boolean lacksValue(TableColumn<?, ?> column, Predicate<TableColumn<?, ?>> hasDefault) {
    return pending.value(column) == null
        && !pending.invalid.contains(column)
        && !pending.writeRules.createdAt.contains(column)
        && !pending.writeRules.updatedAt.contains(column)
        && !(pending.before == null
            && !pending.values.containsKey(column)
            && hasDefault.test(column));
  }

  private @Nullable Object merged(
      RowAttribute<?, ?> member, @Nullable Object sent, @Nullable Object stored) {
    if (JsonRecordType.inside(member.type()) == null || sent == null) {
      return sent;
    }
    return sent instanceof List<?> elements
        ? elements.stream()
            .map(each -> object(member, (RecordInput.JsonChanges) each, null))
            .toList()
        : object(member, (RecordInput.JsonChanges) sent, stored);
  }

  /** Keys that the record does not declare are kept too, since other programs may own them. */
  private Map<Object, @Nullable Object> object(
      RowAttribute<?, ?> member, RecordInput.JsonChanges changes, @Nullable Object stored) {
    JsonRecordType<?> type = Objects.requireNonNull(JsonRecordType.inside(member.type()));
    int before = changes.place().violationCount();
    Map<Object, @Nullable Object> object =
        new LinkedHashMap<>(stored instanceof Map<?, ?> kept ? kept : Map.of());
    changes
        .values()
        .forEach(
            (field, sent) -> object.put(field.key(), merged(field, sent, object.get(field.key()))));
    for (JsonRecordType.KeyedComponent component : type.components()) {
      JsonField<?, ?> field =
          (JsonField<?, ?>) pending.table.member(member.name() + "." + component.name());
      InputField constraints = pending.writeRules.inputs.get(field.name());
      InputPath place = changes.places().getOrDefault(field, placeOf(field, changes.place()));
      if (object.get(field.key()) == null && field.required()) {
        place.reject("is required");
      } else if (constraints != null
          && !(stored instanceof Map)
          && !changes.values().containsKey(field)) {
        constraints.missing(place);
      }
    }
    if (changes.place().violationCount() == before) {
      validate(member.name(), () -> type.fromJson(object), changes.place());
    }
    return object;
  }

  private void validate(String member, Supplier<Object> constructor, InputPath place) {
    Object record = InputTypes.construct(constructor, place);
    InputType.Check<Object> validator = pending.writeRules.recordValidators.get(member);
    if (record != null && validator != null) {
      InputTypes.check(validator, record, place);
    }
  }

  /** A hidden component has no field, so its violations are reported at its record. */
  private static InputPath placeOf(TableMember part, InputPath record) {
    String field = part.exposure().field();
    return field == null ? record : record.at(field.substring(field.lastIndexOf('.') + 1));
  }
}
