package dev.fresnel.conformance.access.guards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class HiddenValuesTest {
  @RegisterExtension static final Fixture FIRM = Fixture.of(FirmSchema::create, Firm.ROWS);

  private static Request page(String field, String after) {
    return Request.of(
            "query($after: String) { list: "
                + field
                + "(first: 1, after: $after) { nodes { name } pageInfo { endCursor } } }")
        .withVariables(Collections.singletonMap("after", after));
  }

  private static String cursor(Answer answer) {
    return answer.at("list.pageInfo.endCursor").asString();
  }

  private static Client sealedWith(Client client, String secret) {
    return client.using(jdbi -> FirmSchema.builder(jdbi).cursorSecret(secret).build());
  }

  @OnEachDatabase(Database.H2)
  void aHiddenColumnIsNowhereInTheSchemaAndIsNeverHinted(Client client) {
    assertThat(FirmSchema.sdl()).doesNotContainPattern("\\bpin\\b");
    for (String query :
        List.of(
            "{ employees { pin } }",
            "{ employees(where: {pin: {equal: \"x\"}}) { name } }",
            "{ employees(order: [{pin: asc}]) { name } }")) {
      client.query(query).wasRefused("BAD_USER_INPUT");
    }
  }

  @OnEachDatabase
  void aCursorOverAHiddenOrGuardedValueWorksAndDoesNotShowIt(Client client) {
    for (String field : List.of("byPin", "byPhone")) {
      for (Answer first :
          List.of(client.execute(page(field, null)), client.executeOnSchema(page(field, null)))) {
        String cursor = cursor(first.hasValues("list.nodes.name", "Bo"));
        assertThat(decoded(cursor)).doesNotContain("apple", "phone111");
        client.execute(page(field, cursor)).hasValues("list.nodes.name", "Ann");
        client.executeOnSchema(page(field, cursor)).hasValues("list.nodes.name", "Ann");
      }
    }
  }

  @OnEachDatabase(Database.H2)
  void aSealedCursorServesEveryNodeWithTheSameSecretAndNoOther(Client client) {
    Request next =
        page(
            "byPin",
            cursor(
                sealedWith(client, "the secret of the first cluster")
                    .execute(page("byPin", null))));
    sealedWith(client, "the secret of the first cluster")
        .execute(next)
        .hasValues("list.nodes.name", "Ann");
    sealedWith(client, "the secret of the second cluster")
        .query(next)
        .hasErrors("BAD_USER_INPUT at list")
        .tookAtMost(0);
  }

  @OnEachDatabase(Database.H2)
  void aSealedCursorCannotBeAlteredToProbeTheValue(Client client) {
    String cursor = cursor(client.execute(page("byPin", null)));
    // The last characters of Base64 hold bits that mean nothing.
    for (int i = 0; i < cursor.length() - 3; i++) {
      String altered =
          cursor.substring(0, i) + (cursor.charAt(i) == 'A' ? 'B' : 'A') + cursor.substring(i + 1);
      client.query(page("byPin", altered)).hasErrors("BAD_USER_INPUT at list").tookAtMost(0);
    }
  }

  @OnEachDatabase
  void theCursorOfARowOfAGuardedTypeDoesNotShowItsValues(Client client) {
    Answer answer = client.execute(Request.of("{ list: paperFeed { pageInfo { endCursor } } }"));
    assertThat(decoded(cursor(answer.hasNoErrors()))).isNotEmpty().doesNotContain("merger");
  }

  private static String decoded(String cursor) {
    byte[] bytes = Base64.getDecoder().decode(cursor.replace('-', '+').replace('_', '/'));
    return new String(bytes, StandardCharsets.ISO_8859_1).replace("\0", "");
  }
}
