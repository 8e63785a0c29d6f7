package dev.fresnel.internal.input;

import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Jakarta Bean Validation's constraints as plain checks. The processor has matched each to its
 * type.
 */
public final class ConstraintChecks {
  private static final Pattern LOCAL_PART =
      Pattern.compile(
          "[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]++(?:\\.[\\p{L}\\p{N}!#$%&'*+/=?^_`{|}~-]++)*+");
  private static final Pattern LABEL =
      Pattern.compile("[\\p{L}\\p{N}](?:[\\p{L}\\p{N}-]{0,61}[\\p{L}\\p{N}])?");
  private static final int LONGEST_ADDRESS = 320;

  private ConstraintChecks() {}

  /** A test with the message of its violation. */
  public static InputType.Check<Object> of(
      Predicate<Object> holds, String template, Object... arguments) {
    return (value, place) -> {
      if (!holds.test(value)) {
        place.reject(template, arguments);
      }
    };
  }

  public static Predicate<Object> is(Object expected) {
    return expected::equals;
  }

  public static Predicate<Object> absent() {
    return Objects::isNull;
  }

  public static Predicate<Object> notBlank() {
    return value -> !((String) value).isBlank();
  }

  public static Predicate<Object> size(int min, int max) {
    return value -> {
      int size =
          value instanceof String text
              ? text.length()
              : value instanceof byte[] bytes
                  ? bytes.length
                  : value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size();
      return size >= min && size <= max;
    };
  }

  public static Predicate<Object> above(String bound, boolean inclusive) {
    BigDecimal least = new BigDecimal(bound);
    return number(value -> value.compareTo(least) >= (inclusive ? 0 : 1));
  }

  public static Predicate<Object> below(String bound, boolean inclusive) {
    BigDecimal most = new BigDecimal(bound);
    return number(value -> most.compareTo(value) >= (inclusive ? 0 : 1));
  }

  public static Predicate<Object> digits(int whole, int fraction) {
    return number(
        value -> {
          BigDecimal bare = value.stripTrailingZeros();
          return (bare.signum() == 0 || bare.precision() - bare.scale() <= whole)
              && bare.scale() <= fraction;
        });
  }

  /** Text that is so long that matching overflows the stack counts as not matching. */
  public static Predicate<Object> matches(String regex, int flags) {
    Pattern pattern = Pattern.compile(regex, flags);
    return value -> {
      try {
        return pattern.matcher((String) value).matches();
      } catch (StackOverflowError e) {
        return false;
      }
    };
  }

  /** As in the reference implementation, empty text passes. */
  public static Predicate<Object> email(String regex, int flags) {
    return matches(regex, flags)
        .and(
            value -> {
              String text = (String) value;
              int at = text.lastIndexOf('@');
              return text.isEmpty()
                  || (at > 0
                      && text.length() <= LONGEST_ADDRESS
                      && LOCAL_PART.matcher(text.substring(0, at)).matches()
                      && Arrays.stream(text.substring(at + 1).split("\\.", -1))
                          .allMatch(label -> LABEL.matcher(label).matches()));
            });
  }

  /** Values without a zone are compared with the time in UTC. */
  public static Predicate<Object> time(boolean future, boolean present) {
    return value -> {
      LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC);
      int order =
          value instanceof LocalDate date
              ? date.compareTo(now.toLocalDate())
              : value instanceof LocalTime time
                  ? time.compareTo(now.toLocalTime())
                  : (value instanceof LocalDateTime plain
                          ? plain
                          : LocalDateTime.ofInstant(
                              Instant.from((java.time.temporal.TemporalAccessor) value),
                              ZoneOffset.UTC))
                      .compareTo(now);
      return order == 0 ? present : (order > 0) == future;
    };
  }

  private static Predicate<Object> number(Predicate<BigDecimal> test) {
    return value -> {
      try {
        return test.test((BigDecimal) StorageType.DECIMAL.parse(value));
      } catch (ClientException notANumber) {
        return false;
      }
    };
  }
}
