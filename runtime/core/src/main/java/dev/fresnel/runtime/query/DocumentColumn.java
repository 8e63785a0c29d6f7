package dev.fresnel.runtime.query;

import dev.fresnel.runtime.Json;
import java.math.BigDecimal;

/**
 * A {@link SqlColumn} that holds any JSON. Each step of a path is a key of an object, or a position
 * in an array, from 0.
 *
 * <pre>{@code
 * ParcelTable.DETAILS.textAt("ship", "to").equal("NO")
 * }</pre>
 *
 * <p>Only Fresnel implements this, and a release may add methods to it.
 */
public interface DocumentColumn<T, V> extends SqlColumn<T, V> {
  /** Is an object that has the key. */
  Condition<T> hasKey(String key);

  /** Has all the keys and elements of another document, at every depth. */
  Condition<T> contains(Json part);

  /** The string at a path, which is NULL if there is no string. */
  TextColumn<T> textAt(String... path);

  /** The number at a path, which is NULL if there is no number. */
  SqlColumn<T, BigDecimal> numberAt(String... path);

  /** The boolean at a path, which is NULL if there is no boolean. */
  SqlColumn<T, Boolean> booleanAt(String... path);
}
