package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a boolean method that decides whether the viewer may make a generated write to this table.
 * It is called before each write, including nested ones. The method can take the same parameters as
 * a {@link Policy}, except for arguments. Its parent is the stored row. A create has no stored row,
 * so a policy for creates cannot take one.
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
  /** The class. If its constructor has parameters, you pass an instance to the schema factory. */
  Class<?> value();

  /** The method's name, if the class has several that are not private. */
  String method() default "";

  /**
   * The operations that the policy checks. An upsert counts as a create or an update, depending on
   * whether the row exists.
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
