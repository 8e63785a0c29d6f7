package dev.fresnel.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.server.GraphQLServer;
import dev.fresnel.server.Identity;
import dev.fresnel.server.Route;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import org.jdbi.v3.core.Jdbi;

/** A server of {@link Chat} in a process of its own. A bearer token is the viewer's id. */
final class Node implements AutoCloseable {
  private final Process process;
  private int port;

  Node(String database, String redis, String prefix) throws IOException {
    process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Node.class.getName(),
                database,
                redis,
                prefix)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
  }

  /** Waits until it serves. */
  int port() throws IOException {
    if (port == 0) {
      port =
          Integer.parseInt(
              new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8))
                  .readLine());
    }
    return port;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  static GraphQLServer serve(Api api) {
    Route route =
        Route.of(api).withAuthenticator(caller -> Identity.of(Viewer.of(caller.bearerToken())));
    return GraphQLServer.builder().port(0).route("/graphql", route).start();
  }

  public static void main(String[] arguments) throws IOException {
    try (Redis redis = Redis.builder(arguments[1]).prefix(arguments[2]).connect();
        GraphQLServer server =
            serve(
                ChatSchema.builder(Jdbi.create(arguments[0]))
                    .broker(redis.broker())
                    .cacheStore(redis.cacheStore())
                    .build())) {
      System.out.println(server.port());
      // Ends with the parent, however that ends.
      System.in.readAllBytes();
    }
  }
}
