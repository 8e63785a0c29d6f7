package dev.fresnel.internal.field;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.jdbc.DatabaseSession;
import dev.fresnel.internal.model.Projection;
import dev.fresnel.internal.model.Row;
import dev.fresnel.internal.model.TableColumn;
import dev.fresnel.internal.model.TableType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Calls the user's method for each parent, or once for the batch, and loads the values that it
 * takes.
 */
public final class UserMethod {

  /** The generated call. */
  @FunctionalInterface
  public interface MethodBody {
    @Nullable Object invoke(FieldCall call, ParentAccessor parent) throws Exception;
  }

  private final MethodBody body;
  private final WithPathLoader with = new WithPathLoader();
  private boolean wholeRow;
  private boolean batch;

  private UserMethod(MethodBody body) {
    this.body = body;
  }

  public static UserMethod of(MethodBody body) {
    return new UserMethod(body);
  }

  /** Says that the method reads the parent's whole record. */
  public UserMethod wholeRow() {
    wholeRow = true;
    return this;
  }

  public UserMethod with(String... paths) {
    for (String path : paths) {
      with.add(path);
    }
    return this;
  }

  /**
   * Says that the method takes all parents, and returns a list in their order or a map by parent.
   */
  public UserMethod batch() {
    batch = true;
    return this;
  }

  /** Whether the method takes its parent, or any {@code @With} value. */
  public boolean readsParent() {
    return wholeRow || !with.isEmpty();
  }

  /** The columns that the method reads of its parent; null if it also follows a relation. */
  public @Nullable List<TableColumn<?, ?>> columnsRead(TableType<?> table) {
    Projection projection = new Projection(table);
    need(projection);
    return with.readsOnlyColumns(table) ? projection.columns() : null;
  }

  void need(Projection projection) {
    if (wholeRow) {
      projection.wholeRow();
    }
    with.need(projection);
  }

  /** Calls the method. Futures and {@code Optional}s in its results are unwrapped. */
  public Resolver.Pending start(FieldCall call, List<Row> parents) {
    return start(
        call,
        parents,
        index -> {
          throw new IllegalStateException("Only middleware has a next");
        });
  }

  Resolver.Pending start(FieldCall call, List<Row> parents, IntFunction<@Nullable Object> next) {
    Map<String, IntFunction<@Nullable Object>> values = with.load(call, parents);
    List<@Nullable Object> results = new ArrayList<>();
    for (int i = 0; i < (batch ? 1 : parents.size()); i++) {
      if (i % 8 == 7) {
        call.session().budget().checkTime();
      }
      try {
        results.add(body.invoke(call, new ParentAccessor(call, parents, i, values, next)));
      } catch (Throwable thrown) {
        // Past the deadline, this is most likely the method's own statement being cancelled.
        call.session().budget().checkTime();
        results.add(FieldFailure.of(thrown));
      }
    }
    return () -> {
      results.replaceAll(result -> unwrap(result, call));
      return batch ? spread(results.get(0), call, parents) : results;
    };
  }

  private static List<@Nullable Object> spread(
      @Nullable Object result, FieldCall call, List<Row> parents) {
    if (result instanceof List<?> list && list.size() != parents.size()) {
      throw new IllegalStateException(
          call.coordinate()
              + " gave "
              + list.size()
              + " results for "
              + parents.size()
              + " parents");
    }
    List<@Nullable Object> answers = new ArrayList<>(parents.size());
    for (int i = 0; i < parents.size(); i++) {
      answers.add(
          unwrap(
              result instanceof List<?> list
                  ? list.get(i)
                  : result instanceof Map<?, ?> map ? map.get(parents.get(i).instance()) : result,
              call));
    }
    return answers;
  }

  private static @Nullable Object unwrap(@Nullable Object result, FieldCall call) {
    Object value =
        result instanceof CompletionStage<?> stage
            ? await(stage.toCompletableFuture(), call)
            : result;
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  private static @Nullable Object await(CompletableFuture<?> future, FieldCall call) {
    DatabaseSession session = call.session();
    if (!future.isDone()) {
      session.rest();
    }
    try {
      return future.get(session.budget().nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw session.budget().outOfTime();
    } catch (ExecutionException | InterruptedException | CancellationException e) {
      return FieldFailure.of(e);
    }
  }
}
