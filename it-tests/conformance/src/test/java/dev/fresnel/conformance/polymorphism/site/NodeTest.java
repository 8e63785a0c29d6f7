package dev.fresnel.conformance.polymorphism.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;

class NodeTest {
  @RegisterExtension static final Fixture SITE = Fixture.of(SiteSchema::create, Site.ROWS);

  private static final String NODE =
      "query($id: ID!) { node(id: $id) { __typename ... on Content { title } } }";

  @OnEachDatabase
  void aGlobalIdIsTypeAndKeyInBase64(Client client) {
    client
        .query("{ contents { ... on Node { id } } }")
        .hasValues("contents.id", id("Article:1"), id("Page:1"), id("Video:1"), id("Article:2"))
        .tookAtMost(1);
  }

  @OnEachDatabase
  void nodeFindsTheRowOfThatType(Client client) {
    client
        .query(NODE, "{id: '" + id("Page:1") + "'}")
        .hasData("{node: {__typename: 'Page', title: 'About'}}")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aMissingOrDeletedRowIsNull(Client client) {
    for (String text : List.of("Article:99", "Page:2")) {
      client.query(NODE, "{id: '" + id(text) + "'}").hasData("{node: null}");
    }
  }

  @OnEachDatabase
  void nodesKeepsTheOrderOfItsIdsAndBatchesByType(Client client) {
    List<String> ids =
        Stream.of("Article:2", "Video:1", "Article:99", "Article:1", "Article:2")
            .map(NodeTest::id)
            .toList();
    client
        .query(
            Request.of(
                    "query($ids: [ID!]!) { nodes(ids: $ids) { ... on Commentable { title"
                        + " commentCount } } }")
                .withVariables(Map.of("ids", ids)))
        .hasValues("nodes.title", "Mirrors", "Lighthouse", null, "Lenses", "Mirrors")
        .hasValues("nodes.commentCount", 0, 1, null, 2, 0)
        .tookAtMost(4);
  }

  @OnEachDatabase
  void textAndCompositeKeysSurviveTheRoundTrip(Client client) {
    Answer listed = client.query("{ tags { id } revisions { id } }").hasNoErrors();
    String refetch =
        "query($ids: [ID!]!) { nodes(ids: $ids) { ... on Tag { text: tagId } } r: nodes(ids: $ids)"
            + " { ... on Revision { label } } }";
    client
        .query(refetch, "{ids: " + Jsons.text(listed.values("tags.id")) + "}")
        .hasValues("nodes.text", "a:b", "optics", "sea");
    assertThat(
            client
                .query(refetch, "{ids: " + Jsons.text(listed.values("revisions.id")) + "}")
                .hasNoErrors()
                .values("r.label"))
        .containsExactlyInAnyOrder("v:1,é", "v2");
  }

  @OnEachDatabase
  void anIdThatNamesNoNodeIsAClientError(Client client) {
    for (String bad :
        List.of(
            "",
            "%%%",
            id("Article"),
            id("Article:abc"),
            id("Comment:1"),
            id("Content:1"),
            id("Revision:1"))) {
      client.query(NODE, "{id: '" + bad + "'}").hasErrors("BAD_USER_INPUT at node").tookAtMost(0);
    }
  }

  private static String id(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }
}
