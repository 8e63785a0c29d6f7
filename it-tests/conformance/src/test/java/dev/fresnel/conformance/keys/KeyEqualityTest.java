package dev.fresnel.conformance.keys;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A relation holds the rows that the database joins, as a filter on it does. */
class KeyEqualityTest {
  @RegisterExtension
  static final Fixture ATLAS =
      Fixture.of(
          AtlasSchema::create,
          """
      [POSTGRES] CREATE TABLE country (code CHAR(3) PRIMARY KEY, name TEXT NOT NULL);
      [POSTGRES] CREATE TABLE town (town_id INT PRIMARY KEY, country CHAR(5) NOT NULL REFERENCES country);
      [MARIADB] CREATE TABLE country (code VARCHAR(3) PRIMARY KEY, name TEXT NOT NULL);
      [MARIADB] CREATE TABLE town (town_id INT PRIMARY KEY, country VARCHAR(3) NOT NULL REFERENCES country (code));
      [H2] CREATE TABLE country (code VARCHAR_IGNORECASE(3) PRIMARY KEY, name TEXT NOT NULL);
      [H2] CREATE TABLE town (town_id INT PRIMARY KEY, country VARCHAR_IGNORECASE(3) NOT NULL REFERENCES country);
      [SQLITE] CREATE TABLE country (code TEXT COLLATE NOCASE PRIMARY KEY, name TEXT NOT NULL);
      [SQLITE] CREATE TABLE town (town_id INT PRIMARY KEY, country TEXT COLLATE NOCASE NOT NULL REFERENCES country);
      ALTER TABLE town ADD band NUMERIC(6, 3) NOT NULL DEFAULT 1.5;
      ALTER TABLE town ADD founded DATE NOT NULL DEFAULT '1900-05-17';
      INSERT INTO country VALUES ('NO', 'Norway');
      INSERT INTO town (town_id, country) VALUES (1, 'NO'), (2, 'NO');
      [H2, MARIADB, SQLITE] UPDATE town SET country = 'no' WHERE town_id = 2;
      CREATE TABLE tariff (band NUMERIC(4, 1) PRIMARY KEY, name TEXT NOT NULL);
      INSERT INTO tariff VALUES (1.5, 'Low');
      CREATE TABLE holiday (kept DATE PRIMARY KEY, name TEXT NOT NULL);
      INSERT INTO holiday VALUES ('1900-05-17', 'Founding');
      """);

  @OnEachDatabase
  void aTextKeyMatchesAsItsCollationOrPaddingSays(Client client) {
    client
        .query("{ towns(where: {nation: {exists: true}}) { nation { name } } }")
        .hasValues("towns.nation.name", "Norway", "Norway");
  }

  @OnEachDatabase
  void childrenMatchAsTheCollationOrPaddingSays(Client client) {
    client
        .query(
            "{ country(code: \"NO\") { townCount towns { townId } townPages(first: 1, page: 2) { data { townId } } } }")
        .hasData(
            "{country: {townCount: 2, towns: [{townId: '1'}, {townId: '2'}], townPages: {data: [{townId: '2'}]}}}");
  }

  @OnEachDatabase
  void aDecimalKeyMatchesAtAnyScaleAndADateIsAKeyToo(Client client) {
    client
        .query(
            "{ town(townId: 1) { tariff { name } holiday { kept } } tariff(band: \"1.50\") { name } holiday(kept: \"1900-05-17\") { name } }")
        .hasData(
            "{town: {tariff: {name: 'Low'}, holiday: {kept: '1900-05-17'}}, tariff: {name: 'Low'}, holiday: {name: 'Founding'}}");
  }
}
