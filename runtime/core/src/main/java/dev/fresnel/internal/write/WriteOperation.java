package dev.fresnel.internal.write;

import dev.fresnel.internal.model.TrashedFilter;

/** An operation on a row or a relation. The operations on one relation run in this order. */
public enum WriteOperation {
  DELETE,
  FORCE_DELETE,
  RESTORE,
  DISCONNECT,
  SYNC,
  UPDATE,
  UPSERT,
  CREATE,
  CONNECT;

  /** Whether it sets columns from an input. */
  boolean setsColumns() {
    return this == UPDATE || this == UPSERT || this == CREATE;
  }

  /** Whether the operation removes the row from its relation. */
  boolean removes() {
    return this == DELETE || this == FORCE_DELETE || this == DISCONNECT;
  }

  /** Whether the operation looks for live rows, soft-deleted rows or both. */
  TrashedFilter finds() {
    return this == RESTORE
        ? TrashedFilter.ONLY
        : this == FORCE_DELETE ? TrashedFilter.WITH : TrashedFilter.WITHOUT;
  }
}
