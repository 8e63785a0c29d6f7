package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an integer column for optimistic locking. It starts at 1 and increases with each change. An
 * update must send the version that the client last read. If the row now has another version, the
 * update fails with {@code CONFLICT}.
 *
 * <pre><code>
 * record Post(&#64;Id int postId, &#64;Version int version, String text) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface Version {}
