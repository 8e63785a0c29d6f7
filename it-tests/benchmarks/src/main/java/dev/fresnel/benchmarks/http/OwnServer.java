package dev.fresnel.benchmarks.http;

import dev.fresnel.benchmarks.contestant.Answerer;
import dev.fresnel.benchmarks.contestant.Contestant;
import dev.fresnel.benchmarks.contestant.Workload;
import dev.fresnel.benchmarks.data.Dataset;
import dev.fresnel.benchmarks.large.TelemetrySchema;
import dev.fresnel.benchmarks.music.MusicSchema;
import dev.fresnel.server.GraphQLServer;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import javax.sql.DataSource;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.jdbi.v3.core.Jdbi;

/** The process of Fresnel's server, or of the hand-written code behind bare Jetty. */
final class OwnServer {
  private OwnServer() {}

  public static void main(String[] arguments) throws Exception {
    DataSource pool = Dataset.pool(Dataset.server(), arguments[1]);
    int port = Server.valueOf(arguments[0]) == Server.FRESNEL ? fresnel(pool) : byHand(pool);
    System.out.println(port);
    // The input ends when the suite does, however it does.
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }

  private static int fresnel(DataSource pool) {
    return GraphQLServer.builder()
        .port(0)
        .route("/graphql", MusicSchema.create(Jdbi.create(pool)))
        .route("/telemetry", TelemetrySchema.create(Jdbi.create(pool)))
        .start()
        .port();
  }

  /** The path names the workload, and the body is not parsed: no server can do less. */
  private static int byHand(DataSource pool) throws Exception {
    Answerer answerer = Contestant.JDBC.on(pool);
    org.eclipse.jetty.server.Server jetty = new org.eclipse.jetty.server.Server();
    ServerConnector connector = new ServerConnector(jetty);
    connector.setHost("127.0.0.1");
    jetty.addConnector(connector);
    jetty.setHandler(
        new Handler.Abstract() {
          @Override
          public boolean handle(Request request, Response response, Callback done)
              throws Exception {
            Content.Source.consumeAll(request);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            answerer.answer(Workload.valueOf(request.getHttpURI().getPath().substring(1)), out);
            response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
            response.write(true, ByteBuffer.wrap(out.toByteArray()), done);
            return true;
          }
        });
    jetty.start();
    return connector.getLocalPort();
  }
}
