package dev.fresnel.internal.field;

import dev.fresnel.internal.error.Denial;
import dev.fresnel.internal.error.Failure;
import dev.fresnel.internal.error.Faults;
import dev.fresnel.internal.exec.Binding;
import dev.fresnel.internal.exec.Call;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.model.Needs;
import dev.fresnel.internal.model.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The user's policies and middleware, as layers around a resolver. */
public final class Layers {
  private Layers() {}

  /** Resolves the field only for the parents that a boolean method allows. */
  public static Binding.Layer policy(UserMethod method) {
    return new PolicyLayer(method, false);
  }

  /** The same, with null for the others instead of an error. */
  public static Binding.Layer policyOrNull(UserMethod method) {
    return new PolicyLayer(method, true);
  }

  public static Binding.Layer middleware(UserMethod method) {
    return new MiddlewareLayer(method);
  }

  private record PolicyLayer(UserMethod method, boolean quiet) implements Binding.Layer {
    @Override
    public void need(Needs needs) {
      method.need(needs);
    }

    @Override
    public Resolver around(Resolver inner) {
      return (call, parents) -> {
        List<? extends @Nullable Object> verdicts = verdicts(call, parents);
        List<Row> allowed =
            IntStream.range(0, parents.size())
                .filter(i -> Objects.equals(verdicts.get(i), true))
                .mapToObj(parents::get)
                .toList();
        Resolver.Pending pending = allowed.isEmpty() ? List::of : inner.start(call, allowed);
        return () -> {
          Iterator<? extends @Nullable Object> answers = pending.await().iterator();
          Failure denial =
              quiet && !call.node().shape().nonNull()
                  ? null
                  : Failure.of(Faults.denied(call.clearance(), call.coordinate()));
          Map<Failure, Failure> broken = new HashMap<>();
          List<@Nullable Object> all = new ArrayList<>(parents.size());
          for (Object verdict : verdicts) {
            all.add(
                Objects.equals(verdict, true)
                    ? answers.next()
                    : verdict instanceof Failure thrown
                        ? broken.computeIfAbsent(
                            thrown,
                            each -> Failure.of(Denial.after(each.cause(), call.coordinate())))
                        : denial);
          }
          return all;
        };
      };
    }

    private List<? extends @Nullable Object> verdicts(Call call, List<Row> parents) {
      try {
        return method.start(call, parents).await();
      } catch (RuntimeException e) {
        throw Denial.after(e, call.coordinate());
      }
    }
  }

  private record MiddlewareLayer(UserMethod method) implements Binding.Layer {
    @Override
    public void need(Needs needs) {
      method.need(needs);
    }

    @Override
    public Resolver around(Resolver inner) {
      return (call, parents) ->
          () -> {
            // The field is resolved for the whole batch when the first parent's middleware asks for
            // it.
            Resolver.Pending wrapped =
                Resolver.Pending.once(() -> inner.start(call, parents).await());
            return method
                .start(
                    call,
                    parents,
                    index -> {
                      Object answer = wrapped.await().get(index);
                      if (answer instanceof Failure failure) {
                        throw failure.unchecked();
                      }
                      return answer;
                    })
                .await();
          };
    }
  }
}
