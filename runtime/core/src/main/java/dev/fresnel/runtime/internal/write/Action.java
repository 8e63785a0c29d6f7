package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.codegen.WriteActionDef;

/** Only for code that Fresnel 0.1.0 generated. */
@Deprecated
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

  WriteActionDef def() {
    return WriteActionDef.valueOf(name());
  }
}
