package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.write.Action;

/**
 * What a generated mutation does to a row, or through a relation.
 *
 * <pre>{@code
 * FieldDef.writeOne(WriteActionDef.CREATE, CREATE_BOOK_MAPPING)
 * }</pre>
 */
public enum WriteActionDef {
  CREATE(Action.CREATE),
  UPDATE(Action.UPDATE),
  UPSERT(Action.UPSERT),
  DELETE(Action.DELETE),
  FORCE_DELETE(Action.FORCE_DELETE),
  RESTORE(Action.RESTORE),
  CONNECT(Action.CONNECT),
  DISCONNECT(Action.DISCONNECT),
  SYNC(Action.SYNC);

  final Action action;

  WriteActionDef(Action action) {
    this.action = action;
  }
}
