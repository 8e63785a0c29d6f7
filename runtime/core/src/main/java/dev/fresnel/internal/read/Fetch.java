package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.AggregateSql;
import dev.fresnel.internal.select.Joined;
import dev.fresnel.internal.select.Statement;
import dev.fresnel.internal.sql.Expr;
import dev.fresnel.internal.sql.Extent;
import dev.fresnel.internal.sql.FetchSize;
import dev.fresnel.internal.sql.RowReader;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.value.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs the one statement that reads the rows, or an aggregate, for a batch of parents. */
final class Fetch {

  private final Environment environment;
  private final Listing<?> listing;
  private final Parents parents;

  Fetch(Environment environment, Listing<?> listing, Parents parents) {
    this.environment = environment;
    this.listing = listing;
    this.parents = parents;
  }

  /**
   * Reads the rows of each group of parents. A group without rows has null.
   *
   * @param ordered whether a group may have several rows, so that their order matters
   */
  List<@Nullable List<Row>> rows(
      Function<TableType<?>, Needs> needs, Window window, boolean ordered) {
    List<@Nullable List<Row>> groups = new ArrayList<>(Collections.nCopies(parents.groups(), null));
    Statement statement = new Statement(environment);
    List<Joined> starts = starts(statement);
    if (starts.isEmpty()) {
      return groups;
    }
    KeyOrder own = ordered && parents.groups() > 1 ? KeyOrder.of(listing, window) : null;
    Source source =
        own == null
            ? new Sources(statement, listing, window, ordered).rows(starts, needs)
            : new Sources(statement, listing, window, false)
                .rows(starts, needs.andThen(Needs::withKey));
    Source page = Slice.of(statement, source, window, parents.groups());
    Cells cells = new Cells(environment.session(), page, parents, window.positioned());
    RowReader reader =
        result -> {
          Source.Layout layout = cells.layout(result);
          int group = cells.group(result, layout.table());
          if (group >= 0) {
            List<Row> rows = groups.get(group);
            if (rows == null) {
              rows = new ArrayList<>(ordered ? 10 : 1);
              groups.set(group, rows);
            }
            rows.add(cells.row(result, layout));
          }
        };
    environment.session().query(cells.query(), extent(source, window, ordered), reader);
    if (own != null) {
      groups.forEach(own::sort);
    }
    return groups;
  }

  /**
   * Reads an aggregate for each group of parents, in stored form. A group without rows has null.
   */
  List<@Nullable Object> summaries(SqlAggregate summary, Kind kind) {
    List<@Nullable Object> groups = new ArrayList<>(Collections.nCopies(parents.groups(), null));
    Statement statement = new Statement(environment);
    List<Joined> starts = starts(statement);
    if (starts.isEmpty()) {
      return groups;
    }
    Source rows = new Sources(statement, listing, Window.ALL, false).summed(starts, summary);
    Expr value = AggregateSql.of(summary, statement.dialect(), rows.values(), kind);
    Source source =
        new Source(rows.query(), rows.anchor(), null, List.of(), List.of(value), List.of());
    Cells cells = new Cells(environment.session(), source, parents, false);
    List<Sql> grouping = parents.groups() == 1 ? List.of() : Expr.sql(source.anchor());

    environment
        .session()
        .query(
            cells.query().groupBy(grouping),
            FetchSize.needsPortions(parents.groups(), source.values())
                ? Extent.VAST
                : Extent.BOUNDED,
            result -> {
              int group = cells.group(result, starts.get(0).row().table());
              if (group >= 0) {
                groups.set(group, cells.value(result, 0));
              }
            });
    return groups;
  }

  private List<Joined> starts(Statement statement) {
    return listing.ruled()
        ? parents.starts(statement, listing)
        : statement.withoutRowRules(() -> parents.starts(statement, listing));
  }

  private Extent extent(Source source, Window window, boolean ordered) {
    long most =
        window.limited()
            ? window.limit() * parents.groups()
            : ordered ? Long.MAX_VALUE : parents.groups();
    long fetched = Math.min(most, environment.limits().rows());
    if (FetchSize.needsPortions(fetched, source.values())
        || (window.positioned()
            && FetchSize.needsPortions(
                fetched, source.order().stream().map(term -> term.value()).toList()))) {
      return Extent.VAST;
    }
    return window.limited() && most <= environment.limits().rows() ? Extent.BOUNDED : Extent.OPEN;
  }
}
