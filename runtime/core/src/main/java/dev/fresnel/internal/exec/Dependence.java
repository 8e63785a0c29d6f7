package dev.fresnel.internal.exec;

/** How much of a request has gone into an answer, and so with whom it can be shared. */
public enum Dependence {
  /** Only whether the viewer is signed in, and their roles. */
  CLEARANCE,
  VIEWER,
  CONTEXT;

  Dependence atLeast(Dependence other) {
    return compareTo(other) < 0 ? other : this;
  }
}
