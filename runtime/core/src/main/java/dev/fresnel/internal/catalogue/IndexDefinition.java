package dev.fresnel.internal.catalogue;

import java.util.List;
import java.util.Set;

/**
 * An index as the database's catalogue describes it.
 *
 * @param parts the key of the index, without the columns that it merely includes
 * @param predicate the WHERE clause of a partial index, as the database spells it; otherwise empty
 */
public record IndexDefinition(
    String name, List<Part> parts, boolean unique, String predicate, Set<Trait> traits) {

  /**
   * One column or expression of an index.
   *
   * @param column the column's name as the catalogue spells it; empty for an expression
   */
  public record Part(String column, boolean descending, boolean nullsFirst) {}

  /** How an index differs from a plain B-tree over whole columns of all rows. */
  public enum Trait {
    /** It is the primary key. */
    PRIMARY,
    /** It holds only the rows that meet its predicate. */
    PARTIAL,
    /** One of its parts is an expression. */
    EXPRESSION,
    /** It holds only the start of a column's values. */
    PREFIX,
    /** Queries do not use it, because its build has not finished or it is marked as ignored. */
    INVALID,
    FULL_TEXT,
    /** It is a hash, spatial or inverted index, which keeps no order. */
    UNORDERED,
    /** Its collation or operator class is not that of the column. */
    OTHER_ORDER,
    /** Its uniqueness may be checked only at the commit. */
    DEFERRABLE
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The names of its columns, in order. An expression has an empty name. */
  public List<String> columns() {
    return parts.stream().map(Part::column).toList();
  }

  /** Whether no two rows of the table can have the same values, other than NULL, in its columns. */
  public boolean makesColumnsUnique() {
    return unique && !is(Trait.PARTIAL) && !is(Trait.EXPRESSION) && !is(Trait.INVALID);
  }
}
