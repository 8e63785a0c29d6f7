package dev.fresnel.internal.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a to-one relation that were read in the statement of their parents.
 *
 * @param projection the selection for which they were read
 */
public record JoinedRows(
    TableRelation<?, ?> relation,
    Projection projection,
    TableColumn<?, ?> foreignKey,
    Map<Object, Row> byKey) {

  /** The related row of a parent, if it has been read with the parent for this very selection. */
  @SuppressWarnings("ReferenceEquality")
  public static @Nullable Row find(Row parent, TableRelation<?, ?> relation, Projection wanted) {
    for (int i = 0; i < parent.joined().size(); i++) {
      JoinedRows joined = parent.joined().get(i);
      if (joined.relation == relation && joined.projection == wanted) {
        return joined.byKey.get(RowKeys.part(parent.stored(joined.foreignKey)));
      }
    }
    return null;
  }
}
