package dev.fresnel.conformance.keys.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Executed;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import dev.fresnel.conformance.harness.Sandbox;
import dev.fresnel.conformance.writes.harness.Desk;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A text matches the number or UUID that it spells, and any other text matches nothing. */
class KeyTypesTest {
  private static final String COIN = "0000000a-000b-000c-000d-00000000000e";

  /** How each database's plan shows that it reads all of a table with 2,000 rows. */
  private static final String FULL_SCAN =
      "Seq Scan|tableScan|SCAN t0|AUTOMATIC|\\|(19|20)\\d\\d\\|";

  @RegisterExtension
  static final Fixture MUSEUM =
      Fixture.of(
          MuseumSchema::create,
          """
      CREATE TABLE vase (vase_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
      CREATE TABLE coin (coin_id UUID PRIMARY KEY, name VARCHAR(9) NOT NULL);
      [H2, MARIADB, SQLITE] CREATE TABLE seal (seal_id BINARY(16) PRIMARY KEY);
      [POSTGRES] CREATE TABLE seal (seal_id BYTEA PRIMARY KEY);
      CREATE TABLE loan (loan_id INT PRIMARY KEY, vase_id VARCHAR(40), coin_id VARCHAR(36));
      CREATE INDEX loan_vase ON loan (vase_id);
      CREATE TABLE label (label_id INT PRIMARY KEY, exhibit_type VARCHAR(9) NOT NULL, exhibit_id VARCHAR(40) NOT NULL);
      CREATE TABLE hall (hall_id INT PRIMARY KEY);
      CREATE TABLE shown (hall_id INT NOT NULL, exhibit_type VARCHAR(9) NOT NULL, exhibit_id VARCHAR(40) NOT NULL);
      CREATE TABLE visit (hall_id INT, held DATE, PRIMARY KEY (hall_id, held));
      INSERT INTO vase VALUES (0, 'Zero'), (7, 'Urn'), (8, 'Jug');
      INSERT INTO coin VALUES ('%1$s', 'Obol');
      [H2, MARIADB, SQLITE] INSERT INTO seal VALUES (X'%2$s');
      [POSTGRES] INSERT INTO seal VALUES (decode('%2$s', 'hex'));
      INSERT INTO loan VALUES (1, '7', '%1$s'), (2, '7', '%1$s'), (3, '8', NULL), (4, '7a', NULL), (5, '007', NULL),
        (6, '99999999999999999999', NULL), (7, '', NULL);
      INSERT INTO label VALUES (1, 'Vase', '7'), (2, 'Coin', '%1$s'), (3, 'Coin', '7'), (4, 'Vase', '%1$s');
      CREATE TABLE plinth (number VARCHAR(9) PRIMARY KEY, vase_id NUMERIC(6, 1) NOT NULL, hall_id VARCHAR(9) NOT NULL);
      CREATE TABLE lit (plinth INT NOT NULL, hall_id INT NOT NULL);
      INSERT INTO plinth VALUES ('1', 7, '2'), ('x', 7.5, '1');
      INSERT INTO hall VALUES (1), (2);
      INSERT INTO shown VALUES (1, 'Vase', '7'), (2, 'Coin', '%1$s');
      INSERT INTO visit VALUES (1, '2020-01-01'), (1, '2020-06-01'), (1, '2021-01-01');
      """
              .formatted(COIN, COIN.replace("-", "")));

  @OnEachDatabase
  void aTextPointsAtANumber(Client client) {
    client
        .query("{ loans { vase { name } } }")
        .hasValues("loans.vase.name", "Urn", "Urn", "Jug", null, null, null, null)
        .tookAtMost(2);
    client.query("{ loan(loanId: 4) { vase { name } } }").hasValues("loan.vase.name", "null");
    client
        .query("{ loans(where: {vase: {exists: true}}, order: [{vase: {name: asc}}]) { loanId } }")
        .hasValues("loans.loanId", 3, 1, 2);
    client
        .query(
            "{ vases { loanCount coins { name } loanPages(first: 1, page: 2) { data { loanId } } } }")
        .hasValues("vases.loanCount", 0, 2, 1)
        .hasValues("vases.coins.name", "Obol")
        .hasValues("vases.loanPages.data.loanId", 2);
    client
        .query("{ vases(where: {loanCount: {equal: 2}, coins: {exists: true}}) { name } }")
        .hasValues("vases.name", "Urn");
  }

  @OnEachDatabase
  void aUuidMatchesAsTextAsBytesAndInItsOwnType(Client client) {
    client
        .query(
            "{ loans(where: {coin: {exists: true}, seal: {exists: true}}) { coin { name } seal { sealId } } }")
        .hasValues("loans.coin.name", "Obol", "Obol")
        .hasValues("loans.seal.sealId", COIN, COIN);
    client
        .query(
            "{ coins(where: {loans: {exists: true}}) { loans { loanId } } seals(where: {loans: {exists: true}}) { loans { loanId } } }")
        .hasValues("coins.loans.loanId", 1, 2)
        .hasValues("seals.loans.loanId", 1, 2);
  }

  @OnEachDatabase
  void aPolymorphicKeyInTextPointsAtKeysOfSeveralTypes(Client client) {
    client
        .query("{ labels { exhibit { __typename } } }")
        .hasValues("labels.exhibit.__typename", "Vase", "Coin", null, null)
        .tookAtMost(2);
    client
        .query("{ labels(where: {exhibit: {exists: true}}) { labelId } }")
        .hasValues("labels.labelId", 1, 2);
    client
        .query(
            "{ vases(where: {labels: {exists: true}}) { labels { labelId } } coins { labels { labelId } } }")
        .hasValues("vases.labels.labelId", 1)
        .hasValues("coins.labels.labelId", 2);
    client
        .query("{ halls { exhibits { __typename } } vases { halls { hallId } } }")
        .hasValues("halls.exhibits.__typename", "Vase", "Coin")
        .hasValues("vases.halls.hallId", 1);
  }

  @OnEachDatabase
  void writesConvertTheKey(Database database) {
    Client client = MUSEUM.fresh(database);
    client
        .execute(Desk.mutation("updateLoan(loanId: 3, input: {vaseId: \"8a\"}) { loanId }"))
        .hasError("NOT_FOUND");
    client
        .execute(
            Desk.mutation(
                """
      a: updateLoan(loanId: 4, input: {vaseId: 8}) { loanId }
      b: updateLoan(loanId: 5, input: {vase: {connect: 8}}) { loanId }
      c: updateVase(vaseId: 8, input: {loans: {create: {loanId: 9}}, halls: {connect: [1, 2]}}) { name }
      d: updateVase(vaseId: 7, input: {halls: {disconnect: 1}}) { name }
      e: updateLabel(labelId: 1, input: {exhibit: {coin: {connect: "%s"}}}) { labelId }
      """
                    .formatted(COIN)))
        .hasNoErrors();
    Sandbox rows = client.sandbox();
    assertThat(rows.select("SELECT loan_id FROM loan WHERE vase_id = '8'"))
        .containsExactlyInAnyOrder("3", "4", "5", "9");
    assertThat(rows.select("SELECT hall_id, exhibit_id FROM shown WHERE exhibit_type = 'Vase'"))
        .containsExactlyInAnyOrder("1|8", "2|8");
    assertThat(rows.select("SELECT * FROM label WHERE label_id = 1"))
        .containsExactly("1|Coin|" + COIN);
  }

  @OnEachDatabase
  void theColumnThatIsLookedUpKeepsItsIndex(Database database) throws Exception {
    Client client = MUSEUM.fresh(database);
    Sandbox rows =
        client
            .sandbox()
            .insert(
                "vase", IntStream.range(100, 2100).mapToObj(i -> List.<Object>of(i, "v")).toList())
            .insert(
                "loan",
                IntStream.range(100, 2100).mapToObj(i -> List.<Object>of(i, "" + i, COIN)).toList())
            .run("[POSTGRES, H2, SQLITE] ANALYZE;\n[MARIADB] ANALYZE TABLE vase, loan;");
    String explain = database == Database.SQLITE ? "EXPLAIN QUERY PLAN" : "EXPLAIN";
    for (String query :
        List.of(
            "{ vases(where: {vaseId: {in: [7, 8]}}) { loans { loanId } } }",
            "{ vases(where: {vaseId: {in: [7, 8]}, loanCount: {equal: 2}}) { name } }",
            "{ loans(where: {loanId: {in: [1, 3]}}, order: [{vase: {name: asc}}]) { loanId } }")) {
      List<Executed> statements = client.query(query).hasNoErrors().statements();
      assertThat(rows.explain(explain, statements.get(statements.size() - 1)))
          .as(query)
          .doesNotContainPattern(FULL_SCAN);
    }
  }

  @OnEachDatabase
  void aDateInAKeyHasRangeFiltersInTheInputTypeThatItHadBefore(Client client) {
    client
        .query(
            "query($held: IDOperators) { visits(where: {held: $held}) { held } }",
            "{held: {greaterThan: '2020-01-01', between: {min: '2019-01-01', max: '2020-12-31'}}}")
        .hasValues("visits.held", "2020-06-01");
  }

  @OnEachDatabase
  void theTypeOfTheColumnCountsAndNotThatOfItsComponent(Database database) {
    Client client = MUSEUM.fresh(database);
    client
        .execute(
            Desk.mutation("updatePlinth(number: \"1\", input: {lights: {connect: 2}}) { number }"))
        .hasNoErrors();
    client
        .query(
            "{ plinths(where: {hall: {exists: true}}) { vase { name } hall { hallId } lights { hallId } } }")
        .hasValues("plinths.vase.name", "Urn", null)
        .hasValues("plinths.hall.hallId", 2, 1)
        .hasValues("plinths.lights.hallId", 2);
    client
        .query(
            "{ vases { plinths { number } } halls { plinths { number } } plinths(where: {lights: {exists: true}, vase: {exists: true}}) { number } }")
        .hasValues("vases.plinths.number", 1)
        .hasValues("halls.plinths.number", "x", 1)
        .hasValues("plinths.number", 1);
  }

  @OnEachDatabase({Database.H2, Database.POSTGRES, Database.MARIADB})
  void aLinkColumnOfAnotherTypeIsNotReported(Client client) {
    assertThat(client.api().verifyDatabase())
        .noneMatch(problem -> problem.contains("column shown.") || problem.contains("column lit."));
  }
}
