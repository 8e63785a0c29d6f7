package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The root of a schema. It takes in the annotated types and methods of its own package (nested ones
 * too), or those of {@code include}, and all that they reach. Several roots give several schemas
 * that share types; the methods that a root itself holds stay out of the others.
 *
 * <pre><code>
 * &#64;Schema
 * public interface Music {}  // generates MusicSchema and graphql/music.graphqls
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Schema {
  /**
   * The types to take in, each with its nested types, instead of the whole package. What the root
   * itself declares is always in.
   */
  Class<?>[] include() default {};

  /** How {@code where} and {@code order} name a field. */
  Syntax syntax() default Syntax.FLAT;

  /** Where NULL sorts when a clause does not say. */
  Nulls nulls() default Nulls.LARGEST;

  /** The filter operators that single scalars or enums keep. */
  AllowedOperators[] operators() default {};

  /** Whether this is an Apollo Federation 2 subgraph: see {@link Federation}. */
  boolean federation() default false;

  /**
   * An earlier SDL of this schema. A change that could break one of its clients fails the compile.
   * A relative path starts at the processor option {@code -Afresnel.basedir}, or else at the
   * project's folder.
   */
  String baseline() default "";

  /**
   * A folder, found as {@link #baseline()} is, of the clients' {@code .graphql} files. One that
   * does not fit the schema fails the compile. The schema class then has {@code operations()}, for
   * a server's allow-list.
   */
  String operations() default "";

  /** The two spellings of filters and sorts. */
  enum Syntax {
    /** {@code {title: {isNull: yes}}} and {@code {title: asc}}. */
    FLAT,
    /**
     * {@code {field: {title: {isNull: Yes}}}} and {@code {field: {title: Asc}}}, for any field
     * name.
     */
    WRAPPED
  }

  /** The place of NULL in a sort. */
  enum Nulls {
    /** Last when ascending, first when descending. */
    LARGEST,
    /** First when ascending, last when descending. */
    SMALLEST,
    /** First in both directions. */
    FIRST,
    /** Last in both directions. */
    LAST
  }
}
