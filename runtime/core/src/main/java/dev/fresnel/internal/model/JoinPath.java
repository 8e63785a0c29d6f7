package dev.fresnel.internal.model;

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
public record JoinPath(List<JoinStep> hops, boolean converges) {

  /** Creates the route once the relation's target is known. */
  public interface To extends Function<Supplier<? extends StoredType<?>>, JoinPath> {}

  /** The references are empty if the foreign key points at the target's key. */
  public static To belongsTo(List<String> components, List<String> references) {
    return direct(JoinSide.foreignKey(components), JoinSide.referenced(references));
  }

  /** The route of a {@code @HasOne} or {@code @HasMany} relation. */
  public static To has(List<String> components, List<String> references) {
    return direct(JoinSide.referenced(references), JoinSide.foreignKey(components));
  }

  public static To morphTo(String prefix) {
    return direct(JoinSide.morph(prefix), JoinSide.KEY);
  }

  /** The route of a {@code @MorphOne} or {@code @MorphMany} relation. */
  public static To morphed(String prefix) {
    return direct(JoinSide.KEY, JoinSide.morph(prefix));
  }

  public static To linked(Supplier<TableType<?>> link, JoinSide from, JoinSide to) {
    return target -> {
      TableType<?> table = link.get();
      return new JoinPath(
          List.of(
              new JoinStep(JoinSide.KEY, () -> table, from),
              new JoinStep(to, target, JoinSide.KEY)),
          false);
    };
  }

  private static To direct(JoinSide near, JoinSide far) {
    return target -> new JoinPath(List.of(new JoinStep(near, target, far)), false);
  }

  static JoinPath through(List<TableRelation<?, ?>> steps) {
    List<JoinStep> hops = new ArrayList<>();
    boolean spread = false;
    boolean converges = false;
    for (TableRelation<?, ?> relation : steps) {
      for (JoinStep hop : relation.route().hops()) {
        // Only a table's own key is sure to differ between the rows that are joined so far.
        converges |= spread && !hop.near().equals(JoinSide.KEY);
        spread |= !hop.far().isKey() || hop.recursion() != null;
        // A recursive join removes all duplicates so far.
        converges &= hop.recursion() == null;
        hops.add(relation.isFirstOfMany() ? hop.with(hop.scopes(), relation.order()) : hop);
      }
    }
    return new JoinPath(hops, converges);
  }

  /** The route that repeats a self-relation. */
  static JoinPath repeated(TableRelation<?, ?> step, int maxDepth, boolean includesStart) {
    Recursion recursion = new Recursion(through(List.of(step)), maxDepth, includesStart);
    return new JoinPath(
        List.of(new JoinStep(JoinSide.KEY, step::owner, JoinSide.KEY).repeating(recursion)), false);
  }

  JoinPath scoped(List<TableType.Rule> scopes) {
    if (scopes.isEmpty()) {
      return this;
    }
    List<JoinStep> all = new ArrayList<>(hops.subList(0, hops.size() - 1));
    JoinStep last = last();
    all.add(
        last.with(
            Stream.concat(last.scopes().stream(), scopes.stream()).toList(), last.firstRowOrder()));
    return new JoinPath(all, converges);
  }

  /** The parent's side of the first join. */
  public JoinSide start() {
    return hops.get(0).near();
  }

  public JoinStep last() {
    return hops.get(hops.size() - 1);
  }

  /** Whether a parent can have at most one related row in each target table. */
  public boolean unique() {
    return hops.stream().allMatch(hop -> hop.far().isKey()) && !recursive();
  }

  /** Whether one of the joins repeats a self-relation. */
  public boolean recursive() {
    for (JoinStep hop : hops) {
      if (hop.recursion() != null) {
        return true;
      }
    }
    return false;
  }
}
