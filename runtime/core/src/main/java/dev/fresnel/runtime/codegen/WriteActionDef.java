package dev.fresnel.runtime.codegen;

import dev.fresnel.internal.write.WriteOperation;

/**
 * What a generated mutation does to a row, or through a relation.
 *
 * <pre>{@code
 * FieldDef.writeOne(WriteActionDef.CREATE, CREATE_BOOK_MAPPING)
 * }</pre>
 */
public enum WriteActionDef {
  CREATE(WriteOperation.CREATE),
  UPDATE(WriteOperation.UPDATE),
  UPSERT(WriteOperation.UPSERT),
  DELETE(WriteOperation.DELETE),
  FORCE_DELETE(WriteOperation.FORCE_DELETE),
  RESTORE(WriteOperation.RESTORE),
  CONNECT(WriteOperation.CONNECT),
  DISCONNECT(WriteOperation.DISCONNECT),
  SYNC(WriteOperation.SYNC);

  final WriteOperation action;

  WriteActionDef(WriteOperation action) {
    this.action = action;
  }
}
