package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.ClientException;
import dev.fresnel.runtime.internal.exec.Binding;
import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.field.ListField;
import dev.fresnel.runtime.internal.input.Place;
import dev.fresnel.runtime.internal.input.Reading;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Row;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Where generated code starts the {@link Binding} of a generated mutation. */
public final class Writes {
  private Writes() {}

  /** Writes the one row that the field's arguments describe. */
  public static Binding one(Action action, Form form) {
    return binding(
        action,
        (call, drafting) ->
            List.of(drafting.read(form, action, call.arguments(), null, drafting.reading().root())),
        rows -> rows.get(0));
  }

  /** Writes a row for each entry of a list argument. */
  public static Binding many(Action action, String argument, Form form) {
    return binding(
        action,
        (call, drafting) ->
            drafting.items(
                form, action, call.arguments(), argument, drafting.reading().root().at(argument)),
        rows -> rows);
  }

  /** Deletes or restores the rows that the field's filters keep. */
  public static Binding matching(Action action, Writing writing, ListField filters) {
    return new Binding(
            (call, parents) ->
                () -> {
                  writing.require(null, call.clearance(), writing.table.name());
                  Store store = new Store(call);
                  Place place = call.reading().root();
                  List<Draft> drafts =
                      store
                          .all(
                              filters
                                  .strictly(Listing.of(writing.table), call)
                                  .trashed(action.finds()),
                              true)
                          .stream()
                          .map(row -> Draft.of(writing, action, row, place))
                          .toList();
                  new Locating(call, store).settle(drafts);
                  new Saving(call, store).all(drafts);
                  return List.of(drafts.stream().map(Draft::row).toList());
                })
        .repeatable();
  }

  private static Binding binding(
      Action action,
      BiFunction<Call, Drafting, List<Draft>> read,
      Function<List<Row>, Object> answer) {
    return new Binding(
            (call, parents) ->
                () -> {
                  Reading reading = call.reading();
                  List<Draft> drafts = read.apply(call, new Drafting(reading));
                  if (!drafts.isEmpty()) {
                    Store store = new Store(call);
                    new Locating(call, store).roots(drafts);
                    try {
                      new References(call, store).check(drafts);
                    } catch (ClientException notFound) {
                      // What is taken below a hidden parent is not told.
                      reading.withoutScopedProbes().finish();
                      throw notFound;
                    }
                    reading.finish();
                    new Saving(call, store).all(drafts);
                  }
                  reading.finish();
                  return List.of(answer.apply(drafts.stream().map(Draft::row).toList()));
                })
        .repeatable()
        .writes(action != Action.CREATE);
  }
}
