package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A column that is not nullable, which a create may leave out since the database has a default for
 * it.
 *
 * <pre><code>
 * record Post(&#64;Id &#64;ReadOnly int postId, &#64;DatabaseDefault Status status) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface DatabaseDefault {}
