package dev.fresnel.conformance.keys.keyless;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Without a key, all the columns break ties. The rows are inserted out of that order. */
class KeylessTableTest {
  @RegisterExtension
  static final Fixture WEATHER =
      Fixture.of(
          WeatherSchema::create,
          """
      CREATE TABLE station (station_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
      CREATE TABLE sample (station_id INT NOT NULL, degrees INT, sky VARCHAR(9) NOT NULL, extra JSONB);
      CREATE VIEW peak AS SELECT station_id, MAX(degrees) AS degrees FROM sample GROUP BY station_id;
      INSERT INTO station VALUES (1, 'Hill'), (2, 'Bay'), (3, 'Moor');
      INSERT INTO sample (station_id, degrees, sky) VALUES
        (2, 5, 'sun'), (1, NULL, 'fog'), (1, 9, 'rain'), (1, 9, 'hail'), (2, 5, 'sun'), (3, NULL, 'ice');
      """);

  @OnEachDatabase
  void numberedPagesHoldEachRowOnceAndKeepDuplicates(Client client) {
    List<String> skies = new ArrayList<>();
    for (int page = 1; page <= 3; page++) {
      skies.addAll(
          client
              .query(
                  "{ samples(first: 2, page: "
                      + page
                      + ", order: [{station: {name: asc}}]) { data { sky } } }")
              .hasNoErrors()
              .values("samples.data.sky"));
    }
    assertThat(skies).containsExactly("sun", "sun", "hail", "rain", "fog", "ice");
  }

  @OnEachDatabase(Database.MARIADB)
  void rowsThatTheCollationCallsEqualHaveAFixedOrderToo(Database database) {
    Client client = WEATHER.fresh(database);
    client.sandbox().run("INSERT INTO sample (station_id, degrees, sky) VALUES (2, 5, 'SUN');");
    client
        .query("{ samples(where: {degrees: {equal: 5}}) { data { sky } } }")
        .hasValues("samples.data.sky", "SUN", "sun", "sun");
  }

  @OnEachDatabase
  void relationsLeadFromThemAndToThem(Client client) {
    client
        .query("{ samples(where: {degrees: {equal: 5}}) { data { station { name } } } }")
        .hasValues("samples.data.station.name", "Bay", "Bay");
    client
        .query("{ stations { sampleCount samples(first: 1, page: 2) { data { sky } } } }")
        .hasValues("stations.sampleCount", 3, 2, 1)
        .hasValues("stations.samples.data.sky", "rain", "sun");
    client
        .query("{ peaks { degrees samples { sky } } }")
        .hasValues("peaks.degrees", 9, 5)
        .hasValues("peaks.samples.sky", "hail", "rain", "sun", "sun");
  }

  @OnEachDatabase
  void theyCanBePartOfAMixedList(Client client) {
    client
        .query("{ entries(first: 4, order: [{degrees: asc}]) { data { __typename degrees } } }")
        .hasValues("entries.data.__typename", "Peak", "Sample", "Sample", "Peak")
        .hasValues("entries.data.degrees", 5, 5, 5, 9);
  }

  @OnEachDatabase(Database.H2)
  void thereIsNoLookUpAndARecordIsNotLetPastARuleThatCannotBeAsked(Client client) {
    assertThat(WeatherSchema.sdl()).contains("station(").doesNotContain("sample(", "peak(");
    client
        .query("{ madeUp { stationId } }")
        .hasError("INTERNAL_SERVER_ERROR")
        .hasPartialData("{madeUp: null}");
  }
}
