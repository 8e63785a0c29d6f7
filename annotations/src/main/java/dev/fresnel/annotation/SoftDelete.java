package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A nullable timestamp that marks a row as deleted. Such rows are left out of every list, relation,
 * filter, sort and count, unless a field has {@link Trashed}.
 *
 * <pre><code>
 * record Post(&#64;Id int postId, &#64;SoftDelete &#64;Nullable Instant deletedAt) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD, ElementType.METHOD})
public @interface SoftDelete {}
