package dev.fresnel.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A member whose value is in the row itself: a column, an embedded record, or a key of a JSON
 * column.
 */
public interface StoredMember extends TableMember {
  /** The columns that its value is read from. */
  List<TableColumn<?, ?>> storedIn();

  /** Returns its Java value, from a row in which those columns have been read. */
  @Nullable Object readFrom(Row row);

  /** Whether its value can be null, if only because the record around it can. */
  boolean nullable();

  /** Whether the value is a record or a list of records, whose components are members too. */
  boolean hasParts();
}
