package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.MutationRunner;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.ErrorCode;
import java.util.List;
import java.util.function.Function;

/** Takes parsed rows through the steps of a mutation: lock, authorize, validate, write. */
final class MutationSteps {
  private final FieldCall call;
  private final RowStore store;

  MutationSteps(FieldCall call) {
    this.call = call;
    this.store = new RowStore(call);
  }

  /** Writes rows that the input describes. Those that exist already must be among some rows. */
  void findAndWrite(List<PendingRow> pendingRows, ListQuery<?> among) {
    if (pendingRows.size() > 1
        || !new SingleStatementUpdate(call, store, among).tryToWrite(pendingRows.get(0))) {
      new TargetRowLocker(call, store).lockAndValidate(pendingRows, among);
      checkAndWrite(pendingRows);
    }
  }

  /** Locks the rows of a query, and writes a change to each. */
  List<PendingRow> writeEach(ListQuery<?> rows, Function<Row, PendingRow> change) {
    List<PendingRow> pendingRows = store.all(rows, true).stream().map(change).toList();
    if (!pendingRows.isEmpty()) {
      new TargetRowLocker(call, store).authorizeAndValidate(pendingRows);
      checkAndWrite(pendingRows);
    }
    return pendingRows;
  }

  private void checkAndWrite(List<PendingRow> pendingRows) {
    ForeignKeyChecker foreignKeys = new ForeignKeyChecker(call, store);
    List<ForeignKeyChecker.Lookup> lookups = new ForeignKeyPlanner(call).plan(pendingRows);
    InsertPrecondition precondition = InsertPrecondition.of(pendingRows, foreignKeys, lookups);
    if (precondition == null) {
      verify(foreignKeys, lookups);
      finishValidation(pendingRows.get(0));
    }
    try {
      new MutationWriter(call, store, precondition).all(pendingRows);
    } catch (ClientException e) {
      // A missing row takes precedence over a value that could not even be sent.
      if (precondition != null) {
        precondition.verifyIfUnsent();
      }
      throw e;
    }
  }

  private void verify(ForeignKeyChecker foreignKeys, List<ForeignKeyChecker.Lookup> lookups) {
    try {
      foreignKeys.verify(lookups);
    } catch (ClientException notFound) {
      // Skip uniqueness checks under a parent that the viewer cannot see: the error would reveal
      // which values exist.
      call.reading().withoutScopedProbes().finish();
      throw notFound;
    }
  }

  private void finishValidation(PendingRow first) {
    try {
      call.reading().finish();
    } catch (ClientException e) {
      if (ErrorCode.VALIDATION_FAILED.name().equals(e.code())
          && new UpsertMatcher(call, store, first).hasLostRace()) {
        throw new MutationRunner.Raced();
      }
      throw e;
    }
  }
}
