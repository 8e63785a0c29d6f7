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

  /**
   * {@code @shareable}: other subgraphs may resolve this too.
   *
   * <pre><code>
   * &#64;GraphQLType &#64;Federation.Shareable
   * record Money(BigDecimal amount, String currency) {}
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Shareable {}

  /**
   * {@code @inaccessible}: the supergraph leaves this out. It also leaves out a member's filter,
   * its sort and its field in generated inputs, which must then be optional. A key stays where it
   * names a row.
   *
   * <pre><code>
   * record Review(&#64;Id int reviewId, &#64;Federation.Inaccessible &#64;DatabaseDefault int spamScore) {}
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Inaccessible {}

  /**
   * {@code @tag}, for contracts.
   *
   * <pre><code>
   * record Review(&#64;Id int reviewId, &#64;Federation.Tag("public") int stars) {}
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Tag {
    /** The names of the tags. */
    String[] value();
  }

  /**
   * {@code @external}: another subgraph resolves this. It is null unless a field requires it.
   *
   * <pre><code>
   * record Product(&#64;Id String upc, &#64;Federation.External &#64;Nullable Integer grams) {}
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface External {}

  /**
   * {@code @requires}: the {@link External} fields that this one is computed from.
   *
   * <pre><code>
   * &#64;Field &#64;Federation.Requires("grams")
   * &#64;Nullable Integer postage() { return grams == null ? null : grams / 100; }
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Requires {
    /** The fields, as a selection. */
    String value();
  }

  /**
   * {@code @provides}: the {@link External} fields of the result that this one gives too.
   *
   * <pre><code>
   * &#64;Field &#64;Federation.Provides("name")
   * static Product product(&#64;With String upc, &#64;With String name) { return new Product(upc, name); }
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Provides {
    /** The fields, as a selection. */
    String value();
  }

  /**
   * {@code @override}: this subgraph takes the field over from another.
   *
   * <pre><code>
   * record Product(&#64;Id String upc, &#64;Federation.Overrides("catalogue") String name) {}
   * </code></pre>
   */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
  public @interface Overrides {
    /** The name of the other subgraph. */
    String value();
  }
}
