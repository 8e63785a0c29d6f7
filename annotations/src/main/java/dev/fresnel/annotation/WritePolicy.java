package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a boolean method decide, before each generated write to a table, nested ones included,
 * whether the viewer may make it. The method takes what a {@link Policy} takes, but no arguments;
 * its parent is the row as it is stored, which a create does not have.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table &#64;Crud &#64;WritePolicy(Authors.class)
 * record Post(&#64;Id int postId, String authorId, String text) {}
 *
 * class Authors {
 *   static boolean mayChange(Viewer viewer, &#64;With String authorId) { return authorId.equals(viewer.id()); }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(WritePolicy.List.class)
public @interface WritePolicy {
  /** The class. One that needs constructor arguments becomes a parameter of the schema factory. */
  Class<?> value();

  /** The method's name, if the class has several that are not private. */
  String method() default "";

  /**
   * The writes that it decides. An upsert counts as the create or update that it turns out to be.
   */
  Crud.Operation[] on() default {
    Crud.Operation.UPDATE,
    Crud.Operation.DELETE,
    Crud.Operation.RESTORE,
    Crud.Operation.FORCE_DELETE
  };

  /** Holds a repeated annotation. All that apply must allow a write. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The annotations. */
    WritePolicy[] value();
  }
}
