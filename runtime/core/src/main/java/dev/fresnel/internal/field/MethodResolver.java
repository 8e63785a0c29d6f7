package dev.fresnel.internal.field;

import dev.fresnel.internal.exec.FieldCall;
import dev.fresnel.internal.exec.FieldPlan;
import dev.fresnel.internal.exec.Resolver;
import dev.fresnel.internal.model.Row;
import java.util.List;

/**
 * Resolves a field with the user's method. The objects that it returns are resolved further in
 * batches.
 */
record MethodResolver(UserMethod method) implements Resolver {

  @Override
  public Pending start(FieldCall call, List<Row> parents) {
    Pending results = method.start(call, parents);
    FieldPlan node = call.node();
    return node.isLeaf()
        ? results
        : () ->
            new ReturnedRowFilter(call, node.typeName())
                .rows(parents, results.await(), node.shape());
  }
}
