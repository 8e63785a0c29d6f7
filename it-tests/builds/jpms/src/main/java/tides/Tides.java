package tides;

import dev.fresnel.annotation.*;
import dev.fresnel.server.GraphQLServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/** Serves a schema from a module that exports and opens nothing, and prints one answer. */
@Schema
public interface Tides {
  @GraphQLType
  @Table
  @SearchBy
  record Port(@Id int portId, @Nullable String name) {}

  static void main(String[] arguments) throws Exception {
    Jdbi jdbi = Jdbi.create("jdbc:h2:mem:tides;DB_CLOSE_DELAY=-1");
    jdbi.useHandle(
        handle -> handle.execute("CREATE TABLE port AS SELECT 1 port_id, 'Cobh' \"NAME\""));
    try (GraphQLServer server =
        GraphQLServer.builder().port(0).route("/graphql", TidesSchema.create(jdbi)).start()) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + "/graphql"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{\"query\": \"{ ports { name } }\"}"))
              .build();
      System.out.println(
          Tides.class.getModule().getName()
              + " "
              + HttpClient.newHttpClient()
                  .send(request, HttpResponse.BodyHandlers.ofString())
                  .body());
    }
  }
}
