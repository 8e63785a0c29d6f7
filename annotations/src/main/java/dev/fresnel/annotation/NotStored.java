package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter or input component of a {@link Write} that is not stored in any column. Only a
 * validator or a policy uses it.
 *
 * <pre><code>
 * &#64;Input &#64;Validate(SamePassword.class)
 * record Signup(String password, &#64;NotStored String repeated) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({
  ElementType.RECORD_COMPONENT,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.PARAMETER
})
public @interface NotStored {}
