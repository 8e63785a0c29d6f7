package dev.fresnel.internal.catalogue;

/**
 * What a table may do with a row besides storing it. This only chooses how to write: a migration
 * can make it stale, so a statement that relies on {@link Kind#PLAIN} confirms that itself.
 *
 * @param autoIncrement on a database whose inserts return nothing, the name of the column that it
 *     numbers; otherwise empty
 * @param lockable whether a query can lock its rows, which some views do not allow
 */
public record WriteBehavior(Kind kind, String autoIncrement, boolean lockable) {

  /** The ways in which a table can interfere with a write. */
  public enum Kind {
    /**
     * It has no triggers, rules or row security, so a write returns the rows as they are stored.
     */
    PLAIN,
    /** It has triggers, or the database does not tell. */
    TRIGGERS,
    /** It has row security, which may refuse to return a new row before its triggers have run. */
    ROW_SECURITY,
    /** A trigger may store a new row in a child table, and the insert then does not return it. */
    ROUTING,
    /** A rule replaces its inserts, which therefore cannot return rows. */
    INSERT_RULES
  }

  public static WriteBehavior of(Kind kind) {
    return new WriteBehavior(kind, "", true);
  }

  public boolean isPlain() {
    return kind == Kind.PLAIN;
  }
}
