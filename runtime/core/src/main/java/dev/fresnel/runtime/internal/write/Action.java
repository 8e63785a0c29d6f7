package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.model.Trashed;

/** What is done to a row, or through a relation. A relation's actions run in this order. */
public enum Action {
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
  boolean saves() {
    return this == UPDATE || this == UPSERT || this == CREATE;
  }

  /** Whether a relation loses the row by it. */
  boolean removes() {
    return this == DELETE || this == FORCE_DELETE || this == DISCONNECT;
  }

  /** Which rows it can find. */
  Trashed finds() {
    return this == RESTORE ? Trashed.ONLY : this == FORCE_DELETE ? Trashed.WITH : Trashed.WITHOUT;
  }
}
