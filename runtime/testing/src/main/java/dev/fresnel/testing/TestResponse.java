package dev.fresnel.testing;

import dev.fresnel.runtime.ErrorCode;
import dev.fresnel.runtime.Json;
import dev.fresnel.runtime.Response;
import graphql.GraphQLError;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.opentest4j.AssertionFailedError;

/**
 * A response under test. Each assertion returns it, or throws an {@link AssertionError} that shows
 * what came instead. A path is response keys and list positions, with dots between.
 *
 * <pre>{@code
 * api.execute("{ albums { data { title sales } } }")
 *     .hasValueAt("albums.data.0.title", "\"Low Tide\"")
 *     .hasErrorAt("albums.data.0.sales", ErrorCode.FORBIDDEN)
 *     .hasStatementCountAtMost(2);
 * }</pre>
 */
public final class TestResponse {
  private final Response response;
  private final List<String> statements;

  TestResponse(Response response, List<String> statements) {
    this.response = response;
    this.statements = statements;
  }

  /** The response itself. */
  public Response response() {
    return response;
  }

  /** The SQL that Fresnel wrote and ran for the request, in order. */
  public List<String> statements() {
    return statements;
  }

  /** There are no errors. */
  public TestResponse hasNoErrors() {
    return check(response.errors().isEmpty(), "Expected no errors");
  }

  /**
   * There are no errors, and {@code data} equals some JSON. Spacing, the order of an object's
   * entries and the spelling of a number do not matter.
   */
  public TestResponse hasData(String json) {
    return hasNoErrors().hasValueAt("", json);
  }

  /** The value at a path in {@code data} equals some JSON, whatever errors there are. */
  public TestResponse hasValueAt(String path, String json) {
    JsonAt expected = new JsonAt("", Json.parse(json).value());
    JsonAt actual = new JsonAt("", Json.parse(response.json()).value()).follow("data");
    actual = path.isEmpty() ? actual : actual.follow(path);
    String difference = actual.differenceFrom(expected);
    if (difference != null) {
      throw new AssertionFailedError(
          difference + "\nin " + response.json(), expected.text(), actual.text());
    }
    return this;
  }

  /** Some error has a code. */
  public TestResponse hasError(ErrorCode code) {
    return hasError(code.name());
  }

  /** Some error has a code of your own. */
  public TestResponse hasError(String code) {
    return check(
        response.errors().stream().anyMatch(error -> has(error, code)),
        "Expected an error with the code " + code);
  }

  /** An error at a path has a code. */
  public TestResponse hasErrorAt(String path, ErrorCode code) {
    return hasErrorAt(path, code.name());
  }

  /** An error at a path has a code of your own. */
  public TestResponse hasErrorAt(String path, String code) {
    return check(
        response.errors().stream()
            .anyMatch(error -> has(error, code) && pathOf(error).equals(path)),
        "Expected an error with the code " + code + " at " + path);
  }

  /** Validation has refused the input at a path, such as {@code input.title}. */
  public TestResponse hasViolation(String inputPath) {
    return check(
        response.errors().stream()
            .anyMatch(
                error ->
                    has(error, ErrorCode.VALIDATION_FAILED.name())
                        && extensions(error).get("validation") instanceof Map<?, ?> violations
                        && violations.containsKey(inputPath)),
        "Expected a violation at " + inputPath);
  }

  /** The request took exactly so many of {@link #statements()}. */
  public TestResponse hasStatementCount(int count) {
    return checkStatements(statements.size() == count, Integer.toString(count));
  }

  /** The request took no more than so many of {@link #statements()}. */
  public TestResponse hasStatementCountAtMost(int count) {
    return checkStatements(statements.size() <= count, "at most " + count);
  }

  private TestResponse checkStatements(boolean holds, String expected) {
    if (!holds) {
      throw new AssertionFailedError(
          "Expected a statement count of "
              + expected
              + ", but it is "
              + statements.size()
              + statements.stream().map(sql -> "\n  " + sql).collect(Collectors.joining()));
    }
    return this;
  }

  private TestResponse check(boolean holds, String expectation) {
    if (!holds) {
      throw new AssertionFailedError(expectation + ", but the response is\n" + response.json());
    }
    return this;
  }

  private static boolean has(GraphQLError error, String code) {
    return code.equals(extensions(error).get("code"));
  }

  private static Map<String, Object> extensions(GraphQLError error) {
    Map<String, Object> extensions = error.getExtensions();
    return extensions == null ? Map.of() : extensions;
  }

  private static String pathOf(GraphQLError error) {
    List<Object> path = error.getPath();
    return path == null ? "" : path.stream().map(String::valueOf).collect(Collectors.joining("."));
  }
}
