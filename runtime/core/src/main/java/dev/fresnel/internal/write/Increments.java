package dev.fresnel.internal.write;

import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.internal.input.InputField;
import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.input.ParsedValue;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import java.math.BigDecimal;

/** Computes the sums of a row's increments, so that they are checked like any other value. */
final class Increments {
  private Increments() {}

  /**
   * The row must be locked or new. Whole numbers stay in {@link PendingRow#increments}, and are
   * added in SQL, so that one statement serves many rows. Other sums are written as they are
   * computed here, since some databases would add them in floating point.
   */
  static void addUp(PendingRow pending) {
    pending
        .increments
        .entrySet()
        .removeIf(increment -> !addUp(pending, increment.getKey(), increment.getValue()));
  }

  /** Returns whether the database can compute the same value. */
  private static boolean addUp(PendingRow pending, TableColumn<?, ?> column, Number addend) {
    InputPath place = pending.placeOf(column);
    Object old = pending.before == null ? null : pending.before.stored(column);
    StorageType kind = column.type().kind();
    Object sum;
    Object value;
    try {
      sum = kind.parse(decimal(addend).add(old == null ? BigDecimal.ZERO : decimal(old)));
      value = column.type().fromStored(column.type().parse(sum));
    } catch (ClientException | DataMismatchException | NumberFormatException e) {
      place.reject("would make the value too large or too small");
      pending.invalid.add(column);
      return false;
    }
    InputField input = pending.writeRules.inputs.get(column.name());
    int violations = place.violationCount();
    Object checked = input == null ? value : input.read(new ParsedValue(value), place);
    if (place.violationCount() > violations) {
      pending.invalid.add(column);
      return false;
    }
    Object stored = checked == null ? null : column.type().store(checked);
    pending.values.put(column, stored);
    return pending.before != null
        && (kind == StorageType.INT || kind == StorageType.LONG)
        && sum.equals(stored);
  }

  private static BigDecimal decimal(Object number) {
    return new BigDecimal(number.toString());
  }
}
