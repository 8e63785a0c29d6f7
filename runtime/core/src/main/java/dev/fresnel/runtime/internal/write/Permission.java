package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.error.Denial;
import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.error.Faults;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.exec.Levels;
import dev.fresnel.runtime.internal.model.Row;
import dev.fresnel.runtime.internal.model.TableColumn;
import java.util.List;
import java.util.Objects;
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
    for (Writing.Policy policy : writing.policies) {
      List<Draft> asked =
          drafts.stream()
              .filter(
                  draft ->
                      policy.actions().contains(kind(draft))
                          && (policy.member() == null || draft.sent.contains(policy.member())))
              .toList();
      if (!asked.isEmpty()) {
        ask(
            policy,
            asked.stream()
                .map(draft -> draft.before != null ? draft.before : Levels.root())
                .toList(),
            writing.table.name());
      }
    }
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
