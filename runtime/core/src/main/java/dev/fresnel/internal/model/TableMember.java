package dev.fresnel.internal.model;

/** A named part of a table type: a column, an aggregate or a relation. */
public interface TableMember {
  /** The Java name. */
  String name();

  MemberVisibility exposure();

  /** Throws if the viewer may not read this member, and so may not filter, sort or count by it. */
  void requireReadable(RequestEnvironment environment);
}
