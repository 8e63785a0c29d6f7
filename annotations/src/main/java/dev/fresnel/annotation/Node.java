package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a table type, or every implementer of an interface, a Relay {@code Node}: it gains a global
 * {@code id}, and the schema gains {@code node(id:)} and {@code nodes(ids:)}. A component called
 * {@code id} needs another {@link Name}.
 *
 * <pre><code>
 * &#64;GraphQLType &#64;Table &#64;Node
 * record Album(&#64;Id int albumId, String title) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Node {}
