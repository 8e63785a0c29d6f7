package dev.fresnel.faults.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.faults.support.Front;
import dev.fresnel.faults.support.Reply;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Request;
import dev.fresnel.runtime.Viewer;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Sends a client's input down every path that takes one, and notes what was the server's fault. */
final class Trial implements AutoCloseable {
  private static final Set<String> CLIENTS_FAULT =
      Set.of("BAD_USER_INPUT", "VALIDATION_FAILED", "LIMIT_EXCEEDED", "NOT_FOUND", "CONFLICT");
  private static final int CURSOR_HEADER = 9;

  /** Lists with cursors: each kind of key, each kind of sort value, and a sealed one. */
  static final List<String> LISTS =
      Stream.concat(
              Stream.of("samples(", "shelves(", "badges(", "shifts(", sorted("grade")),
              Field.ALL.stream().filter(Field::comparable).map(field -> sorted(field.name())))
          .toList();

  private final List<String> findings = new ArrayList<>();
  private final Sandbox sandbox;
  private final Api api;
  private Throwable cause;
  private int requests;

  Trial(Database database) {
    sandbox = new Sandbox(database).run(Lab.TABLES);
    api =
        LabSchema.builder(sandbox.jdbi())
            .cursorSecret(Lab.SECRET)
            .errorHandler(
                (error, thrown, request) -> {
                  cause = thrown;
                  return error;
                })
            .build();
  }

  List<String> findings() {
    return findings;
  }

  int requests() {
    return requests;
  }

  /** The text as a literal, as a string variable, and as a variable in JSON if it is that. */
  void scalar(Field field, String text) {
    use(field, "", text, null);
    for (Object value : readings(text)) {
      variable(field, value);
    }
  }

  private void variable(Field field, Object value) {
    boolean coerced = use(field, "($v: " + field.type() + "!)", "$v", value);
    if (coerced && field.comparable() && !field.type().equals("Boolean")) {
      // Short and long lists take different SQL.
      for (int others : new int[] {1, field.ordinary().size()}) {
        List<Object> list = new ArrayList<>(field.ordinary().subList(0, others));
        list.add(value);
        send(
            "query($v: [%s!]) { samples(where: {%s: {in: $v}}) { totalCount } }"
                .formatted(field.type(), field.name()),
            list);
      }
    }
  }

  void key(String text) {
    for (Object value : readings(text)) {
      Stream.of(
              "sample(sampleId: $v)",
              "samples(where: {sampleId: {in: [1, $v]}})",
              "shelf(code: $v)",
              "badge(token: $v)",
              "shift(desk: $v, worked: \"2024-02-29\")",
              "shift(desk: 1, worked: $v)")
          .forEach(field -> send("query($v: ID!) { " + field + " { __typename } }", value));
      if (send("mutation($v: ID!) { createShelf(input: {code: $v}) { id } }", value).succeeded()) {
        send("mutation($v: ID!) { deleteShelf(code: $v) { id } }", value);
      }
    }
    send("{ sample(sampleId: " + text + ") { id } }", null);
  }

  /** The bytes as a whole id, and as the key in an id of each type. */
  void globalId(byte[] bytes) {
    List<String> ids = new ArrayList<>(List.of(new String(bytes, UTF_8)));
    for (String type : List.of("", "Sample:", "Shelf:", "Badge:", "Shift:")) {
      ids.add(Base64.getEncoder().encodeToString(join(type.getBytes(UTF_8), bytes)));
    }
    ids.forEach(id -> send("query($v: ID!) { node(id: $v) { id } }", id));
    send("query($v: [ID!]!) { nodes(ids: $v) { id } }", ids);
  }

  /** The bytes as a whole cursor, and behind the header of a true one. */
  void cursor(String list, byte[] bytes) {
    String real =
        send("{ " + list + "first: 1) { pageInfo { endCursor } } }", null)
            .at("")
            .findValue("endCursor")
            .asString();
    byte[] header = Arrays.copyOf(Base64.getUrlDecoder().decode(real), CURSOR_HEADER);
    String forged = Base64.getUrlEncoder().withoutPadding().encodeToString(join(header, bytes));
    send(page(list, "first: 2, after"), new String(bytes, UTF_8));
    send(page(list, "first: 2, after"), forged);
    send(page(list, "last: 2, before"), forged);
  }

  Reply send(String query, Object variable) {
    requests++;
    cause = null;
    Request request =
        Request.of(query)
            .withVariables(Collections.singletonMap("v", variable))
            .withViewer(Viewer.of("ann"));
    Reply reply = Front.EXECUTE.send(api, request);
    sandbox.drainStatements();
    if (!CLIENTS_FAULT.containsAll(reply.codes())) {
      note(query, variable, reply.codes() + " " + cause);
    }
    return reply;
  }

  @Override
  public void close() {
    sandbox.close();
  }

  /** Whether the value got past the coercion of its type. */
  private boolean use(Field field, String declaration, String operand, Object value) {
    for (String filter : field.filters(operand)) {
      if (!send(
              "query%s { samples(where: %s) { totalCount } }".formatted(declaration, filter), value)
          .json()
          .has("data")) {
        // It was refused before it ran, as it would be anywhere else.
        return false;
      }
    }
    String write =
        "mutation%s { createSample(input: {sampleId: 9, %s: %s}) { sampleId } }"
            .formatted(declaration, field.name(), operand);
    if (send(write, value).json().at("/data/createSample").isObject()) {
      readBack(field, write, value);
      sandbox.jdbi().useHandle(handle -> handle.execute("DELETE FROM sample WHERE sample_id > 4"));
    }
    return true;
  }

  /** What was stored must not break a later read, nor the cursor that holds it. */
  private void readBack(Field field, String write, Object value) {
    String list = field.comparable() ? sorted(field.name()) : "samples(";
    Reply read =
        send(
            "{ %swhere: {sampleId: {equal: 9}}) { edges { cursor node { %s } } } }"
                .formatted(list, field.name()),
            null);
    if (!read.succeeded()) {
      note(write, value, "cannot be read back");
      return;
    }
    for (JsonNode edge : read.at("/samples/edges")) {
      if (!send(page(list, "first: 2, after"), edge.get("cursor").asString()).succeeded()) {
        note(write, value, "has a cursor that is refused");
      }
    }
  }

  private void note(String query, Object variable, String problem) {
    findings.add(
        "%s: %.160s with %.60s: %.240s"
            .formatted(sandbox.database(), query, variable, problem)
            .replaceAll("[^ -~]", "?"));
  }

  private static List<Object> readings(String text) {
    try {
      Object json = Json.parse(text).value();
      return json == null ? List.of(text) : List.of(text, json);
    } catch (IllegalArgumentException notJson) {
      return List.of(text);
    }
  }

  private static String sorted(String field) {
    return "samples(order: [{" + field + ": asc}], ";
  }

  private static String page(String list, String paging) {
    return "query($v: String) { " + list + paging + ": $v) { edges { cursor } } }";
  }

  private static byte[] join(byte[] head, byte[] tail) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(head);
    both.writeBytes(tail);
    return both.toByteArray();
  }
}
