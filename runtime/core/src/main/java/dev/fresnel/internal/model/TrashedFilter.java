package dev.fresnel.internal.model;

/** Whether soft-deleted rows are wanted. */
public enum TrashedFilter {
  WITHOUT,
  WITH,
  ONLY
}
