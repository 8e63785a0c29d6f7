package dev.fresnel.conformance.writes.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.fresnel.conformance.harness.Database;
import dev.fresnel.conformance.harness.Jsons;
import dev.fresnel.conformance.writes.harness.Desk;
import dev.fresnel.conformance.writes.harness.OnEachFront;
import dev.fresnel.conformance.writes.harness.Stage;
import dev.fresnel.runtime.Request;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Constraints, rules and validators, and what is done to a value on its way in. */
class ValidationTest {
  @RegisterExtension
  static final Stage CLUB =
      new Stage(
          ClubSchema::create,
          """
      CREATE TABLE member (
        member_id SERIAL PRIMARY KEY, handle VARCHAR(20) NOT NULL, email VARCHAR(20), password VARCHAR(20),
        age INT, court VARCHAR(9), branch VARCHAR(9) NOT NULL);
      CREATE TABLE racket (racket_id SERIAL PRIMARY KEY, member_id INT NOT NULL, brand VARCHAR(9) NOT NULL);
      CREATE TABLE court (court_id INT PRIMARY KEY, name VARCHAR(9) NOT NULL);
      """,
          """
      INSERT INTO member VALUES (1, 'ann', 'ann@example.com', NULL, 30, 'centre', 'main'), (2, 'bob', NULL, NULL, NULL, NULL, 'main');
      INSERT INTO court VALUES (1, 'centre'), (2, 'closed');
      """);

  @OnEachFront
  void allViolationsComeBackAtOnceByPath(Desk desk) {
    desk.violates(
        """
        createMember(input: {
          handle: " ann ", email: "nobody", password: "abc", age: 0, court: "closed",
          rackets: {create: [{brand: "Ace"}, {brand: " "}, {brand: "Much too long"}]}}) { handle }""",
        """
        {'input.handle': ['is taken'], 'input.email': ['must be a well-formed email address'],
         'input.password': ['size must be between 4 and 6'], 'input.age': ['must be greater than 0'],
         'input.court': ['does not exist'], 'input.rackets.create.1.brand': ['must not be blank'],
         'input.rackets.create.2.brand': ['must have at most 9 characters']}""");
  }

  @OnEachFront
  void aRowMayKeepItsUniqueValueButNotTakeAnothers(Desk desk) {
    desk.write("updateMember(memberId: 1, input: {handle: \"ann\", age: 31}) { age }")
        .hasValues("updateMember.age", 31);
    desk.violates(
        "updateMember(memberId: 1, input: {handle: \"bob\"}) { age }",
        "{'input.handle': ['is taken']}");
  }

  @OnEachFront
  void aFieldThatIsKeptIsNotChecked(Desk desk) {
    desk.write("updateMember(memberId: 2, input: {age: 20}) { handle }")
        .hasValues("updateMember.handle", "bob");
  }

  @OnEachFront
  void valuesAreTrimmedEmptiedAndTransformedAfterTheirChecks(Desk desk) {
    desk.write(
        "createMember(input: {handle: \" cy\\t\", email: \"  \", password: \"secret\"}) { handle }");
    desk.write("updateMember(memberId: 1, input: {email: \"\"}) { handle }");
    desk.has(
        "SELECT handle, email, password FROM member",
        "ann|null|null",
        "bob|null|null",
        "cy|null|#terces");
  }

  @OnEachFront(Database.H2)
  void aWriteOnlyColumnCannotBeReadAndAFilledOneCannotBeSent(Desk desk) {
    desk.send(Request.of("{ member(memberId: 1) { password } }"))
        .hasMessage("password", "undefined");
    desk.send("createMember(input: {handle: \"cy\", branch: \"east\"}) { handle }")
        .hasMessage("branch");
    desk.has("SELECT handle FROM member", "ann", "bob");
  }

  @OnEachFront
  void aFilledValueComesFromTheRequestThatCreatesTheRow(Desk desk) {
    desk.send(
            Desk.mutation(
                    """
        createMember(input: {handle: "cy"}) { branch }
        updateMember(memberId: 1, input: {age: 31}) { branch }
        book(booking: {courtIds: [1], guest: "di", stays: []})""")
                .withContext(Club.Branch.class, new Club.Branch("east")))
        .hasData(
            "{createMember: {branch: 'east'}, updateMember: {branch: 'main'}, book: 'di at east'}");
  }

  @OnEachFront
  void theTablesValidatorAndConstructorSeeTheWholeRowAsWritten(Desk desk) {
    desk.violates(
        "updateMember(memberId: 1, input: {age: 12}) { age }",
        "{'input.court': ['is not for members under 18']}");
    desk.violates(
        "updateMember(memberId: 1, input: {handle: \"ann@example.com\"}) { age }",
        "{input: ['The handle must not be the email address']}");
  }

  @OnEachFront
  void theTablesRulesHoldForTheUsersOwnInputs(Desk desk) {
    desk.violates(
        "signUp(input: {handle: \"bob \", password: \"abc\", repeated: \"abc\"}) { handle }",
        "{'input.handle': ['is taken'], 'input.password': ['size must be between 4 and 6']}");
    desk.violates(
        "rename(memberId: 1, handle: \" \") { handle }", "{handle: ['must not be blank']}");
    desk.violates(
        "rename(memberId: 1, handle: \"123456789\") { handle }",
        "{handle: ['size must be between 0 and 8']}");
    desk.write(
        "signUp(input: {handle: \" cy\", password: \"secret\", repeated: \"secret\"}) { handle }");
    desk.has("SELECT password FROM member WHERE handle = 'cy'", "#terces");
  }

  @OnEachFront
  void anInputsValidatorReportsWithTheTablesRules(Desk desk) {
    desk.violates(
        "signUp(input: {handle: \"bob\", password: \"secret\", repeated: \"secert\"}) { handle }",
        "{'input.handle': ['is taken'], 'input.repeated': ['must equal the password']}");
  }

  @OnEachFront
  void aMethodWithABodyGetsOnlyValidInput(Desk desk) {
    desk.violates(
        """
        book(booking: {courtIds: [1, 2, 9], guest: "ann", stays: [
          {from: "2030-01-01", to: "2030-01-02"}, {from: "2030-01-02", to: "2030-01-01"}]})""",
        """
        {'booking.courtIds.1': ['does not exist'], 'booking.courtIds.2': ['does not exist'],
         'booking.guest': ['is taken'], 'booking.stays.1': ["A stay can't end before it starts"]}""");
  }

  @OnEachFront(Database.H2)
  void aFieldOfAnInputRecordCanBeForSomeRoles(Desk desk) {
    String free = "book(booking: {courtIds: [], guest: \"di\", stays: [], free: true})";
    desk.as("ann").refuses("FORBIDDEN", free);
    desk.as("ann", "STAFF").write(free).hasValues("book", "di at main");
  }

  @OnEachFront(Database.H2)
  void eachStandardConstraintDrawsItsLineWhereTheSpecificationDoes(Desk desk) {
    String cases =
        """
        none      | null                   | ""
        yes       | true                   | false
        no        | false                  | true
        count     | 2                      | 1
        count     | 3                      | 4
        share     | 0.51                   | 0.5
        share     | 1.50                   | 1.51
        plus      | 0.001                  | 0
        notMinus  | 0                      | -1
        minus     | -1                     | 0
        notPlus   | 0                      | 1
        digits    | 99.9                   | 100
        digits    | -0.1                   | 0.11
        names     | ["a"]                  | []
        names     | ["a", "b"]             | ["a", "b", "c"]
        letters   | "aB"                   | "a1"
        letters   | "ab"                   | "abc"
        email     | "a.b+c@example.com"    | "a..b@example.com"
        email     | "é@localhost"          | "a@example..com"
        past      | "2000-01-01"           | "2999-01-01"
        notFuture | "2000-01-01T00:00:00Z" | "2999-01-01T00:00:00Z"
        future    | "2999-01-01T00:00:00Z" | "2000-01-01T00:00:00Z"
        notPast   | "2999-01-01T00:00:00"  | "2000-01-01T00:00:00"
        """;
    assertAll(
        cases
            .lines()
            .map(line -> line.split(" *\\| *", -1))
            .map(
                cells ->
                    () -> {
                      String field = "accept(input: {some: \"\", " + cells[0] + ": %s})";
                      desk.write(field.formatted(cells[1]));
                      assertThat(
                              desk.refuses("VALIDATION_FAILED", field.formatted(cells[2]))
                                  .errors()
                                  .get(0)
                                  .at("/extensions/validation")
                                  .propertyNames())
                          .containsExactly("input." + cells[0]);
                    }));
    desk.violates(
        "accept(input: {names: [\"a\", \" \"]})",
        "{'input.some': ['must not be null'], 'input.names.1': ['must not be blank']}");
  }

  @OnEachFront(Database.H2)
  void theArgumentsOfAQueryAreCheckedWithTheirOwnMessages(Desk desk) {
    assertThat(
            desk.refuses("VALIDATION_FAILED", Request.of("{ count(words: [], extra: 10) }"))
                .errors()
                .get(0)
                .at("/extensions/validation"))
        .isEqualTo(Jsons.tree("{words: ['needs a word'], extra: ['is over 9']}"));
  }
}
