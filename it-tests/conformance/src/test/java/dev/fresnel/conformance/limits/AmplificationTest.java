package dev.fresnel.conformance.limits;

import static java.util.stream.Collectors.joining;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.runtime.Limits;
import dev.fresnel.runtime.Request;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a request says once, but would have done many times over, counts each time. */
class AmplificationTest {
  @RegisterExtension static final Fixture HIVE = Fixture.of(HiveSchema::create, Hive::fill);

  private static final String ALIAS = "a".repeat(10_000);
  private static final Limits SMALL_ANSWERS = Limits.defaults().withResponseSize(200_000);

  private static void exceeds(String limit, Limits limits, Request request) {
    Client client =
        HIVE.on(Database.H2).using(jdbi -> HiveSchema.builder(jdbi).limits(limits).build());
    client.execute(request).hasError("LIMIT_EXCEEDED").hasMessage(limit);
  }

  @Test
  void anAliasInIntrospection() {
    exceeds(
        "responseSize",
        SMALL_ANSWERS,
        Request.of("{ __schema { types { fields { " + ALIAS + ": name } } } }"));
  }

  @Test
  void anAliasInThePathsOfErrors() {
    exceeds(
        "responseSize",
        SMALL_ANSWERS,
        Request.of("{ " + ALIAS + ": cells(first: 100) { data { sting } } }"));
  }

  @Test
  void aVariableInManyArguments() {
    String alternatives = String.join(" ", Collections.nCopies(20, "{cellId: {in: $ids}}"));
    exceeds(
        "listSize",
        Limits.defaults().withListSize(100),
        Request.of(
                "query($ids: [ID!]) { cells(where: {anyOf: ["
                    + alternatives
                    + "]}) { data { cellId } } }")
            .withVariables(Map.of("ids", IntStream.range(0, 100).boxed().toList())));
  }

  @Test
  void aFragmentInManyOperations() {
    String operations =
        IntStream.range(0, 50).mapToObj(i -> "query q" + i + " { ...F }").collect(joining(" "));
    exceeds(
        "tokens",
        Limits.defaults().withTokens(1_000),
        Request.of(operations + " fragment F on Query { " + "__typename ".repeat(100) + "}")
            .withOperationName("q0"));
  }
}
