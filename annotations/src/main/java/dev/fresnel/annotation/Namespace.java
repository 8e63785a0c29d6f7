package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts the {@link Query} and {@link Mutation} methods of a class under a field of their own, which
 * needs no resolver. The mutations still run in order, each in its transaction.
 *
 * <pre><code>
 * &#64;Namespace("posts")
 * class PostMutations {
 *   &#64;Mutation Post publish(&#64;Id int postId) { ... }  // mutation { posts { publish(postId: 1) { title } } }
 * }
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Namespace {
  /**
   * The field's name. Its type is {@code PostsQuery} or {@code PostsMutation}; classes may share
   * one.
   */
  String value();
}
