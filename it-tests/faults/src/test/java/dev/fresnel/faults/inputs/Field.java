package dev.fresnel.faults.inputs;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A column of {@link Lab.Sample}, with its GraphQL type and sixty ordinary values. */
record Field(String name, String type, List<Object> ordinary) {
  static final List<Field> ALL =
      List.of(
          compared("words", "String", i -> "w" + i),
          compared("prose", "String", i -> "p" + i),
          compared("flag", "Boolean", i -> true),
          compared("small", "Int", i -> i),
          compared("whole", "Int", i -> i),
          compared("big", "BigInt", i -> i),
          compared("huge", "BigInt", i -> i),
          compared("rough", "Float", i -> i + 0.5),
          compared("fine", "Float", i -> i + 0.5),
          compared("money", "Decimal", i -> i + ".50"),
          compared("born", "Date", i -> LocalDate.ofEpochDay(i).toString()),
          compared("opens", "LocalTime", Field::time),
          compared("wall", "LocalDateTime", i -> "2024-01-01T" + time(i)),
          compared("moment", "DateTime", i -> "2024-01-01T" + time(i) + "Z"),
          compared("token", "UUID", i -> new UUID(0, i).toString()),
          compared("color", "Color", i -> "RED"),
          new Field("doc", "JSON", List.of()),
          new Field("bytes", "Base64", List.of()),
          new Field("tags", "[String!]", List.of()));

  /** Whether filters and sorts take the field. */
  boolean comparable() {
    return !ordinary.isEmpty();
  }

  /** A filter for each kind of operator, around one operand. */
  List<String> filters(String operand) {
    List<String> operators =
        switch (type) {
          case "String" -> List.of("equal", "like", "notContains", "containsIgnoreCase");
          case "Boolean", "UUID", "Color" -> List.of("equal");
          default -> comparable() ? List.of("equal", "lessThan") : List.of();
        };
    return operators.stream().map(each -> "{%s: {%s: %s}}".formatted(name, each, operand)).toList();
  }

  private static Field compared(String name, String type, IntFunction<Object> values) {
    return new Field(name, type, IntStream.range(0, 60).mapToObj(values).toList());
  }

  private static String time(int second) {
    return String.format(Locale.ROOT, "12:00:%02d", second);
  }
}
