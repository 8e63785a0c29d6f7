package dev.fresnel.internal.read;

import dev.fresnel.internal.model.Environment;
import dev.fresnel.internal.model.Listing;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.SqlAggregate;
import dev.fresnel.internal.model.TableType;
import dev.fresnel.internal.value.Kind;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a list that has no parent. */
record RootList(Environment environment, Listing<?> listing, boolean ordered) implements Lists {

  @Override
  public List<List<Row>> rows(Function<TableType<?>, Needs> needs, Window window) {
    return List.of(
        Objects.requireNonNullElse(fetch().rows(needs, window, ordered).get(0), List.of()));
  }

  @Override
  public List<@Nullable Object> summaries(SqlAggregate summary, Kind kind) {
    return fetch().summaries(summary, kind);
  }

  @Override
  public Cursors.Subject subject(int parent) {
    return Cursors.Subject.of(listing, environment);
  }

  private Fetch fetch() {
    return new Fetch(environment, listing, Parents.ROOT);
  }
}
