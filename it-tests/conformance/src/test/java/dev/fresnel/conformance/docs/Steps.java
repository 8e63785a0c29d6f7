package dev.fresnel.conformance.docs;

import dev.fresnel.runtime.Api;
import java.util.function.ObjIntConsumer;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** A page's {@code java run} blocks and requests, in the page's order. */
public interface Steps {
  /** Runs the statements, and hands each request's block number to {@code send}. */
  void run(Jdbi jdbi, DataSource dataSource, ObjIntConsumer<Api> send) throws Exception;
}
