package dev.fresnel.internal.error;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes the place of a value that could not be resolved, in a batch's results. Many parents may
 * share one.
 */
public final class FieldFailure {
  private static final Logger LOG = LoggerFactory.getLogger("dev.fresnel");

  /** Marks a value that will not be sent, and so reports no error. */
  public static final FieldFailure SILENT = new FieldFailure(new CancellationException());

  private final Throwable cause;
  private @Nullable String id;

  private FieldFailure(Throwable cause) {
    this.cause = cause;
  }

  /**
   * Wraps an exception. Running out of the request's budget or of memory is thrown again instead.
   */
  public static FieldFailure of(Throwable thrown) {
    Throwable cause = thrown;
    while ((cause instanceof CompletionException || cause instanceof ExecutionException)
        && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof BudgetExceededException exhausted) {
      throw exhausted;
    }
    if (cause instanceof OutOfMemoryError fatal) {
      throw fatal;
    }
    if (cause instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new FieldFailure(cause);
  }

  public Throwable cause() {
    return cause;
  }

  /** The cause, in a form that can be thrown again and that {@link #of} unwraps. */
  public RuntimeException unchecked() {
    return cause instanceof RuntimeException runtime ? runtime : new CompletionException(cause);
  }

  /** Logs the cause, once, and gives the id under which it is found. */
  public synchronized String log(@Nullable List<Object> path) {
    if (id == null) {
      id = UUID.randomUUID().toString();
      LOG.error("Error {} at {}", id, path == null ? "the request" : path, cause);
    }
    return id;
  }
}
