package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a column that clients can write but not read. It is in inputs, and is otherwise {@link
 * Hidden}.
 *
 * <pre><code>
 * record Account(&#64;Id int accountId, &#64;WriteOnly &#64;Size(min = 12) &#64;Transform(Hashing.class) String password) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface WriteOnly {}
