package dev.fresnel.benchmarks.contestant;

import dev.fresnel.benchmarks.music.MusicSchema;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import graphql.GraphQL;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;

/** A way to answer the workloads in process: {@code Contestant.FRESNEL.on(pool)}. */
public enum Contestant {
  JDBC("JDBC by hand"),
  FRESNEL("Fresnel"),
  FRONT("Fresnel in graphql-java"),
  GRAPHQL_JAVA("graphql-java");

  private final String label;

  Contestant(String label) {
    this.label = label;
  }

  public Answerer on(DataSource pool) {
    return switch (this) {
      case JDBC -> new HandWritten(pool);
      case FRESNEL -> direct(MusicSchema.create(Jdbi.create(pool)));
      case FRONT -> front(MusicSchema.create(Jdbi.create(pool)));
      case GRAPHQL_JAVA -> new WithDataLoaders(pool);
    };
  }

  @Override
  public String toString() {
    return label;
  }

  private static Answerer direct(Api api) {
    return (workload, out) -> {
      Request request = Request.of(workload.query()).withVariables(workload.variables());
      String viewer = workload.viewer();
      api.execute(viewer == null ? request : request.withViewer(Viewer.of(viewer))).writeTo(out);
    };
  }

  private static Answerer front(Api api) {
    CachingGraphQl graphQl =
        new CachingGraphQl(
            GraphQL.newGraphQL(api.graphQLSchema()).instrumentation(api.instrumentation()));
    return (workload, out) -> graphQl.answer(workload, input -> {}, out);
  }
}
