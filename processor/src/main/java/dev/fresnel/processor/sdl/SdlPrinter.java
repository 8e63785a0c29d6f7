package dev.fresnel.processor.sdl;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Prints SDL: the roots first, then the other types by name. The same schema always gives the same
 * text.
 */
public final class SdlPrinter {
  private static final List<String> ROOTS = List.of("Query", "Mutation", "Subscription");
  private static final int WIDTH = 100;

  private final StringBuilder out = new StringBuilder();

  private SdlPrinter() {}

  /**
   * Prints a schema.
   *
   * @param applied the directives on the schema itself, each after a space
   * @param directives the definitions of directives, without their keyword
   */
  public static String print(
      String description,
      String applied,
      List<String> directives,
      Collection<SdlType> definitions) {
    SdlPrinter printer = new SdlPrinter();
    List<SdlType> sorted =
        definitions.stream()
            .sorted(
                Comparator.<SdlType>comparingInt(
                        each ->
                            ROOTS.contains(each.name()) ? ROOTS.indexOf(each.name()) : ROOTS.size())
                    .thenComparing(SdlType::name))
            .toList();
    if (!description.isEmpty() || !applied.isEmpty()) {
      printer.description(description, "");
      printer.out.append("schema").append(applied).append(" {\n");
      sorted.stream()
          .map(SdlType::name)
          .filter(ROOTS::contains)
          .forEach(
              root ->
                  printer.out.append("  " + root.toLowerCase(Locale.ROOT) + ": " + root + "\n"));
      printer.out.append("}\n");
    }
    sorted.forEach(printer::definition);
    directives.forEach(
        directive -> printer.out.append("\ndirective ").append(directive).append('\n'));
    return printer.out.toString();
  }

  /** A string literal. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            point -> {
              if (point == '"' || point == '\\' || point == '\n') {
                quoted.append('\\').append(point == '\n' ? 'n' : (char) point);
              } else if (isUnprintable(point)) {
                quoted.append(
                    String.format(
                        Locale.ROOT,
                        "\\u%04X",
                        Character.getType(point) == Character.SURROGATE ? 0xFFFD : point));
              } else {
                quoted.appendCodePoint(point);
              }
            });
    return quoted.append('"').toString();
  }

  private static boolean isUnprintable(int point) {
    int type = Character.getType(point);
    return point != '\n'
        && (type == Character.CONTROL
            || type == Character.SURROGATE
            || type == Character.LINE_SEPARATOR
            || type == Character.PARAGRAPH_SEPARATOR);
  }

  private void definition(SdlType type) {
    out.append(out.isEmpty() ? "" : "\n");
    description(type.description(), "");
    out.append(type.keyword().name().toLowerCase(Locale.ROOT)).append(' ').append(type.name());
    if (type.keyword() == SdlType.Keyword.UNION) {
      out.append(type.directives()).append(" = ").append(String.join(" | ", type.related()));
    } else {
      out.append(
              type.related().isEmpty() ? "" : " implements " + String.join(" & ", type.related()))
          .append(type.directives());
    }
    if (!type.fields().isEmpty()) {
      out.append(" {\n");
      type.fields().forEach(entry -> entry(entry, "  "));
      out.append('}');
    }
    out.append('\n');
  }

  private void entry(SdlField entry, String indent) {
    description(entry.docs().text(), indent);
    out.append(indent).append(entry.name());
    String inline =
        entry.arguments().stream()
            .map(argument -> argument.name() + tail(argument))
            .collect(Collectors.joining(", ", "(", ")"));
    if (entry.arguments().stream().anyMatch(argument -> !argument.docs().text().isEmpty())
        || (!entry.arguments().isEmpty()
            && (indent + entry.name() + inline + tail(entry)).length() > WIDTH)) {
      out.append("(\n");
      entry.arguments().forEach(argument -> entry(argument, indent + "  "));
      out.append(indent).append(')');
    } else if (!entry.arguments().isEmpty()) {
      out.append(inline);
    }
    out.append(tail(entry)).append('\n');
  }

  private static String tail(SdlField entry) {
    String deprecated =
        entry
            .docs()
            .deprecation()
            .map(
                reason ->
                    reason.isEmpty()
                        ? " @deprecated"
                        : " @deprecated(reason: " + quote(reason) + ")")
            .orElse("");
    return (entry.type().isEmpty() ? "" : ": " + entry.type()) + entry.suffix() + deprecated;
  }

  private void description(String text, String indent) {
    if (text.contains("\n")
        && text.codePoints().noneMatch(SdlPrinter::isUnprintable)
        && !text.contains("\\\"\"\"")
        && !text.contains("\"\"\"\"")) {
      out.append(indent).append("\"\"\"\n");
      text.replace("\"\"\"", "\\\"\"\"")
          .lines()
          .forEach(line -> out.append(line.isEmpty() ? "" : indent).append(line).append('\n'));
      out.append(indent).append("\"\"\"\n");
    } else if (!text.isEmpty()) {
      out.append(indent).append(quote(text)).append('\n');
    }
  }
}
