package dev.fresnel.conformance.harness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.internal.request.ValidationMessages;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A response, with claims to make about it. A path is response keys and indexes joined by dots:
 * {@code albums.data.0.title}.
 */
public final class Answer {
  private static final Pattern HINT = Pattern.compile("\\. Did you mean .*");

  private final String request;
  private final String json;
  private final JsonNode response;
  private final List<List<Executed>> statementsByFront;

  Answer(String request, String json, List<List<Executed>> statementsByFront) {
    this.request = request;
    this.json = json;
    this.response = Jsons.STRICT.readTree(json);
    this.statementsByFront = statementsByFront;
  }

  Answer agreeingWith(Answer reference) {
    Supplier<String> both =
        () -> "api.execute against graphql-java: " + this + "\nreference: " + cut(reference.json);
    assertThat(data().toString()).as(both).isEqualTo(reference.data().toString());
    assertThat(comparableErrors())
        .as(both)
        .containsExactlyInAnyOrderElementsOf(reference.comparableErrors());
    return new Answer(request, json, List.of(statements(), reference.statements()));
  }

  /**
   * The errors, less random ids, and the codes, hints and readable literals that bare graphql-java
   * cannot give.
   */
  private List<JsonNode> comparableErrors() {
    return errors().stream()
        .<JsonNode>map(
            error -> {
              String id = error.at("/extensions/errorId").asString("");
              String text = id.isEmpty() ? error.toString() : error.toString().replace(id, "");
              ObjectNode copy = (ObjectNode) Jsons.STRICT.readTree(text);
              if (!response.has("data")) {
                copy.remove("extensions");
                copy.put(
                    "message",
                    ValidationMessages.readable(
                        HINT.matcher(copy.get("message").asString()).replaceAll("")));
              } else if (copy.get("extensions") instanceof ObjectNode extensions) {
                extensions.remove("classification");
              }
              return copy;
            })
        .toList();
  }

  /** There is no error, and the data is this {@link Jsons lenient JSON}, in this order. */
  public Answer hasData(String expected) {
    return hasNoErrors().hasPartialData(expected);
  }

  /** The data is this, whatever the errors are. */
  public Answer hasPartialData(String expected) {
    assertThat(data().toString()).as(this::toString).isEqualTo(Jsons.tree(expected).toString());
    return this;
  }

  /** There is no error, and the data at a path is this. */
  public Answer has(String path, String expected) {
    assertThat(hasNoErrors().at(path).toString())
        .as(this::toString)
        .isEqualTo(Jsons.tree(expected).toString());
    return this;
  }

  /** There is no error, and {@link #values} are these, in order, as text. */
  public Answer hasValues(String path, Object... expected) {
    assertThat(hasNoErrors().values(path))
        .as(this::toString)
        .isEqualTo(Stream.of(expected).map(String::valueOf).toList());
    return this;
  }

  /** There is no error. */
  public Answer hasNoErrors() {
    assertThat(errors()).as(this::toString).isEmpty();
    return this;
  }

  /** There are errors, and all have this code. */
  public Answer hasError(String code) {
    assertThat(errors().stream().map(Answer::code)).as(this::toString).containsOnly(code);
    return this;
  }

  /** The errors are exactly these, in any order, each as {@code CODE at albums.0.title}. */
  public Answer hasErrors(String... expected) {
    assertThat(errors().stream().map(error -> code(error) + " at " + path(error)))
        .as(this::toString)
        .containsExactlyInAnyOrder(expected);
    return this;
  }

  /** The first error's message has all of these in it. */
  public Answer hasMessage(String... parts) {
    assertThat(response.at("/errors/0/message").asString("")).as(this::toString).contains(parts);
    return this;
  }

  /** The request was refused before execution, with this code. */
  public Answer wasRefused(String code) {
    assertThat(response.has("data")).as(() -> "has data: " + this).isFalse();
    return hasError(code).tookAtMost(0);
  }

  /** No front ran more statements. */
  public Answer tookAtMost(int statements) {
    statementsByFront.forEach(
        front -> assertThat(front).as(this::toString).hasSizeLessThanOrEqualTo(statements));
    return this;
  }

  /** No front read more rows. */
  public Answer readAtMost(int rows) {
    for (List<Executed> front : statementsByFront) {
      assertThat(front.stream().mapToInt(Executed::rows).sum())
          .as(() -> "rows read: " + this)
          .isLessThanOrEqualTo(rows);
    }
    return this;
  }

  /** The whole response. */
  public String json() {
    return json;
  }

  /** The {@code data} entry; a missing node if there is none. */
  public JsonNode data() {
    return response.path("data");
  }

  /** The data at a path. */
  public JsonNode at(String path) {
    return data().at("/" + path.replace('.', '/'));
  }

  /** The values, as text, at a path that passes through lists without an index. */
  public List<String> values(String path) {
    Stream<JsonNode> nodes = Stream.of(data());
    for (String key : path.split("\\.", -1)) {
      nodes =
          nodes
              .map(node -> node.isNull() ? node : node.required(key))
              .flatMap(node -> node.isArray() ? node.valueStream() : Stream.of(node));
    }
    return nodes.map(node -> node.isString() ? node.asString() : node.toString()).toList();
  }

  /** The {@code errors} entry. */
  public List<JsonNode> errors() {
    return response.path("errors").valueStream().toList();
  }

  /** The statements of the first front. */
  public List<Executed> statements() {
    return statementsByFront.get(0);
  }

  /** The statements of all fronts, a line each. */
  public String sql() {
    return statementsByFront.stream()
        .flatMap(List::stream)
        .map(Executed::sql)
        .collect(joining("\n"));
  }

  private static String code(JsonNode error) {
    return error.at("/extensions/code").asString("");
  }

  private static String path(JsonNode error) {
    return error.path("path").valueStream().map(JsonNode::asString).collect(joining("."));
  }

  private static String cut(String text) {
    return text.length() > 1500 ? text.substring(0, 1500) + "..." : text;
  }

  @Override
  public String toString() {
    return cut(request) + "\nanswer: " + cut(json) + "\nSQL: " + cut(statements().toString());
  }
}
