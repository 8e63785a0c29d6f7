package dev.fresnel.conformance.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Client;
import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Fixture;
import dev.fresnel.conformance.harness.OnEachDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SeveralSchemasTest {
  @RegisterExtension
  static final Fixture TRADE =
      Fixture.of(
          FrontSchema::create,
          """
          CREATE TABLE customer (customer_id INT PRIMARY KEY, name VARCHAR(20), email VARCHAR(20) NOT NULL);
          CREATE TABLE complaint (complaint_id INT PRIMARY KEY, customer_id INT NOT NULL,
            text VARCHAR(20) NOT NULL);
          CREATE TABLE supplier (supplier_id INT PRIMARY KEY, name VARCHAR(20));
          INSERT INTO customer VALUES (1, 'Ann', 'ann@a.test'), (2, NULL, 'bo@b.test');
          INSERT INTO complaint VALUES (1, 2, 'late');
          INSERT INTO supplier VALUES (3, 'Mill');
          """);

  private static Client office(Client front) {
    return front.using(jdbi -> OfficeSchema.create(jdbi, new Trade.Books(42)));
  }

  @Test
  void whatBelongsToOneSchemaLeavesNoTraceInTheOther() {
    assertThat(FrontSchema.sdl())
        .contains("domain")
        .doesNotContain("email", "omplaint", "Supplier", "balance", "customerCount");
    assertThat(OfficeSchema.sdl())
        .doesNotContain("domain")
        .contains("email", "type Complaint", "type Supplier", "balance", "customerCount");
  }

  @Test
  void eachSchemaHasItsOwnFile() throws IOException {
    assertThat(Files.readString(Path.of("target/test-classes/graphql/front.graphqls")))
        .isEqualTo(FrontSchema.sdl());
    assertThat(Files.readString(Path.of("target/test-classes/graphql/office.graphqls")))
        .isEqualTo(OfficeSchema.sdl());
  }

  @OnEachDatabase(Database.H2)
  void anAbsentFieldCannotBeSelectedFilteredOrSorted(Client front) {
    for (String query :
        List.of(
            "{ customers { email } }",
            "{ customers(where: {email: {startsWith: \"a\"}}) { name } }",
            "{ customers(where: {complaints: {exists: true}}) { name } }",
            "{ customers(order: [{email: asc}]) { name } }",
            "{ customers(order: [{complaintCount: asc}]) { name } }",
            "{ lookUp(email: \"bo@b.test\") { name } }")) {
      front.query(query).wasRefused("BAD_USER_INPUT");
    }
  }

  @OnEachDatabase
  void theSchemaThatHasItUsesItEverywhere(Client front) {
    office(front)
        .query(
            """
            { customers(where: {field: {email: {startsWith: "b"}}}) { email complaints { text } }
              sorted: customers(order: [{field: {complaintCount: Desc}}]) { customerId }
              lookUp(email: "ann@a.test") { name } balance customerCount }
            """)
        .hasData(
            """
            {customers: [{email: 'bo@b.test', complaints: [{text: 'late'}]}],
             sorted: [{customerId: '2'}, {customerId: '1'}],
             lookUp: [{name: 'Ann'}], balance: 42, customerCount: 2}
            """)
        .tookAtMost(5);
  }

  @OnEachDatabase
  void theUsersCodeStillReadsAnAbsentColumn(Client front) {
    front
        .query("{ lookUp { domain } }")
        .hasValues("lookUp.domain", "a.test", "b.test")
        .tookAtMost(1);
  }

  @OnEachDatabase
  void aMixedListHoldsOnlyTheTypesOfItsSchema(Client front) {
    String query = "{ parties { data { name } paginatorInfo { total } } }";
    front
        .query(query)
        .hasValues("parties.data.name", "Ann", null)
        .has("parties.paginatorInfo.total", "2");
    office(front)
        .query(query)
        .hasValues("parties.data.name", "Ann", null, "Mill")
        .has("parties.paginatorInfo.total", "3");
  }

  @OnEachDatabase
  void eachSchemaHasItsOwnOptions(Client front) {
    front
        .query("{ customers(order: [{name: asc}]) { name } }")
        .hasValues("customers.name", "Ann", null);
    office(front)
        .query("{ customers(order: [{field: {name: Asc}}]) { name } }")
        .hasValues("customers.name", null, "Ann");
  }
}
