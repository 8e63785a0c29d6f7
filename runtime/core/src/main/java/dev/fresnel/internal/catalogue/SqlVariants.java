package dev.fresnel.internal.catalogue;

import dev.fresnel.annotation.internal.PlaceholderSql;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The SQL of a {@code @Computed}, for each database.
 *
 * @param owner names the field or type, for messages
 * @param byElement the SQL by the name of the annotation's element
 */
public record SqlVariants(String owner, Map<String, PlaceholderSql> byElement) {
  public static SqlVariants parse(String owner, Map<String, String> texts) {
    Map<String, PlaceholderSql> parsed = new TreeMap<>();
    texts.forEach((element, text) -> parsed.put(element, PlaceholderSql.parse(text)));
    return new SqlVariants(owner, parsed);
  }

  /**
   * Returns the SQL of the first of a database's elements that has any, or else the general SQL.
   */
  public PlaceholderSql forDatabase(List<String> elements) {
    return Stream.concat(elements.stream(), Stream.of("value"))
        .flatMap(element -> Stream.ofNullable(byElement.get(element)))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The @Computed of "
                        + owner
                        + " has no SQL for this database; add "
                        + elements.get(0)
                        + " = \"...\""));
  }

  /** The placeholders of all variants. */
  public List<String> placeholders() {
    return byElement.values().stream().flatMap(sql -> sql.names().stream()).distinct().toList();
  }
}
