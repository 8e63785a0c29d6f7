package dev.fresnel.annotation.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a generated class: what its source type says that a class file loses, for a later compile that
 * sees only the class file.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Compiled {

  /** The format of the facts, and of the generated class. */
  int version();

  /**
   * The facts, each as {@code key=value}; a long value goes on in further entries of the same key.
   */
  String[] facts();
}
