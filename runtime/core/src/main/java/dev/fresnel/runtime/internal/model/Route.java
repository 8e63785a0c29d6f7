package dev.fresnel.runtime.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The joins that lead from a row to its related rows. Every kind of relation is such a list.
 *
 * @param converges whether several paths can lead to the same row, which must then be counted once
 */
public record Route(List<Hop> hops, boolean converges) {

  /** Creates the route once the relation's target is known. */
  public interface To extends Function<Supplier<? extends Entity<?>>, Route> {}

  public static To belongsTo(String... components) {
    return direct(Side.components(components), Side.KEY);
  }

  /** The route of a {@code @HasOne} or {@code @HasMany} relation. */
  public static To has(String... components) {
    return direct(Side.KEY, Side.components(components));
  }

  public static To morphTo(String prefix) {
    return direct(Side.morph(prefix), Side.KEY);
  }

  /** The route of a {@code @MorphOne} or {@code @MorphMany} relation. */
  public static To morphed(String prefix) {
    return direct(Side.KEY, Side.morph(prefix));
  }

  public static To linked(Supplier<Table<?>> link, Side from, Side to) {
    return target -> {
      Table<?> table = link.get();
      return new Route(
          List.of(new Hop(Side.KEY, () -> table, from), new Hop(to, target, Side.KEY)), false);
    };
  }

  private static To direct(Side near, Side far) {
    return target -> new Route(List.of(new Hop(near, target, far)), false);
  }

  static Route through(List<TableRelation<?, ?>> steps) {
    List<Hop> hops = new ArrayList<>();
    boolean spread = false;
    boolean converges = false;
    for (TableRelation<?, ?> relation : steps) {
      for (Hop hop : relation.route().hops()) {
        converges |= spread && hop.far().isKey();
        spread |= !hop.far().isKey();
        hops.add(
            relation.picks()
                ? new Hop(hop.near(), hop.target(), hop.far(), hop.scopes(), relation.order())
                : hop);
      }
    }
    return new Route(hops, converges);
  }

  Route scoped(List<Table.Rule> scopes) {
    List<Hop> all = new ArrayList<>(hops.subList(0, hops.size() - 1));
    Hop last = last();
    all.add(
        new Hop(
            last.near(),
            last.target(),
            last.far(),
            Stream.concat(last.scopes().stream(), scopes.stream()).toList(),
            last.pick()));
    return new Route(all, converges);
  }

  /** The parent's side of the first join. */
  public Side start() {
    return hops.get(0).near();
  }

  public Hop last() {
    return hops.get(hops.size() - 1);
  }

  /** Whether a parent can have at most one related row in each target table. */
  public boolean unique() {
    return hops.stream().allMatch(hop -> hop.far().isKey());
  }
}
