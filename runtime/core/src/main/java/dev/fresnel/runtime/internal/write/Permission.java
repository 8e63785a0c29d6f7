package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Denial;
import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.exec.Levels;
import dev.fresnel.runtime.internal.field.UserMethod;
import dev.fresnel.runtime.internal.input.Inputs;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.TableColumn;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks a table's write policies about drafts, and holds their versions against the stored ones. */
record Permission(Call call) {

  /** The drafts are of one table. */
  void require(List<Draft> drafts) {
    if (drafts.isEmpty()) {
      return;
    }
    Writing writing = drafts.get(0).writing;
    writing.require(null, call.clearance(), writing.table.name());
    askPolicies(drafts);
    TableColumn<?, ?> version = writing.version;
    for (Draft draft : drafts) {
      if (version != null
          && draft.action == Action.UPDATE
          && !draft.values.containsKey(version)
          && !draft.refused.contains(version)) {
        draft.placeOf(version).reject("is required");
      } else if (version != null && draft.action == Action.UPDATE && draft.changes(version)) {
        throw Faults.conflict(
            "The {0} has changed since version {1} was read",
            draft.table.name(), draft.values.get(version));
      }
    }
  }

  /**
   * Asks the policies about rows of one table, before they are written. For a new row, a policy
   * that reads the row is left to {@link #askBeforeInsert} and {@link #askAfterInsert}.
   */
  void askPolicies(List<Draft> drafts) {
    askEach(
        drafts,
        (policy, draft) ->
            draft.before != null
                ? draft.before
                : policy.method().readsParent() ? null : Levels.root());
  }

  /** Refuses a new row early, if the input has every value that a policy reads. */
  void askBeforeInsert(List<Draft> drafts) {
    askEach(
        drafts,
        (policy, draft) -> readsNewRow(policy, draft) ? preview(draft, policy.method()) : null);
  }

  /**
   * Asks about new rows as they are stored, with their defaults and relations, before the commit.
   */
  void askAfterInsert(List<Draft> drafts) {
    askEach(drafts, (policy, draft) -> readsNewRow(policy, draft) ? draft.after : null);
  }

  private static boolean readsNewRow(Writing.Policy policy, Draft draft) {
    return draft.action == Action.CREATE && policy.method().readsParent();
  }

  /** The row that an insert would store; null if the method reads something that is not known. */
  private static @Nullable Row preview(Draft draft, UserMethod method) {
    List<TableColumn<?, ?>> read = method.columnsRead(draft.table);
    if (read == null || draft.place.faults() > 0 || !draft.values.keySet().containsAll(read)) {
      return null;
    }
    @Nullable Object[] values = new Object[draft.table.columns().size()];
    read.forEach(column -> values[column.index()] = draft.values.get(column));
    Row row = new Row(draft.table, values, null);
    // A value that the record's constructor refuses is a violation, not a denial.
    return read.size() == values.length && Inputs.construct(row::instance, draft.place) == null
        ? null
        : row;
  }

  /** Asks each policy that applies about the given row of each draft, unless that is null. */
  private void askEach(
      List<Draft> drafts, BiFunction<Writing.Policy, Draft, @Nullable Row> subject) {
    if (drafts.isEmpty()) {
      return;
    }
    Writing writing = drafts.get(0).writing;
    for (Writing.Policy policy : writing.policies) {
      List<Row> rows =
          drafts.stream()
              .filter(draft -> policy.actions().contains(kind(draft)))
              .filter(draft -> policy.member() == null || draft.sent.contains(policy.member()))
              .flatMap(draft -> Stream.ofNullable(subject.apply(policy, draft)))
              .toList();
      if (!rows.isEmpty()) {
        ask(policy, rows, writing.table.name());
      }
    }
  }

  /** To relate a child is to update its key to the parent. */
  private static Action kind(Draft draft) {
    return draft.action == Action.CONNECT
            || draft.action == Action.DISCONNECT
            || draft.action == Action.SYNC
        ? Action.UPDATE
        : draft.action;
  }

  private void ask(Writing.Policy policy, List<Row> rows, String what) {
    List<? extends @Nullable Object> verdicts;
    try {
      verdicts = policy.method().start(call, rows).await();
    } catch (RuntimeException e) {
      throw Denial.after(e, what);
    }
    for (Object verdict : verdicts) {
      if (!Objects.equals(verdict, true)) {
        throw verdict instanceof Failure thrown
            ? Denial.after(thrown.cause(), what)
            : Faults.denied(call.clearance(), what);
      }
    }
  }
}
