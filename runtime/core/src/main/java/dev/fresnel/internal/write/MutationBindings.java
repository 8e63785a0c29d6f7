package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.field.RowQueryBindingBuilder;
import dev.fresnel.internal.input.ArgumentValidation;
import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import dev.fresnel.runtime.ClientException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Creates the {@link FieldBinding} of each kind of generated mutation. */
public final class MutationBindings {
  private MutationBindings() {}

  /** Writes the one row that the field's arguments describe. */
  public static FieldBinding one(WriteOperation action, MutationInputShape form) {
    return binding(
            action,
            (call, parser) ->
                List.of(parser.read(form, action, call.arguments(), null, parser.reading().root())),
            rows -> rows.get(0))
        .uses(new WriteUse(action, form));
  }

  /** Writes a row for each entry of a list argument. */
  public static FieldBinding many(WriteOperation action, String argument, MutationInputShape form) {
    return binding(
            action,
            (call, parser) ->
                parser.items(
                    form, action, call.arguments(), argument, parser.reading().root().at(argument)),
            rows -> rows)
        .uses(new WriteUse(action, form));
  }

  /** Deletes or restores the rows that the field's filters keep. */
  public static FieldBinding matching(
      WriteOperation action, TableWriteRules writeRules, RowQueryBindingBuilder filters) {
    return new FieldBinding(
            (call, parents) ->
                () -> {
                  writeRules.require(null, call.viewerRoles(), writeRules.table.name());
                  RowStore store = new RowStore(call);
                  InputPath place = call.reading().root();
                  List<PendingRow> pendingRows =
                      store
                          .all(
                              filters
                                  .strictly(ListQuery.of(writeRules.table), call)
                                  .trashed(action.finds()),
                              true)
                          .stream()
                          .map(row -> PendingRow.of(writeRules, action, row, place))
                          .toList();
                  new TargetRowLocker(call, store).authorizeAndValidate(pendingRows);
                  place.reading().finish();
                  new MutationWriter(call, store, null).all(pendingRows);
                  return List.of(pendingRows.stream().map(PendingRow::row).toList());
                })
        .repeatable()
        .uses(new WriteUse(action, new MutationInputShape(writeRules)));
  }

  private static FieldBinding binding(
      WriteOperation action,
      BiFunction<FieldCall, MutationInputParser, List<PendingRow>> read,
      Function<List<Row>, Object> answer) {
    return new FieldBinding(
            (call, parents) ->
                () -> {
                  ArgumentValidation reading = call.reading();
                  List<PendingRow> pendingRows = read.apply(call, new MutationInputParser(reading));
                  if (!pendingRows.isEmpty()) {
                    write(call, pendingRows);
                  }
                  reading.finish();
                  return List.of(answer.apply(pendingRows.stream().map(PendingRow::row).toList()));
                })
        .repeatable()
        .writes(action != WriteOperation.CREATE);
  }

  private static void write(FieldCall call, List<PendingRow> pendingRows) {
    RowStore store = new RowStore(call);
    if (pendingRows.size() == 1
        && new SingleStatementUpdate(call, store).tryToWrite(pendingRows.get(0))) {
      return;
    }
    new TargetRowLocker(call, store).lockAndValidate(pendingRows);
    checkAndWrite(call, store, pendingRows);
  }

  private static void checkAndWrite(FieldCall call, RowStore store, List<PendingRow> pendingRows) {
    ForeignKeyChecker foreignKeys = new ForeignKeyChecker(call, store);
    List<ForeignKeyChecker.Lookup> lookups = new ForeignKeyPlanner(call).plan(pendingRows);
    InsertPrecondition precondition = InsertPrecondition.of(pendingRows, foreignKeys, lookups);
    if (precondition == null) {
      try {
        foreignKeys.verify(lookups);
      } catch (ClientException notFound) {
        // Skip uniqueness checks under a parent that the viewer cannot see: the error would reveal
        // which values exist.
        call.reading().withoutScopedProbes().finish();
        throw notFound;
      }
      call.reading().finish();
    }
    try {
      new MutationWriter(call, store, precondition).all(pendingRows);
    } catch (ClientException e) {
      if (precondition != null) {
        precondition.verifyIfUnsent();
      }
      throw e;
    }
  }
}
