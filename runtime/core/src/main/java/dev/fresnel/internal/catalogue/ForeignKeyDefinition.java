package dev.fresnel.internal.catalogue;

import java.util.List;

/**
 * A foreign key constraint as the database's catalogue describes it.
 *
 * @param target the referenced table, in the form of {@link TableDefinition#identity}
 * @param enforced whether the connection that read the catalogue would check it in a write
 * @param validated whether the database vouches for the existing rows. Only PostgreSQL does
 * @param deferrable whether its check may be put off until the commit
 */
public record ForeignKeyDefinition(
    String name,
    List<String> columns,
    TableName target,
    List<String> targetColumns,
    boolean enforced,
    boolean validated,
    boolean deferrable,
    Action onDelete,
    Action onUpdate) {

  /** What happens to the referring rows when the referenced row is deleted or its key changes. */
  public enum Action {
    NO_ACTION,
    RESTRICT,
    CASCADE,
    SET_NULL,
    SET_DEFAULT;

    /** Whether the database changes the referring rows. */
    public boolean changesRows() {
      return this != NO_ACTION && this != RESTRICT;
    }
  }
}
