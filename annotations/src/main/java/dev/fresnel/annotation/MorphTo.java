package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A relation to one row of an interface or union. It is stored in two components: one holds the
 * {@link StoredAs} name of the row's type, and the other holds its key.
 *
 * <pre><code>
 * record Comment(&#64;Id int commentId, String subjectType, int subjectId) {
 *   interface Relations {
 *     &#64;MorphTo Commentable subject();
 *   }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface MorphTo {
  /**
   * The prefix of the components {@code <prefix>Type} and {@code <prefix>Id}; by default the name
   * of the method.
   */
  String value() default "";
}
