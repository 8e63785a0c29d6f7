package dev.fresnel.testing;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.RequestListener;
import dev.fresnel.runtime.Response;
import dev.fresnel.runtime.Viewer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * An API whose responses come with assertions, and with the statements that they took. Tests that
 * run at the same time can share one.
 *
 * <pre>{@code
 * TestApi api = TestApi.of(MusicSchema.builder(jdbi));
 * api.as(Viewer.of("42"))
 *     .execute("{ album(albumId: 1) { title } }")
 *     .hasData("{\"album\": {\"title\": \"Low Tide\"}}")
 *     .hasStatementCount(1);
 * }</pre>
 */
public final class TestApi {
  private static final RequestListener DEAF = new RequestListener() {};

  private final Api api;
  private final Object owner;
  private final @Nullable Viewer viewer;

  /** Travels in a request's context, so that each request has its own. */
  private record Log(Object owner, List<String> statements) implements RequestListener {
    @Override
    public void statement(String sql, Duration took, int rows) {
      statements.add(sql);
    }
  }

  private TestApi(Api api, Object owner, @Nullable Viewer viewer) {
    this.api = api;
    this.owner = owner;
    this.viewer = viewer;
  }

  /** Adds a listener to the builder, and builds. */
  public static TestApi of(Api.Builder builder) {
    // A builder that tests share, such as a bean, still has the listeners of earlier calls.
    Object owner = new Object();
    builder.listener(
        request ->
            request.context().get(Log.class) instanceof Log log && log.owner().equals(owner)
                ? log
                : DEAF);
    return new TestApi(builder.build(), owner, null);
  }

  /** The same API, with every request sent as a viewer. */
  public TestApi as(Viewer asking) {
    return new TestApi(api, owner, asking);
  }

  /** Runs a query or a mutation. */
  public TestResponse execute(String query) {
    return execute(Request.of(query));
  }

  /** Runs a query or a mutation, with its variables and context. */
  public TestResponse execute(Request request) {
    Log log = new Log(owner, new CopyOnWriteArrayList<>());
    Request sent = viewer == null ? request : request.withViewer(viewer);
    Response response = api.execute(sent.withContext(Log.class, log));
    return new TestResponse(response, List.copyOf(log.statements()));
  }

  /** The API itself. */
  public Api api() {
    return api;
  }
}
