package dev.fresnel.internal.write;

import dev.fresnel.internal.exec.FieldBinding;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.field.RowQueryBindingBuilder;
import dev.fresnel.internal.input.ArgumentValidation;
import dev.fresnel.internal.input.InputPath;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Row;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Creates the {@link FieldBinding} of each kind of generated mutation. */
public final class MutationBindings {
  private MutationBindings() {}

  /** Writes the one row that the field's arguments describe, if it meets the conditions. */
  public static FieldBinding one(
      WriteOperation action, MutationInputShape form, @Nullable RowQueryBindingBuilder conditions) {
    return binding(
        action,
        form,
        call -> {
          ListQuery<?> all = ListQuery.of(form.writeRules.table);
          ListQuery<?> among = conditions == null ? all : conditions.conditions(all, call);
          PendingRow pending = parse(call, action, form);
          new MutationSteps(call).findAndWrite(List.of(pending), among);
          return pending.row();
        });
  }

  /** Writes a row for each entry of a list argument. */
  public static FieldBinding many(WriteOperation action, String argument, MutationInputShape form) {
    return binding(
        action,
        form,
        call -> {
          ArgumentValidation reading = call.reading();
          List<PendingRow> pendingRows =
              new MutationInputParser(reading)
                  .items(form, action, call.arguments(), argument, reading.root().at(argument));
          if (!pendingRows.isEmpty()) {
            new MutationSteps(call).findAndWrite(pendingRows, ListQuery.of(form.writeRules.table));
          }
          reading.finish();
          return rows(pendingRows);
        });
  }

  /** Deletes or restores the rows that the field's filters keep. */
  public static FieldBinding matching(
      WriteOperation action, TableWriteRules writeRules, RowQueryBindingBuilder filters) {
    return binding(
        action,
        new MutationInputShape(writeRules),
        call -> {
          writeRules.require(null, call.viewerRoles(), writeRules.table.name());
          ListQuery<?> matches = filters.strictly(ListQuery.of(writeRules.table), call, Set.of());
          InputPath place = call.reading().root();
          return rows(
              new MutationSteps(call)
                  .writeEach(
                      matches.trashed(action.finds()),
                      row -> PendingRow.of(writeRules, action, row, place)));
        });
  }

  /** Gives the values of some arguments to the rows that the field's filters keep. */
  public static FieldBinding updateMatching(
      MutationInputShape form, RowQueryBindingBuilder filters) {
    TableWriteRules writeRules = form.writeRules;
    Set<String> valueArguments =
        form.slots.stream().map(MutationInputShape.Slot::field).collect(Collectors.toSet());
    return binding(
        WriteOperation.UPDATE,
        form,
        call -> {
          writeRules.require(null, call.viewerRoles(), writeRules.table.name());
          ListQuery<?> matches =
              filters.strictly(ListQuery.of(writeRules.table), call, valueArguments);
          PendingRow values = parse(call, WriteOperation.UPDATE, form);
          new GeneratedValueFiller(call).fitToColumns(values);
          call.reading().finish();
          return rows(new MutationSteps(call).writeEach(matches, values::appliedTo));
        });
  }

  private static PendingRow parse(FieldCall call, WriteOperation action, MutationInputShape form) {
    ArgumentValidation reading = call.reading();
    return new MutationInputParser(reading)
        .read(form, action, call.arguments(), null, reading.root());
  }

  private static List<Row> rows(List<PendingRow> pendingRows) {
    return pendingRows.stream().map(PendingRow::row).toList();
  }

  private static FieldBinding binding(
      WriteOperation action, MutationInputShape form, Function<FieldCall, Object> write) {
    return new FieldBinding((call, parents) -> () -> List.of(write.apply(call)))
        .repeatable()
        .uses(new WriteUse(action, form))
        .writes(action != WriteOperation.CREATE);
  }
}
