package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the related rows of each parent row. */
record RelatedLists(
    Environment environment, Listing<?> listing, TableRelation<?, ?> relation, List<Row> parents)
    implements Lists {

  @Override
  public List<List<Row>> rows(Function<TableType<?>, Needs> needs, Window window) {
    boolean ordered = relation.many() || !relation.route().unique();
    Function<Fetch, List<@Nullable List<Row>>> rows = fetch -> fetch.rows(needs, window, ordered);
    return this.<List<Row>>read(parents, rows, List.of());
  }

  @Override
  public List<@Nullable Object> summaries(SqlAggregate summary, Kind kind) {
    return this.<@Nullable Object>read(
        parents, fetch -> fetch.summaries(summary, kind), summary.ofNothing(kind));
  }

  @Override
  public Cursors.Subject subject(int parent) {
    return Cursors.Subject.of(listing, environment);
  }

  private <R extends @Nullable Object> List<R> read(
      List<Row> rows, Function<Fetch, List<@Nullable R>> read, R nothing) {
    RelationParents keys = new RelationParents(relation, rows);
    List<R> results = new ArrayList<>(Collections.nCopies(rows.size(), nothing));
    if (keys.groups() == 0) {
      return results;
    }
    List<@Nullable R> groups = read.apply(new Fetch(environment, listing, keys));
    BitSet found = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      R group = keys.groupOf(i) < 0 ? null : groups.get(keys.groupOf(i));
      if (group != null) {
        results.set(i, group);
        found.set(keys.groupOf(i));
      }
    }
    BitSet missed = keys.overshadowed(found);
    if (!missed.isEmpty()) {
      List<Integer> again =
          IntStream.range(0, rows.size())
              .filter(i -> keys.groupOf(i) >= 0 && missed.get(keys.groupOf(i)))
              .boxed()
              .toList();
      List<R> more = read(again.stream().map(rows::get).toList(), read, nothing);
      for (int i = 0; i < again.size(); i++) {
        results.set(again.get(i), more.get(i));
      }
    }
    return results;
  }
}
