package dev.fresnel.internal.exec;

import dev.fresnel.internal.dialect.SqlErrorKind;
import dev.fresnel.internal.error.BudgetExceededException;
import dev.fresnel.internal.error.ClientErrors;
import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.ClientException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs all mutation fields of a request in one transaction, if the API is set to do that. */
public final class RequestTransaction {

  /** Rolls the transaction back after a field has failed. */
  private static final class Failed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private RequestTransaction() {}

  /** Whether it applies to the root of a mutation. One field has its own transaction anyway. */
  public static boolean appliesTo(RequestExecution execution, SelectionSetPlan root) {
    return execution.engine().settings().atomicMutations()
        && execution.session().hasDatabase()
        && (root.nodes().size() > 1
            || root.nodes().stream().anyMatch(field -> field.binding().isSerial()));
  }

  /** Resolves all fields of the root in order. Either they are all committed, or they all fail. */
  public static void resolveAll(Row root) {
    ObjectBatch batch = ObjectBatch.of(root);
    RequestExecution execution = batch.execution();
    DatabaseSession session = execution.session();
    execution.setInRequestTransaction(true);
    try {
      session
          .connections()
          .runWithHooks(true, () -> session.inTransaction(() -> resolveInOrder(root)));
    } catch (Failed e) {
      discardResults(root, Objects.requireNonNull(firstFailure(root)));
    } catch (RuntimeException e) {
      SqlErrorKind rejection = e instanceof ClientException ? null : session.rejection(e);
      FieldFailure failure =
          FieldFailure.of(
              rejection == null
                  ? BudgetExceededException.unwrap(e)
                  : rejection.error("").withCause(e));
      for (int i = 0; i < batch.scope().nodes().size(); i++) {
        batch.fail(i, failure);
      }
    } finally {
      execution.setInRequestTransaction(false);
    }
  }

  private static Row resolveInOrder(Row root) {
    ObjectBatch batch = ObjectBatch.of(root);
    BreadthFirstExecutor.inOrder(batch);
    if (firstFailure(root) != null) {
      throw new Failed();
    }
    // A statement of a selection may have failed, and with it the transaction.
    batch.execution().session().confirmTransaction();
    return root;
  }

  /** The failure of a mutation field, or of the first mutation below a namespace field. */
  static @Nullable FieldFailure failure(Row parent, int field) {
    Object value = ObjectBatch.of(parent).value(field, parent);
    if (value instanceof Row row && ObjectBatch.of(row).serial()) {
      return firstFailure(row);
    }
    return value instanceof FieldFailure failure ? failure : null;
  }

  private static @Nullable FieldFailure firstFailure(Row parent) {
    FieldFailure failure = null;
    for (int i = 0; failure == null && i < ObjectBatch.of(parent).scope().nodes().size(); i++) {
      failure = failure(parent, i);
    }
    return failure;
  }

  /**
   * Fails the mutations that had succeeded. One that is not nullable ends the response before the
   * real error, so it reports that error itself.
   */
  private static void discardResults(Row parent, FieldFailure cause) {
    ObjectBatch batch = ObjectBatch.of(parent);
    for (int i = 0; i < batch.scope().nodes().size(); i++) {
      FieldPlan field = batch.scope().nodes().get(i);
      Object value = batch.value(i, parent);
      if (value instanceof Row row && ObjectBatch.of(row).serial()) {
        discardResults(row, cause);
      } else if (!(value instanceof FieldFailure) && !field.name().equals("__typename")) {
        batch.fail(
            i,
            field.shape().nonNull()
                ? cause
                : FieldFailure.of(
                    ClientErrors.conflict("Rolled back, since a later mutation failed")));
      }
    }
  }
}
