package dev.fresnel.server.internal.http;

import dev.fresnel.runtime.OperationKind;
import dev.fresnel.runtime.internal.http.HttpError;
import dev.fresnel.runtime.internal.http.RequestParameters;
import dev.fresnel.server.internal.operation.Operation;
import dev.fresnel.server.internal.operation.Visit;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs an array of requests in order, so that each sees the writes of those before it. */
final class Batch {
  /** Each response is bounded by the runtime; this keeps a batch from multiplying that bound. */
  private static final int SIZE_LIMIT = 48 * 1024 * 1024;

  private Batch() {}

  /** The JSON array of the responses. An entry that is refused fails alone. */
  static ByteBuffer run(Visit visit, List<?> entries, int limit) {
    if (entries.isEmpty()) {
      throw HttpError.malformed("The batch is empty");
    }
    if (entries.size() > limit) {
      throw HttpError.overLimit(
          "batchLimit", "A batch may hold " + limit + " operations, not " + entries.size());
    }
    List<ByteBuffer> answers = new ArrayList<>();
    int size = 0;
    for (Object entry : entries) {
      ByteBuffer answer = size > SIZE_LIMIT ? notRun() : answer(visit, entry);
      answers.add(answer);
      size += answer.remaining();
    }
    ByteBuffer array = ByteBuffer.allocate(size + answers.size() + 1);
    for (ByteBuffer answer : answers) {
      array.put((byte) (array.position() == 0 ? '[' : ',')).put(answer.duplicate());
    }
    return array.put((byte) ']').flip();
  }

  private static ByteBuffer answer(Visit visit, @Nullable Object entry) {
    try {
      Operation operation = visit.prepare(RequestParameters.of(entry));
      if (operation.kindIfStreamed() == OperationKind.SUBSCRIPTION) {
        throw HttpError.malformed("A subscription cannot be part of a batch");
      }
      return operation.execute().bytes();
    } catch (RuntimeException e) {
      return Bytes.of(HttpError.of(e).json());
    }
  }

  private static ByteBuffer notRun() {
    String message = "Not run: the batch's earlier responses are over " + SIZE_LIMIT + " bytes";
    return Bytes.of(HttpError.overLimit("batchResponseSize", message).json());
  }
}
