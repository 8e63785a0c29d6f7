package dev.fresnel.internal.json;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.JsonStringEncoder;
import tools.jackson.core.io.NumberOutput;

/**
 * Writes JSON to a growing array of UTF-8 bytes. Unlike a streaming generator, it can truncate its
 * output, which null propagation needs, and copy part of it, so that a shared object is encoded
 * once.
 */
public final class JsonWriter {
  private static final byte[] NULL = {'n', 'u', 'l', 'l'};
  private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
  private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};
  private static final int MAX_NUMBER_LENGTH = 24;
  private static final boolean[] NEEDS_ESCAPE = needsEscape();

  /** The text has outgrown the writer's bound. */
  public static final class Overflow extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private int bound;
  private byte[] bytes;
  private int size;
  private boolean wasTruncated;

  /**
   * A writer that starts with room for {@code expected} bytes, and refuses more than {@code bound}.
   */
  public JsonWriter(long expected, int bound) {
    this.bytes = new byte[(int) Math.min(expected, bound)];
    this.bound = bound;
  }

  /** The compact text of a plain value. */
  public static String text(@Nullable Object value) {
    JsonWriter out = new JsonWriter(128, Integer.MAX_VALUE);
    out.value(value);
    return out.toString();
  }

  /** How many bytes are written. */
  public int size() {
    return size;
  }

  /** The backing array, of which the first {@link #size()} bytes are written. */
  public byte[] array() {
    return bytes;
  }

  /** Sets the maximum size in bytes. */
  public void bound(int maxSize) {
    bound = maxSize;
  }

  /** Removes the maximum size. */
  public void removeBound() {
    bound = Integer.MAX_VALUE;
  }

  /** Raises the bound, if that is needed to write some more bytes. */
  public void allow(int more) {
    bound = (int) Math.max(bound, Math.min(Integer.MAX_VALUE, (long) size + more));
  }

  /** Discards all but the first {@code size} bytes. */
  public void truncate(int size) {
    this.size = size;
    wasTruncated = true;
  }

  /** Whether the output was ever truncated. If so, earlier offsets may point at other content. */
  public boolean wasTruncated() {
    return wasTruncated;
  }

  /** Appends a copy of the bytes between two offsets. */
  public void repeat(int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, bytes, size, to - from);
    size += to - from;
  }

  /** Writes one punctuation mark. */
  public void raw(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
  }

  /** Writes bytes that are JSON already. */
  public void raw(byte[] json) {
    raw(json, 0);
  }

  /** Writes bytes that are JSON already, except the first {@code skipped}. */
  public void raw(byte[] json, int skipped) {
    int length = json.length - skipped;
    reserve(length);
    System.arraycopy(json, skipped, bytes, size, length);
    size += length;
  }

  /** Writes {@code null}. */
  public void nothing() {
    raw(NULL);
  }

  /** Writes a whole number. */
  public void number(long value) {
    reserve(MAX_NUMBER_LENGTH);
    size = NumberOutput.outputLong(value, bytes, size);
  }

  /** Writes a string, in quotes. */
  public void string(String text) {
    int length = text.length();
    reserve(length + 2);
    byte[] out = bytes;
    int at = size;
    out[at++] = '"';
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        size = at;
        escaped(text.substring(i));
        return;
      }
      out[at++] = (byte) c;
    }
    out[at++] = '"';
    size = at;
  }

  /** Writes text that is already UTF-8, in quotes. */
  public void string(Utf8Text text) {
    byte[] encoded = text.bytes;
    boolean special = false;
    for (byte each : encoded) {
      special |= NEEDS_ESCAPE[each & 0xff];
    }
    if (special) {
      string(text.toString());
      return;
    }
    reserve(encoded.length + 2);
    bytes[size] = '"';
    System.arraycopy(encoded, 0, bytes, size + 1, encoded.length);
    size += encoded.length + 2;
    bytes[size - 1] = '"';
  }

  /** Writes maps, collections, strings, numbers, booleans and nulls; refuses anything else. */
  public void value(@Nullable Object value) {
    if (value instanceof String text) {
      string(text);
    } else if (value instanceof Integer || value instanceof Long || value instanceof Short) {
      number(((Number) value).longValue());
    } else if (value == null) {
      nothing();
    } else if (value instanceof Boolean truth) {
      raw(truth ? TRUE : FALSE);
    } else if (value instanceof Number number) {
      fraction(number);
    } else if (value instanceof Map<?, ?> entries) {
      object(entries);
    } else if (value instanceof Collection<?> items) {
      array(items);
    } else if (value instanceof Enum<?> constant) {
      string(constant.name());
    } else {
      throw new IllegalArgumentException("JSON cannot hold a " + value.getClass().getName());
    }
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  private void escaped(String rest) {
    StringBuilder quoted = new StringBuilder(rest.length() + 8);
    JsonStringEncoder.getInstance().quoteAsString(rest, quoted);
    raw(quoted.append('"').toString().getBytes(StandardCharsets.UTF_8));
  }

  private void fraction(Number number) {
    if ((number instanceof Double || number instanceof Float)
        && !Double.isFinite(number.doubleValue())) {
      throw new IllegalArgumentException("JSON cannot hold " + number);
    }
    raw(number.toString().getBytes(StandardCharsets.US_ASCII));
  }

  private void object(Map<?, ?> entries) {
    char before = '{';
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      raw(before);
      string(String.valueOf(entry.getKey()));
      raw(':');
      value(entry.getValue());
      before = ',';
    }
    if (before == '{') {
      raw(before);
    }
    raw('}');
  }

  private void array(Collection<?> items) {
    raw('[');
    int start = size;
    for (Object item : items) {
      if (size > start) {
        raw(',');
      }
      value(item);
    }
    raw(']');
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      long needed = (long) size + more;
      if (needed > bound) {
        throw new Overflow();
      }
      long room = Math.max(needed, 2L * bytes.length);
      bytes = Arrays.copyOf(bytes, (int) Math.min(bound, room));
    }
  }

  private static boolean[] needsEscape() {
    boolean[] table = new boolean[256];
    Arrays.fill(table, 0, ' ', true);
    table['"'] = true;
    table['\\'] = true;
    return table;
  }
}
