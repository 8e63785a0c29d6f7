package dev.fresnel.conformance.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test once for each database. The method may take the {@link Database}, and the {@link
 * Client} of its class's one {@link Fixture}.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith(DatabaseRuns.class)
public @interface OnEachDatabase {
  /** The databases; by default all. {@code MARIADB} stands for MySQL too. */
  Database[] value() default {Database.H2, Database.SQLITE, Database.POSTGRES, Database.MARIADB};

  /** The databases to leave out, such as {@code MYSQL} for what only MariaDB has. */
  Database[] except() default {};
}
