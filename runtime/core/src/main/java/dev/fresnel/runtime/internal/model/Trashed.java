package dev.fresnel.runtime.internal.model;

/** Whether soft-deleted rows are wanted. */
public enum Trashed {
  WITHOUT,
  WITH,
  ONLY
}
