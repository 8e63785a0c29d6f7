package dev.fresnel.internal.exec;

import dev.fresnel.internal.error.FieldFailure;
import dev.fresnel.internal.model.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Answers one field for a whole batch of parents. */
@FunctionalInterface
public interface Resolver {

  /** The answers, once the work that was started has ended. */
  @FunctionalInterface
  interface Pending {
    /**
     * For each parent: null, a Java value of a leaf, a {@link Row}, a list of these, or a {@link
     * FieldFailure}.
     */
    List<? extends @Nullable Object> await();

    /**
     * Queues the statements that {@link #await} will need, so that they share a round trip with
     * those of the level's other fields. Calling this is optional.
     */
    default void queueStatements() {}

    /** Work whose first step queues its statements, and returns the step that awaits them. */
    static Pending queuing(Supplier<Pending> firstStep) {
      return new Pending() {
        private @Nullable Pending secondStep;

        @Override
        public void queueStatements() {
          if (secondStep == null) {
            try {
              secondStep = firstStep.get();
            } catch (RuntimeException | Error e) {
              secondStep =
                  () -> {
                    throw e;
                  };
            }
          }
        }

        @Override
        public List<? extends @Nullable Object> await() {
          queueStatements();
          return Objects.requireNonNull(secondStep).await();
        }
      };
    }

    /** The same work, with other answers made from its own. */
    default Pending map(UnaryOperator<List<? extends @Nullable Object>> convert) {
      return queuing(
          () -> {
            queueStatements();
            return () -> convert.apply(await());
          });
    }

    /**
     * Work that several may wait for, and that gives them the same answers or throws them the same
     * failure.
     */
    static Pending once(Pending work) {
      return new Pending() {
        private @Nullable List<? extends @Nullable Object> answers;
        private @Nullable RuntimeException failure;

        @Override
        public void queueStatements() {
          work.queueStatements();
        }

        @Override
        public List<? extends @Nullable Object> await() {
          try {
            answers = answers != null || failure != null ? answers : work.await();
          } catch (RuntimeException e) {
            failure = e;
          }
          if (failure != null) {
            throw failure;
          }
          return Objects.requireNonNull(answers);
        }
      };
    }
  }

  /**
   * Starts the work. A level's fields are all started before any is awaited, so that futures
   * overlap.
   */
  Pending start(FieldCall call, List<Row> parents);

  /** A resolver that looks at one parent at a time, and does not wait. */
  static Resolver each(Function<Row, @Nullable Object> answer) {
    return (call, parents) ->
        () -> {
          List<@Nullable Object> answers = new ArrayList<>(parents.size());
          for (Row parent : parents) {
            try {
              answers.add(answer.apply(parent));
            } catch (RuntimeException e) {
              answers.add(FieldFailure.of(e));
            }
          }
          return answers;
        };
  }

  /** The same answer for every parent. */
  static Pending constant(List<Row> parents, @Nullable Object answer) {
    return () -> Collections.nCopies(parents.size(), answer);
  }
}
