package dev.fresnel.internal.jdbc;

import dev.fresnel.runtime.TenantSetup;
import java.util.function.Function;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** The tenant hooks that an API was built with. Each is described on its builder method. */
public record TenantHooks(
    @Nullable Function<String, @Nullable Jdbi> databases,
    @Nullable Function<String, @Nullable Jdbi> replicas,
    @Nullable TenantSetup setup,
    @Nullable Function<String, ? extends AutoCloseable> scope) {

  /** Whether there is any hook, in which case a request must name its tenant. */
  public boolean any() {
    return databases != null || replicas != null || setup != null || scope != null;
  }

  /** Whether the tables of one tenant are known to be those of every other. */
  boolean sharesTables() {
    return setup != null && setup.sharesTables() && scope == null;
  }

  /** Runs work with the tenant bound to this thread. */
  void runInScope(String tenant, Runnable work) {
    if (scope == null) {
      work.run();
      return;
    }
    AutoCloseable binding = scope.apply(tenant);
    try (binding) {
      work.run();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("The tenant scope could not be closed", e);
    }
  }
}
