package dev.fresnel.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sends events to an abstract {@link Subscription}, after the transaction commits.
 *
 * <p>On a mutation, it sends the result. If that is a list, each entry is a separate event. On a
 * {@link Crud} type, it sends the results of the generated mutations. On a {@code Topic} parameter
 * of a mutation, it lets the method publish events itself.
 *
 * <pre><code>
 * &#64;Mutation &#64;Broadcast("messageSent")
 * Message send(Handle handle, int roomId, String text) { ... }
 *
 * &#64;GraphQLType &#64;Table &#64;Crud &#64;Broadcast(value = "postAdded", on = CREATE)
 * record Post(&#64;Id &#64;ReadOnly int postId, String text) {}
 * </code></pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER})
@Repeatable(Broadcast.List.class)
public @interface Broadcast {
  /** The name of the subscription field. */
  String value();

  /** The class that declares the field, if it is in another package. */
  Class<?> in() default void.class;

  /** On a {@link Crud} type, the operations that send events. By default, all of them do. */
  Crud.Operation[] on() default {};

  /** Holds a repeated annotation. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER})
  @interface List {
    /** The annotations. */
    Broadcast[] value();
  }
}
