package dev.fresnel.processor.model;

import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Writable;

/** The operation that a mutation performs on a row. The names match the runtime's constants. */
public enum WriteKind {
  CREATE,
  UPDATE,
  UPSERT,
  DELETE,
  RESTORE,
  FORCE_DELETE,
  CONNECT,
  DISCONNECT,
  SYNC;

  public static WriteKind of(Crud.Operation operation) {
    return valueOf(operation.name());
  }

  public static WriteKind of(Writable.Operation operation) {
    return valueOf(operation.name());
  }

  /** Whether it stores values; the others only name a row. */
  public boolean storesValues() {
    return this == CREATE || this == UPDATE || this == UPSERT;
  }

  /** Its name in a schema or a message, such as {@code forceDelete}. */
  public String verb() {
    return NamingRules.fromConstant(name());
  }
}
