package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.Sort;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.Joined;
import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads lists that each have their own conditions. Those with the same order become branches of one
 * UNION ALL.
 */
record SeparateLists(Environment environment, List<Listing<?>> listings) implements Lists {

  private record Branches(List<Listing<?>> listings) implements Parents {
    @Override
    public int groups() {
      return listings.size();
    }

    @Override
    public List<Joined> starts(Statement statement, Listing<?> shared) {
      List<Joined> starts = new ArrayList<>();
      for (int i = 0; i < listings.size(); i++) {
        for (TableType<?> table : shared.entity().tables(statement.environment())) {
          Joined joined =
              Joined.of(statement.branch(), table, shared.trashed(), List.of(Expr.constant(i)));
          joined.restrictTo(listings.get(i));
          starts.add(joined);
        }
      }
      return starts;
    }

    @Override
    public int group(TableType<?> table, Object anchor) {
      return ((Long) anchor).intValue();
    }
  }

  @Override
  public List<List<Row>> rows(Function<TableType<?>, Needs> needs, Window window) {
    Function<Fetch, List<@Nullable List<Row>>> rows = fetch -> fetch.rows(needs, window, true);
    return this.<List<Row>>read(rows, List.of());
  }

  @Override
  public List<@Nullable Object> summaries(SqlAggregate summary, Kind kind) {
    return this.<@Nullable Object>read(
        fetch -> fetch.summaries(summary, kind), summary.ofNothing(kind));
  }

  @Override
  public Cursors.Subject subject(int parent) {
    return Cursors.Subject.of(listings.get(parent), environment);
  }

  private <R extends @Nullable Object> List<R> read(
      Function<Fetch, List<@Nullable R>> read, R nothing) {
    Map<List<Sort<?>>, List<Integer>> byOrder = new LinkedHashMap<>();
    for (int i = 0; i < listings.size(); i++) {
      byOrder.computeIfAbsent(listings.get(i).order(), unused -> new ArrayList<>()).add(i);
    }
    List<R> results = new ArrayList<>(Collections.nCopies(listings.size(), nothing));
    for (List<Integer> alike : byOrder.values()) {
      Listing<?> first = listings.get(alike.get(0));
      Listing<?> shared =
          Listing.of(first.entity()).ordered(first.order()).trashed(first.trashed());
      int step =
          Math.max(
              1,
              environment.session().dialect().mostBranches()
                  / shared.entity().tables(environment).size());
      for (int from = 0; from < alike.size(); from += step) {
        List<Integer> portion = alike.subList(from, Math.min(alike.size(), from + step));
        List<@Nullable R> groups =
            read.apply(
                new Fetch(
                    environment,
                    shared,
                    new Branches(portion.stream().<Listing<?>>map(listings::get).toList())));
        for (int i = 0; i < portion.size(); i++) {
          R group = groups.get(i);
          results.set(portion.get(i), group == null ? nothing : group);
        }
      }
    }
    return results;
  }
}
