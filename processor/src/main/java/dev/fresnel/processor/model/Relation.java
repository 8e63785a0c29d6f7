package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Optional;

/**
 * A relation of a table type.
 *
 * @param mixed whether the target is an interface or union
 * @param scopes those that hold wherever the relation is used
 * @param needsArguments whether it has no meaning without its field's arguments
 */
public record Relation(
    String name,
    ClassName target,
    boolean mixed,
    boolean many,
    boolean nullable,
    Join join,
    List<Invocation> scopes,
    List<String> order,
    boolean needsArguments,
    Facet.Exposure exposure)
    implements Facet {

  /** Whether it is the first of several rows. */
  public boolean picks() {
    return !many && !order.isEmpty();
  }

  /** How the two sides are joined. Components are named by their Java names. */
  public sealed interface Join {}

  public record BelongsTo(List<String> components) implements Join {}

  public record Has(List<String> components) implements Join {}

  public record MorphTo(String prefix) implements Join {}

  public record Morphed(String prefix) implements Join {}

  public record Through(List<String> steps) implements Join {}

  /**
   * Through a link table, which may have a record of its own. A type column is empty if there is
   * none.
   */
  public record Linked(
      String schema,
      String table,
      List<String> from,
      String fromType,
      List<String> to,
      String toType,
      Optional<ClassName> record)
      implements Join {}
}
