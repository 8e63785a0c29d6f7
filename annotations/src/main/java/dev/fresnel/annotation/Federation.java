package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Apollo Federation's directives, for a {@link Schema} with {@code federation = true}; other
 * schemas pass over them.
 *
 * <p>A type with {@link Id} components is an entity with that key. A table's entities are read in
 * batches, under its access rules. A record without a table, whose components are all keys or
 * {@link External}, is an entity of another subgraph, to which its {@link Field} methods add.
 *
 * <pre><code>
 * &#64;GraphQLType
 * record Product(&#64;Id String upc, &#64;Federation.External &#64;Nullable Integer weight) {
 *   &#64;Field &#64;Federation.Requires("weight")
 *   int shipping() { return weight / 100; }
 * }
 * </code></pre>
 */
public final class Federation {
  private Federation() {}

  /** {@code @shareable}: other subgraphs may resolve this too. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Shareable {}

  /** {@code @inaccessible}: the supergraph leaves this out. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Inaccessible {}

  /** {@code @tag}, for contracts. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Tag {
    /** The names of the tags. */
    String[] value();
  }

  /** {@code @external}: another subgraph resolves this. It is null unless a field requires it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface External {}

  /** {@code @requires}: the {@link External} fields that this one is computed from. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Requires {
    /** The fields, as a selection. */
    String value();
  }

  /** {@code @provides}: the {@link External} fields of the result that this one gives too. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Provides {
    /** The fields, as a selection. */
    String value();
  }

  /** {@code @override}: this subgraph takes the field over from another. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Overrides {
    /** The name of the other subgraph. */
    String value();
  }
}
