package dev.fresnel.internal.exec;

/** How much of a request has gone into an answer, and so with whom it can be shared. */
public enum ResultSharing {
  /** Only whether the viewer is signed in, and their roles. */
  CLEARANCE,
  VIEWER,
  CONTEXT;

  ResultSharing atLeast(ResultSharing other) {
    return compareTo(other) < 0 ? other : this;
  }
}
