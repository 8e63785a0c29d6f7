package dev.fresnel.conformance.writes.harness;

import dev.fresnel.conformance.harness.Database;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs a test for each database and front, with a {@link Desk} over its class's {@link Stage}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith(FrontRuns.class)
public @interface OnEachFront {
  /** The databases; by default all. {@code MARIADB} stands for MySQL too. */
  Database[] value() default {Database.H2, Database.SQLITE, Database.POSTGRES, Database.MARIADB};

  /** The databases to leave out, such as {@code MYSQL} for what only MariaDB has. */
  Database[] except() default {};
}
