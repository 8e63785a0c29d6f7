package dev.fresnel.runtime.internal.model;

import dev.fresnel.runtime.internal.error.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A relation of a table type. It looks up its target lazily, since relations can form cycles. */
public final class TableRelation<T, R> extends Related<T, R> implements Member {
  private final Table<T> owner;
  private final String name;
  private final Supplier<Entity<R>> target;
  private final Supplier<Route> makeRoute;
  private final List<String> steps;
  private final Exposure exposure;
  private final List<Table.Rule> scopes = new ArrayList<>();
  private List<String> order = List.of();
  private boolean many;
  private volatile @Nullable Route route;

  TableRelation(
      Table<T> owner,
      String name,
      Supplier<Entity<R>> target,
      Supplier<Route> makeRoute,
      List<String> steps,
      Exposure exposure) {
    super(owner, table -> table.relation(name));
    this.owner = owner;
    this.name = name;
    this.target = target;
    this.makeRoute = makeRoute;
    this.steps = steps;
    this.exposure = exposure;
  }

  public TableRelation<T, R> toMany() {
    many = true;
    return this;
  }

  /** Adds a condition that related rows must meet wherever the relation is used. */
  public TableRelation<T, R> scope(Table.Rule scope) {
    scopes.add(scope);
    return this;
  }

  /** Sets the order of the rows. A to-one relation gives the first row in this order. */
  public TableRelation<T, R> orderBy(String... clauses) {
    order = List.of(clauses);
    return this;
  }

  public Table<T> owner() {
    return owner;
  }

  public Entity<R> target() {
    return target.get();
  }

  public boolean many() {
    return many;
  }

  public List<String> order() {
    return order;
  }

  /** Whether the relation gives the first of several rows, as "latest of many" does. */
  public boolean picks() {
    return !many && !order.isEmpty();
  }

  public Route route() {
    Route known = route;
    if (known == null) {
      known = makeRoute.get().scoped(scopes);
      route = known;
    }
    return known;
  }

  /** Returns the relations that a {@code @Through} relation follows, or nothing for any other. */
  List<TableRelation<?, ?>> steps() {
    List<TableRelation<?, ?>> followed = new ArrayList<>(steps.size());
    for (String step : steps) {
      followed.add(
          (followed.isEmpty() ? owner : (Table<?>) followed.get(followed.size() - 1).target())
              .relation(step));
    }
    return followed;
  }

  /**
   * Throws if the viewer may not read a relation, type or link table on the way to the target. The
   * guards of the target rows are checked later, for each row.
   */
  public void requirePassable(Environment environment) {
    List<TableRelation<?, ?>> followed = steps.isEmpty() ? List.of() : steps();
    for (TableRelation<?, ?> step : followed) {
      step.exposure.require(environment.clearance(), step.owner);
      step.requirePassable(environment);
    }
    if (Guard.refusing(linkGuards(environment), environment.clearance()) != null) {
      throw Faults.denied(environment.clearance(), owner.name() + "." + name);
    }
  }

  /** The guards of the records that describe the link tables of this relation. */
  public List<Guard> linkGuards(Environment environment) {
    List<Hop> hops = route().hops();
    return hops.size() == 1
        ? List.of()
        : hops.stream()
            .filter(hop -> hop.far().raw())
            .flatMap(hop -> LinkRecords.of(hop.table(), environment).records().stream())
            .flatMap(record -> record.guards().stream())
            .toList();
  }

  boolean secret(Environment environment) {
    return exposure.secret()
        || !linkGuards(environment).isEmpty()
        || steps().stream().anyMatch(step -> step.secret(environment))
        || target().tables(environment).stream().anyMatch(table -> !table.guards().isEmpty());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Exposure exposure() {
    return exposure;
  }

  @Override
  public void requireReadable(Environment environment) {
    exposure.require(environment.clearance(), owner);
    requirePassable(environment);
    Summary.COUNT.requireReadable(target(), environment);
  }

  @Override
  String describe() {
    return name;
  }
}
