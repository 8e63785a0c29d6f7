package dev.fresnel.conformance.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Executed;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.runtime.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

class ContentFilterTest {
  @RegisterExtension static final Fixture BAZAAR = Fixture.of(BazaarSchema::create, Bazaar.TABLES);

  @OnEachDatabase
  void keysAndPathsAreData(Database database) {
    Client client = BAZAAR.fresh(database);
    List<String> keys =
        List.of(
            "it's", "a\"b", "a\\b", "a.b", "$", "*", "[0]", "{}", "?", ":x", "", " ", "é😀", "0",
            "01", "A");
    Map<String, Object> document = new HashMap<>();
    keys.forEach(key -> document.put(key, key));
    client
        .execute(
            Request.of(
                    "mutation($x: JSON) { updateSale(saleId: 3, input: {extra: $x}) { saleId } }")
                .withVariables(Map.of("x", document)))
        .hasNoErrors();
    String query =
        """
        query($k: String!, $v: JSON!, $d: JSON) {
          key: sales(where: {extra: {hasKey: $k}}) { saleId }
          at: sales(where: {extra: {at: {path: [$k], equal: $v, in: [$v]}}}) { saleId }
          part: sales(where: {extra: {contains: $d}}) { saleId } }
        """;
    for (String key : keys) {
      client
          .query(Request.of(query).withVariables(Map.of("k", key, "v", key, "d", Map.of(key, key))))
          .hasValues("key.saleId", 3)
          .hasValues("at.saleId", 3)
          .hasValues("part.saleId", 3);
    }
    client.query("{ sales(where: {extra: {hasKey: \"a\"}}) { saleId } }").hasValues("sales.saleId");
  }

  @OnEachDatabase
  void whatCannotBeAnsweredIsAClientError(Client client) {
    refuses(client, "at: {path: ['a']}", "needs a comparison");
    refuses(client, "at: {path: ['a'], equal: {b: 1}}", "Use contains");
    refuses(client, "at: {path: ['a'], lessThan: true}", "only be tested for equality");
    refuses(client, "at: {path: ['a'], between: {min: 1, max: 'z'}}", "two numbers or two strings");
    refuses(client, "at: {path: [" + "'a', ".repeat(33) + "], equal: 1}", "at most 32 levels");
    refuses(client, "hasKey: 'a\\u0000'", "NUL");
    ask(client, "at: {path: [" + "'0', ".repeat(20) + "], equal: 1}").hasError("LIMIT_EXCEEDED");
    switch (client.sandbox().database()) {
      case MARIADB -> refuses(client, "hasKey: '-a'", "MariaDB cannot");
      case H2 -> refuses(client, "hasKey: '" + "k".repeat(257) + "'", "H2 cannot");
      default -> ask(client, "hasKey: '-" + "k".repeat(257) + "'").hasValues("sales.saleId");
    }
  }

  @OnEachDatabase(Database.POSTGRES)
  void ginIndexesAreUsed(Database database) throws Exception {
    Client client = BAZAAR.fresh(database);
    client
        .sandbox()
        .run(
            """
        ALTER TABLE sale ALTER COLUMN tags TYPE VARCHAR(9)[] USING NULL;
        INSERT INTO sale (stall_id, units, price_cents, price_currency, buyer, tags, extra)
          SELECT 1, 1, 1, 'EUR', jsonb_build_object('name', 'n' || n), ARRAY['t' || n], jsonb_build_object('k' || n, n) FROM generate_series(1, 9000) n;
        CREATE INDEX gin_tags ON sale USING gin (tags);
        CREATE INDEX gin_buyer ON sale USING gin (buyer);
        CREATE INDEX gin_extra ON sale USING gin (extra);
        ANALYZE sale;
        """);
    for (String where :
        List.of(
            "tags: {has: 't7'}",
            "tags: {hasAny: ['t7', 'x']}",
            "buyer: {name: {equal: 'n7'}}",
            "extra: {hasKey: 'k7'}",
            "extra: {contains: {k7: 7}}",
            "extra: {at: {path: ['k7'], equal: 7}}")) {
      Answer answer =
          client
              .query("{ sales(where: {" + where.replace('\'', '"') + "}) { saleId } }")
              .hasValues("sales.saleId", 11);
      Executed select = answer.statements().get(answer.statements().size() - 1);
      assertThat(client.sandbox().explain("EXPLAIN", select))
          .as(where)
          .contains("gin_" + where.substring(0, where.indexOf(':')));
    }
  }

  @OnEachDatabase(Database.MARIADB)
  void aSetColumnIsAList(Database database) {
    Client client = BAZAAR.fresh(database);
    client
        .sandbox()
        .run(
            """
        ALTER TABLE sale DROP COLUMN tags;
        ALTER TABLE sale ADD tags SET('red', 'big');
        UPDATE sale SET tags = ELT(sale_id, 'red,big', '', 'big');
        """);
    client
        .query(
            "{ any: sales(where: {tags: {has: \"big\"}}) { saleId } all: sales(where: {tags: {hasAll: [\"big\", \"red\"]}}) { saleId } none: sales(where: {tags: {isEmpty: yes}}) { saleId } }")
        .hasValues("any.saleId", 1, 3)
        .hasValues("all.saleId", 1)
        .hasValues("none.saleId", 2);
  }

  private static Answer ask(Client client, String test) {
    return client.query("{ sales(where: {extra: {" + test.replace('\'', '"') + "}}) { saleId } }");
  }

  private static void refuses(Client client, String test, String message) {
    ask(client, test).hasError("BAD_USER_INPUT").hasMessage(message);
  }
}
