package dev.fresnel.internal.read;

import dev.fresnel.internal.catalogue.RowReader;
import dev.fresnel.internal.error.DataMismatchException;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.jdbc.FetchSize;
import dev.fresnel.internal.jdbc.QueuedQuery;
import dev.fresnel.internal.jdbc.ResultEstimate;
import dev.fresnel.internal.jdbc.ResultSize;
import dev.fresnel.internal.jdbc.StatementFailure;
import dev.fresnel.internal.model.GroupQuery;
import dev.fresnel.internal.model.ListQuery;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.RequestEnvironment;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.select.AggregateTranslator;
import dev.fresnel.internal.select.JoinedTables;
import dev.fresnel.internal.select.StatementScope;
import dev.fresnel.internal.sql.OrderTerm;
import dev.fresnel.internal.sql.Sql;
import dev.fresnel.internal.sql.SqlExpression;
import dev.fresnel.internal.value.StorageType;
import dev.fresnel.runtime.ClientException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Queues the one statement that reads the rows, or an aggregate, for a batch of parents. */
final class BatchReader {
  /** With more parents than this, a join repeats too many rows to be worth a round trip. */
  private static final int MAX_PARENTS_FOR_JOIN = 32;

  private final RequestEnvironment environment;
  private final ListQuery<?> listing;
  private final ParentGroups parents;

  BatchReader(RequestEnvironment environment, ListQuery<?> listing, ParentGroups parents) {
    this.environment = environment;
    this.listing = listing;
    this.parents = parents;
  }

  /**
   * Reads the rows of each group of parents. A group without rows has null.
   *
   * @param ordered whether a group may have several rows, so that their order matters
   */
  PendingRead<List<@Nullable List<Row>>> rows(
      Function<TableType<?>, Projection> projection, PageBounds bounds, boolean ordered) {
    return repeatingAfterMigration(
        () -> queueRows(projection, bounds, ordered, mayJoin(bounds, ordered)));
  }

  private PendingRead<List<@Nullable List<Row>>> queueRows(
      Function<TableType<?>, Projection> projection,
      PageBounds bounds,
      boolean ordered,
      boolean mayJoin) {
    List<@Nullable List<Row>> groups = new ArrayList<>(Collections.nCopies(parents.groups(), null));
    StatementScope statement = new StatementScope(environment);
    List<JoinedTables> queries = queries(statement);
    if (queries.isEmpty()) {
      return PendingRead.of(groups);
    }
    IntegerKeyComparator own =
        ordered && parents.groups() > 1 ? IntegerKeyComparator.of(listing, bounds) : null;
    RowQuery source =
        own == null
            ? new RowQueryBuilder(statement, listing, bounds, ordered).rows(queries, projection)
            : new RowQueryBuilder(statement, listing, bounds, false)
                .rows(queries, projection.andThen(Projection::withKey));
    RowQuery page = PageLimiter.of(statement, source, bounds, parents.groups());
    SelectList cells =
        new SelectList(environment.session(), page, parents, bounds.readsCursorValues());
    ToOneJoins joins =
        mayJoin && listing.entity() instanceof TableType<?> table
            ? ToOneJoins.plan(environment, page, cells, projection.apply(table))
            : null;
    RowReader reader =
        result -> {
          RowQuery.Layout layout = cells.layout(result);
          int group = cells.group(result, layout.table());
          if (group >= 0) {
            List<Row> rows = groups.get(group);
            if (rows == null) {
              rows = new ArrayList<>(ordered ? 10 : 1);
              groups.set(group, rows);
            }
            Row row = cells.row(result, layout);
            rows.add(row);
            if (joins != null) {
              joins.read(result, row);
            }
          }
        };
    QueuedQuery query =
        environment
            .session()
            .queue(
                joins == null ? cells.query() : joins.addTo(cells.query()),
                estimate(source, cells, joins, bounds, ordered),
                reader);
    return () -> {
      try {
        query.await();
      } catch (StatementFailure | ClientException | DataMismatchException e) {
        if (joins == null) {
          throw e;
        }
        // The failure may be that of a joined table, and must then be its own field's.
        return queueRows(projection, bounds, ordered, false).await();
      }
      if (own != null) {
        groups.forEach(own::sort);
      }
      return groups;
    };
  }

  /**
   * Reads an aggregate for each group of parents, in stored form. A group without rows has null.
   */
  PendingRead<List<@Nullable Object>> aggregates(SqlAggregate summary, StorageType kind) {
    return repeatingAfterMigration(() -> queueAggregates(summary, kind));
  }

  private PendingRead<List<@Nullable Object>> queueAggregates(
      SqlAggregate summary, StorageType kind) {
    List<@Nullable Object> groups = new ArrayList<>(Collections.nCopies(parents.groups(), null));
    StatementScope statement = new StatementScope(environment);
    List<JoinedTables> queries = queries(statement);
    if (queries.isEmpty()) {
      return PendingRead.of(groups);
    }
    RowQuery rows =
        new RowQueryBuilder(statement, listing, PageBounds.ALL, false).aggregated(queries, summary);
    SqlExpression value = AggregateTranslator.of(summary, statement.dialect(), rows.values(), kind);
    RowQuery source =
        new RowQuery(rows.query(), rows.parentKey(), null, List.of(), List.of(value), List.of());
    SelectList cells = new SelectList(environment.session(), source, parents, false);
    List<Sql> grouping = parents.groups() == 1 ? List.of() : SqlExpression.sql(source.parentKey());

    ResultEstimate estimate =
        new ResultEstimate(
            FetchSize.needsPortions(parents.groups(), source.values())
                ? ResultSize.VAST
                : ResultSize.BOUNDED,
            FetchSize.bytes(parents.groups(), source.values()),
            cells.wideColumns());
    RowReader reader =
        result -> {
          int group = cells.group(result, queries.get(0).row().table());
          if (group >= 0) {
            groups.set(group, cells.value(result, 0));
          }
        };
    QueuedQuery query =
        environment.session().queue(cells.query().groupBy(grouping), estimate, reader);
    return () -> {
      query.await();
      return groups;
    };
  }

  /** A page is left alone, since a join could change how the database finds it. */
  private boolean mayJoin(PageBounds bounds, boolean ordered) {
    return bounds.isWhole()
        && parents.groups() <= MAX_PARENTS_FOR_JOIN
        && !(ordered && parents.equals(ParentGroups.ROOT));
  }

  /** Builds and runs a read again if it fails because a table has changed. */
  private <R> PendingRead<R> repeatingAfterMigration(Supplier<PendingRead<R>> queue) {
    DatabaseSession session = environment.session();
    PendingRead<R> first = session.repeatAfterMigration(queue);
    int changes = session.tableChangesSeen();
    // A sibling's failure may reveal the change before this read is awaited.
    return () ->
        session.repeatAfterMigration(
            () -> (session.tableChangesSeen() == changes ? first : queue.get()).await(),
            () -> queue.get().await());
  }

  /** Reads the groups of each list. A list for which the statement returns nothing has null. */
  PendingRead<List<@Nullable List<RowGroup>>> groups(GroupQuery grouping) {
    return repeatingAfterMigration(
        () -> new GroupReader(environment, listing, parents, grouping).queue());
  }

  private List<JoinedTables> queries(StatementScope statement) {
    return listing.appliesRowRules()
        ? parents.queries(statement, listing)
        : statement.withoutRowRules(() -> parents.queries(statement, listing));
  }

  private ResultEstimate estimate(
      RowQuery source,
      SelectList cells,
      @Nullable ToOneJoins joins,
      PageBounds bounds,
      boolean ordered) {
    long most =
        bounds.limited()
            ? bounds.limit() * parents.groups()
            : ordered ? Long.MAX_VALUE : parents.groups();
    long fetched = Math.min(most, environment.limits().rows());
    List<SqlExpression> values = source.values();
    if (bounds.readsCursorValues()) {
      values = new ArrayList<>(values);
      for (OrderTerm term : source.order()) {
        values.add(term.value());
      }
    }
    if (joins != null) {
      values = new ArrayList<>(values);
      values.addAll(joins.values());
    }
    ResultSize size =
        FetchSize.needsPortions(fetched, values)
            ? ResultSize.VAST
            : bounds.limited() && most == fetched ? ResultSize.BOUNDED : ResultSize.OPEN;
    return new ResultEstimate(size, FetchSize.bytes(fetched, values), cells.wideColumns());
  }
}
