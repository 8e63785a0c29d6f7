package dev.fresnel.conformance.writes.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Sends mutations through one front, and reads what they did with SQL, over other connections. */
public final class Desk {
  private final Client client;
  private final Front front;
  private final List<String> tables;
  private final Viewer viewer;

  Desk(Client client, Front front, List<String> tables, Viewer viewer) {
    this.client = client;
    this.front = front;
    this.tables = tables;
    this.viewer = viewer;
  }

  /** A desk whose requests come from a viewer. */
  public Desk as(String id, String... roles) {
    return new Desk(client, front, tables, Viewer.of(id, roles));
  }

  /** A desk for another API over the same rows. */
  public Desk using(Api api) {
    return new Desk(Client.of(api, sandbox()), front, tables, viewer);
  }

  /** The rows behind the API. */
  public Sandbox sandbox() {
    return client.sandbox();
  }

  /** A mutation of some fields. */
  public static Request mutation(String fields) {
    return Request.of("mutation { " + fields + " }");
  }

  /** Sends a request. */
  public Answer send(Request request) {
    return front.send(client, request.withViewer(viewer));
  }

  /** Sends a mutation of some fields. */
  public Answer send(String fields) {
    return send(mutation(fields));
  }

  /** Sends a mutation that must succeed. */
  public Answer write(String fields) {
    return send(fields).hasNoErrors();
  }

  /** Sends mutations for several threads, whose statements and connections are not watched. */
  public Function<String, Answer> unwatched() {
    Client shared = Client.of(client.api());
    return fields -> front.send(shared, mutation(fields).withViewer(viewer));
  }

  /** The request fails with a code, and leaves every table as it was. */
  public Answer refuses(String code, Request request) {
    List<String> before = dump();
    Answer answer = send(request).hasError(code);
    assertThat(dump()).as(answer::toString).isEqualTo(before);
    return answer;
  }

  /** See {@link #refuses(String, Request)}. */
  public Answer refuses(String code, String fields) {
    return refuses(code, mutation(fields));
  }

  /** The mutation is refused with exactly these violations, as lenient JSON. */
  public void violates(String fields, String violations) {
    Answer answer = refuses("VALIDATION_FAILED", fields);
    assertThat(answer.errors().get(0).at("/extensions/validation"))
        .as(answer::toString)
        .isEqualTo(Jsons.tree(violations));
  }

  /** A query gives these rows in any order, each as its values joined by {@code |}. */
  public void has(String select, String... rows) {
    assertThat(sandbox().select(select)).as(select).containsExactlyInAnyOrder(rows);
  }

  /** All rows of all tables. */
  public List<String> dump() {
    List<String> rows = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection(sandbox().url());
        Statement statement = connection.createStatement()) {
      for (String table : tables) {
        try (ResultSet result = statement.executeQuery("SELECT * FROM " + table)) {
          while (result.next()) {
            StringBuilder row = new StringBuilder(table);
            for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
              row.append('|').append(result.getString(i));
            }
            rows.add(row.toString());
          }
        }
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
    Collections.sort(rows);
    return rows;
  }
}
