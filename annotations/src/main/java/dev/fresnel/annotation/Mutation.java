package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A field of the mutation root. It runs in one transaction, which a {@code Handle} parameter
 * shares.
 *
 * <pre><code>
 * &#64;Mutation
 * static int archive(Handle handle, LocalDate before) { ... }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Mutation {}
