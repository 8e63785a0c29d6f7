package dev.fresnel.faults.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Jsons;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** A GraphQL response as its client reads it. */
public record Reply(JsonNode json) {
  public static Reply of(String json) {
    return new Reply(Jsons.tree(json));
  }

  public boolean succeeded() {
    return !json.has("errors");
  }

  public List<String> codes() {
    return json.path("errors").valueStream().map(e -> e.at("/extensions/code").asString()).toList();
  }

  /** A part of the data of a response that must have no errors. */
  public JsonNode at(String pointer) {
    assertThat(succeeded()).as("%s", json).isTrue();
    return json.requiredAt("/data" + pointer);
  }

  /** The one error has an id for the log, and tells nothing of its cause. */
  public void isMasked() {
    assertThat(codes()).as("%s", json).containsExactly("INTERNAL_SERVER_ERROR");
    assertThat(json.at("/errors/0/extensions/errorId").asString()).isNotEmpty();
    assertThat(json.get("errors").toString())
        .doesNotContainPattern("(?i)exception|java|sql|select |insert |127\\.0|pool|secret");
  }

  public void isPastItsDeadline() {
    assertThat(codes()).as("%s", json).containsExactly("LIMIT_EXCEEDED");
    assertThat(json.at("/errors/0/extensions/limit").asString()).isEqualTo("deadline");
  }
}
