package dev.fresnel.processor.model;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Writable;

/**
 * What a write does to a row, at the root or through a relation. Each is named as the runtime's
 * constant.
 */
public enum Action {
  CREATE,
  UPDATE,
  UPSERT,
  DELETE,
  RESTORE,
  FORCE_DELETE,
  CONNECT,
  DISCONNECT,
  SYNC;

  public static Action of(Crud.Operation operation) {
    return valueOf(operation.name());
  }

  public static Action of(Writable.Operation operation) {
    return valueOf(operation.name());
  }

  /** Whether it stores values; the others only name a row. */
  public boolean saves() {
    return this == CREATE || this == UPDATE || this == UPSERT;
  }

  /** Its name in a schema or a message, such as {@code forceDelete}. */
  public String verb() {
    return Names.fromConstant(name());
  }
}
