package dev.fresnel.runtime.internal.write;

import dev.fresnel.runtime.internal.exec.Call;
import dev.fresnel.runtime.internal.model.Guard;
import dev.fresnel.runtime.internal.model.Keys;
import dev.fresnel.runtime.internal.model.Listing;
import dev.fresnel.runtime.internal.model.Table;
import dev.fresnel.runtime.internal.model.TableColumn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds each foreign key that an input sets to a row that exists for the viewer. */
record References(Call call, Store store) {

  /** Checks some drafts of one table, and all below them. */
  void require(List<Draft> drafts) {
    List<Draft> saving = drafts.stream().filter(draft -> draft.action.saves()).toList();
    if (saving.isEmpty()) {
      return;
    }
    saving.get(0).writing.references.forEach(reference -> require(saving, reference));
    for (Level level : Level.below(saving)) {
      require(level.all());
      require(level.all().stream().flatMap(item -> Stream.ofNullable(item.link)).toList());
    }
  }

  /** A reference to an interface holds if any of its tables has the row. */
  private void require(List<Draft> drafts, Writing.Reference reference) {
    List<TableColumn<?, ?>> all =
        Stream.concat(reference.columns().stream(), Stream.ofNullable(reference.type())).toList();
    List<Draft> open =
        new ArrayList<>(
            drafts.stream()
                .filter(
                    draft ->
                        all.stream()
                                .anyMatch(
                                    column ->
                                        draft.changes(column) && !draft.settled.contains(column))
                            && Collections.disjoint(draft.refused, all)
                            && key(draft, reference) != null)
                .toList());
    for (Table<?> target : reference.target().get().tables(call)) {
      TableColumn<?, ?> type = reference.type();
      Predicate<Draft> points =
          draft -> type == null || target.storedAs().equals(draft.value(type));
      List<Object> keys =
          open.stream()
              .filter(points)
              .map(draft -> Objects.requireNonNull(key(draft, reference)))
              .toList();
      Set<Object> found =
          Guard.refusing(target.guards(), call.clearance()) != null
              ? Set.of()
              : store.find(Listing.of(target), keys, false).keySet();
      open.removeIf(draft -> points.test(draft) && found.contains(key(draft, reference)));
    }
    if (!open.isEmpty()) {
      throw Draft.notFound(
          reference.target().get().name(), open.get(0).placeOf(reference.columns().get(0)));
    }
  }

  private static @Nullable Object key(Draft draft, Writing.Reference reference) {
    return Keys.of(reference.columns().stream().map(draft::value).toList());
  }
}
