package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Holds the Apollo Federation directives. They apply to a {@link Schema} with {@code federation =
 * true}, and other schemas ignore them.
 *
 * <p>A type with {@link Id} components is an entity with that key. The entities of a table are read
 * in batches, under the table's access rules. A record without a table, whose components are all
 * keys or {@link External}, stands for an entity of another subgraph. Its {@link Field} methods add
 * fields to that entity.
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
   * {@code @inaccessible}: the supergraph omits this element. For a field, it also omits the
   * filter, the sort and the field in generated inputs, where it must therefore be optional. A key
   * stays in the places where it identifies a row.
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
   * {@code @provides}: the {@link External} fields of the result that this subgraph can also
   * resolve here.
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
