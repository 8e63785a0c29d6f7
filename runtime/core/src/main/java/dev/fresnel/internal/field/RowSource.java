package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.exec.Shape;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.RoleGuard;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.StoredType;
import dev.fresnel.internal.model.TableRelation;
import dev.fresnel.internal.model.Where;
import dev.fresnel.internal.read.Lists;
import dev.fresnel.runtime.query.Select;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The source of a list field's rows. */
interface RowSource {

  /** Reads the lists in the shape that the field returns, such as a page or a single row. */
  @FunctionalInterface
  interface Form {
    /** The {@code listing} is that of the first list; null if the lists are in memory. */
    List<? extends @Nullable Object> answer(
        Call call, Lists lists, @Nullable Listing<?> listing, int parents);
  }

  /**
   * Starts the field.
   *
   * @param narrow applies the field's scopes and arguments
   */
  Resolver.Pending start(Call call, List<Row> parents, UnaryOperator<Listing<?>> narrow, Form form);

  default void need(Needs needs) {}

  /** All rows of a type. */
  record Root(StoredType<?> entity) implements RowSource {
    @Override
    public Resolver.Pending start(
        Call call, List<Row> parents, UnaryOperator<Listing<?>> narrow, Form form) {
      return () -> {
        Listing<?> listing = narrow.apply(Listing.of(entity));
        return Collections.nCopies(
            parents.size(), form.answer(call, Lists.root(call, listing), listing, 1).get(0));
      };
    }
  }

  /** Each parent's related rows. */
  record OfRelation(TableRelation<?, ?> relation) implements RowSource {
    @Override
    public Resolver.Pending start(
        Call call, List<Row> parents, UnaryOperator<Listing<?>> narrow, Form form) {
      return () -> {
        RoleGuard refusing = RoleGuard.refusing(relation.linkGuards(call), call.clearance());
        if (refusing != null && refusing.quiet() && !call.node().shape().nonNull()) {
          return Collections.nCopies(parents.size(), null);
        }
        relation.requirePassable(call);
        Listing<?> listing = narrow.apply(Listing.of(relation.target()));
        return form.answer(
            call, Lists.related(call, listing, relation, parents), listing, parents.size());
      };
    }

    @Override
    public void need(Needs needs) {
      needs.startOf(relation);
    }
  }

  /** The typed query that the user's method returns for each parent. */
  record Selected(UserMethod method) implements RowSource {
    @Override
    public Resolver.Pending start(
        Call call, List<Row> parents, UnaryOperator<Listing<?>> narrow, Form form) {
      Resolver.Pending selects = method.start(call, parents);
      return () ->
          BatchResults.replacePresent(
              selects.await(),
              present -> {
                // Lists share a statement only if they have the very same sorts, so the arguments
                // are read once for all that begin in one order.
                Map<Listing<?>, Listing<?>> narrowed = new HashMap<>();
                List<Listing<?>> listings = new ArrayList<>(present.size());
                for (Object select : present) {
                  Listing<?> own = Listing.of((Select<?>) select);
                  Listing<?> listing =
                      narrowed.computeIfAbsent(
                          Listing.of(own.entity()).ordered(own.order()), narrow);
                  for (Where<?> condition : own.conditions()) {
                    listing = listing.and(condition);
                  }
                  listings.add(listing);
                }
                return form.answer(
                    call, Lists.separate(call, listings), listings.get(0), listings.size());
              });
    }

    @Override
    public void need(Needs needs) {
      method.need(needs);
    }
  }

  /** The list that the user's method returns for each parent. */
  record Returned(UserMethod method, String type) implements RowSource {
    @Override
    public Resolver.Pending start(
        Call call, List<Row> parents, UnaryOperator<Listing<?>> narrow, Form form) {
      Resolver.Pending lists = method.start(call, parents);
      return () ->
          BatchResults.replacePresent(
              new ReturnedObjects(call, type)
                  .rows(lists.await(), new Shape(false, new Shape(true, null))),
              present -> {
                List<List<Row>> rows =
                    present.stream()
                        .map(
                            list ->
                                ((List<?>) list)
                                    .stream()
                                        .map(
                                            row ->
                                                (Row)
                                                    Objects.requireNonNull(
                                                        row, "A paged list holds a null"))
                                        .toList())
                        .toList();
                return form.answer(call, Lists.inMemory(rows), null, rows.size());
              });
    }

    @Override
    public void need(Needs needs) {
      method.need(needs);
    }
  }
}
