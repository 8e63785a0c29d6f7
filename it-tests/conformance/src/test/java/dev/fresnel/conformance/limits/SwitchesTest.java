package dev.fresnel.conformance.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import graphql.introspection.IntrospectionQuery;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SwitchesTest {
  @RegisterExtension static final Fixture HIVE = Fixture.of(HiveSchema::create, "");

  private static Client client(UnaryOperator<Api.Builder> settings) {
    return HIVE.on(Database.H2)
        .using(jdbi -> settings.apply(HiveSchema.builder(jdbi)).build())
        .instrumented();
  }

  @Test
  void theStandardIntrospectionQueryPassesTightLimits() {
    client(builder -> builder.limits(Limits.defaults().withDepth(3)))
        .query(IntrospectionQuery.INTROSPECTION_QUERY)
        .has("__schema.queryType.name", "'Query'");
  }

  @Test
  void introspectionCannotBeNestedWithoutEnd() {
    Request request =
        Request.of(
            "{ __schema { types { "
                + Requests.nest("fields { type { ", "name", " } }", 12)
                + " } } }");
    Client client = client(builder -> builder);
    // The second run meets the cached plan.
    for (Answer answer :
        List.of(
            client.execute(request), client.execute(request), client.executeOnSchema(request))) {
      assertThat(answer.errors()).isNotEmpty();
      assertThat(answer.json()).doesNotContain("\"types\"");
    }
  }

  @Test
  void withoutIntrospectionOnlyTypenameIsLeft() {
    Client client = client(builder -> builder.introspection(false));
    client.query("{ __typename }").hasData("{__typename: 'Query'}");
    for (String query :
        List.of(
            "{ __schema { types { name } } }",
            "{ ... on Query { t: __type(name: \"Cell\") { fields { name } } } }")) {
      for (Answer answer :
          List.of(client.execute(Request.of(query)), client.executeOnSchema(Request.of(query)))) {
        assertThat(answer.hasError("FORBIDDEN").json()).doesNotContain("Comb", "honey");
      }
    }
  }

  @Test
  void hintsFollowIntrospectionUnlessTheyAreSet() {
    String typo = "{ cell(cellId: 1) { hony } }";
    client(builder -> builder)
        .query(typo)
        .wasRefused("BAD_USER_INPUT")
        .hasMessage("Did you mean", "honey");
    client(builder -> builder.introspection(false).hints(true)).query(typo).hasMessage("honey");
    for (Client quiet :
        List.of(
            client(builder -> builder.hints(false)),
            client(builder -> builder.introspection(false)))) {
      assertThat(quiet.query(typo).wasRefused("BAD_USER_INPUT").json()).doesNotContain("honey");
    }
  }
}
