package dev.fresnel.runtime.internal.direct;

import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.internal.error.Exhausted;
import dev.fresnel.runtime.internal.error.Failure;
import dev.fresnel.runtime.internal.exec.Batch;
import dev.fresnel.runtime.internal.exec.Execution;
import dev.fresnel.runtime.internal.exec.Levels;
import dev.fresnel.runtime.internal.exec.Plan;
import dev.fresnel.runtime.internal.exec.Scope;
import dev.fresnel.runtime.internal.json.JsonWriter;
import dev.fresnel.runtime.internal.model.Row;
import graphql.GraphQLError;
import graphql.language.OperationDefinition;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs plans to responses. */
public final class Responses {
  private static final byte[] OPEN_DATA = "{\"data\":".getBytes(StandardCharsets.US_ASCII);

  private Responses() {}

  /** Answers a query or mutation in one piece. */
  public static Response whole(Execution execution, Plan plan) {
    return whole(execution, plan, Levels.root());
  }

  /** The same, below a given root object. */
  public static Response whole(Execution execution, Plan plan, Row root) {
    DataWriter data = first(execution, plan, root);
    return JsonResponse.finish(data.out(), data.errors(), execution.listeners(), true);
  }

  /** Answers a query in parts, in the format that clients know as {@code deferSpec=20220824}. */
  public static void inParts(
      Execution execution, Plan plan, Consumer<Response> send, BooleanSupplier abandoned) {
    DataWriter data = first(execution, plan, Levels.root());
    JsonWriter out = data.out();
    Map<Scope.Deferred, List<DataWriter.Owed>> owed = new LinkedHashMap<>();
    owe(owed, data);
    if (owed.isEmpty()) {
      send.accept(JsonResponse.finish(out, data.errors(), execution.listeners(), true));
      return;
    }
    JsonResponse.writeErrors(out, data.errors());
    raw(out, ",\"hasNext\":true}");
    send.accept(new JsonResponse(out, data.errors(), true));
    int left = execution.limits().responseSize() - out.size();
    try {
      while (!owed.isEmpty() && !abandoned.getAsBoolean()) {
        Scope.Deferred fragment = owed.keySet().iterator().next();
        Response part =
            increment(
                execution, fragment, Objects.requireNonNull(owed.remove(fragment)), owed, left);
        left -= part.bytes().remaining();
        send.accept(part);
      }
    } catch (Exhausted e) {
      send.accept(cutShort(execution, e));
    } catch (JsonWriter.Overflow e) {
      send.accept(cutShort(execution, execution.session().budget().tooLarge()));
    }
  }

  /** The last part of a response whose budget has run out. */
  private static Response cutShort(Execution execution, Exhausted spent) {
    GraphQLError error =
        execution
            .engine()
            .settings()
            .reporter()
            .report(Failure.of(spent.reason()), null, List.of(), execution.request());
    JsonWriter out = new JsonWriter(256, Integer.MAX_VALUE);
    raw(out, "{\"hasNext\":false");
    return JsonResponse.finish(
        out, error == null ? List.of() : List.of(error), execution.listeners(), true);
  }

  private static DataWriter first(Execution execution, Plan plan, Row root) {
    long started = execution.listeners().now();
    boolean inOrder = plan.operation() == OperationDefinition.Operation.MUTATION;
    DataWriter data;
    try (execution) {
      Row row = Levels.begin(execution, plan.root(), List.of(root)).get(0);
      if (!inOrder) {
        Levels.resolveAll(Batch.of(row));
        execution.close();
      }
      JsonWriter out = writer(execution, execution.session().budget().expectedOutput());
      out.allow(OPEN_DATA.length + 1);
      out.raw(OPEN_DATA);
      data = new DataWriter(execution, out, List.of());
      data.root(row, inOrder);
    }
    execution.listeners().ended(RequestListener.Phase.EXECUTE, started);
    return data;
  }

  /** One fragment, for all the objects that owe it, as one batch. */
  private static Response increment(
      Execution execution,
      Scope.Deferred fragment,
      List<DataWriter.Owed> objects,
      Map<Scope.Deferred, List<DataWriter.Owed>> owed,
      int left) {
    List<Row> rows;
    try (execution) {
      rows =
          Levels.begin(
              execution, fragment.scope(), objects.stream().map(DataWriter.Owed::row).toList());
      Levels.resolveAll(Batch.of(rows.get(0)));
    }
    JsonWriter out = writer(execution, 1024);
    List<GraphQLError> errors = new ArrayList<>();
    raw(out, "{\"incremental\":[");
    for (int i = 0; i < rows.size(); i++) {
      raw(out, i == 0 ? "{\"data\":" : ",{\"data\":");
      if (out.size() > left) {
        throw execution.session().budget().tooLarge();
      }
      out.bound(left);
      DataWriter data = new DataWriter(execution, out, objects.get(i).path());
      data.root(rows.get(i), false);
      raw(out, ",\"path\":" + JsonWriter.text(objects.get(i).path()));
      raw(out, fragment.label() == null ? "" : ",\"label\":" + JsonWriter.text(fragment.label()));
      JsonResponse.writeErrors(out, data.errors());
      out.raw('}');
      errors.addAll(data.errors());
      owe(owed, data);
    }
    raw(out, "],\"hasNext\":" + !owed.isEmpty());
    if (owed.isEmpty()) {
      return JsonResponse.close(out, errors, execution.listeners(), true);
    }
    out.raw('}');
    return new JsonResponse(out, errors, true);
  }

  private static void owe(Map<Scope.Deferred, List<DataWriter.Owed>> owed, DataWriter data) {
    data.owed()
        .forEach(
            each -> owed.computeIfAbsent(each.fragment(), unused -> new ArrayList<>()).add(each));
  }

  private static JsonWriter writer(Execution execution, long expected) {
    return new JsonWriter(expected + 64, execution.limits().responseSize());
  }

  private static void raw(JsonWriter out, String json) {
    out.raw(json.getBytes(StandardCharsets.UTF_8));
  }
}
