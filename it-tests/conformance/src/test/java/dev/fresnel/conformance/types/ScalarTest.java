package dev.fresnel.conformance.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import graphql.schema.GraphQLTypeUtil;
import java.util.List;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalarTest {
  private static final Client CLIENT = Client.of(ValuesSchema.create(Jdbi.create("jdbc:h2:mem:")));

  private static String typeOf(String type, String field) {
    return GraphQLTypeUtil.simplePrint(
        CLIENT.api().graphQLSchema().getObjectType(type).getField(field).getType());
  }

  private static List<Answer> asLiteralAndVariable(String field, String value) {
    return List.of(
        CLIENT.query("{ v: %s(value: %s) }".formatted(field, value)),
        CLIENT.query(
            "query($v: %s) { v: %s(value: $v) }".formatted(typeOf("Query", field), field),
            "{v: " + value + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          Sample, sampleId, ID!
          Sample, words, String
          Sample, flag, Boolean
          Sample, small, Int
          Sample, big, BigInt
          Sample, huge, BigInt
          Sample, rough, Float
          Sample, money, Decimal
          Sample, born, Date
          Sample, opens, LocalTime
          Sample, wall, LocalDateTime
          Sample, moment, DateTime
          Sample, stamped, DateTime
          Sample, token, UUID
          Primitive, whole, Int!
          Primitive, fine, Float!
          Primitive, words, String
          Query, json, JSON!
          Query, bytes, Base64!
          Query, color, Color
          Query, grid, [[Int]!]!
          """)
  void aJavaTypeHasItsGraphQlType(String type, String field, String expected) {
    assertThat(typeOf(type, field)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          big     | 9223372036854775807 | "9223372036854775807"
          big     | "-9223372036854775808" | "-9223372036854775808"
          huge    | 123456789012345678901234567890 | "123456789012345678901234567890"
          fine    | 3 | 3.0
          money   | "0.10000000000000000000001" | "0.10000000000000000000001"
          money   | 1.25 | "1.25"
          money   | 7 | "7"
          money   | "1E-9" | "0.000000001"
          born    | "0001-01-01" | "0001-01-01"
          opens   | "09:30" | "09:30:00"
          opens   | "09:30:00.123456789" | "09:30:00.123456789"
          wall    | "2024-03-10T02:30:00.000" | "2024-03-10T02:30:00"
          moment  | "2024-01-01T01:00:00+02:00" | "2023-12-31T23:00:00Z"
          stamped | "2024-01-01T01:00:00+02:00" | "2023-12-31T23:00:00Z"
          token   | "0A000000-0000-4000-8000-00000000000B" | "0a000000-0000-4000-8000-00000000000b"
          json    | {b: [1, true, null, "x"], a: {}} | {b: [1, true, null, "x"], a: {}}
          bytes   | "AP/+" | "AP/+"
          words   | "\\u0001\\n\\"\\\\é🌊\\u2028" | "\\u0001\\n\\"\\\\é🌊\\u2028"
          color   | null | null
          grid    | [[1, null], []] | [[1, null], []]
          """)
  void aValueComesBackInItsCanonicalForm(String field, String sent, String expected) {
    asLiteralAndVariable(field, sent).forEach(answer -> answer.has("v", expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          small  | 32768
          big    | "9223372036854775808"
          big    | 1.5
          big    | true
          huge   | "12x"
          money  | "NaN"
          money  | [1]
          born   | "2023-02-29"
          born   | 20230101
          opens  | "25:00:00"
          wall   | "2024-01-01T00:00:00Z"
          moment | "2024-01-01T00:00:00"
          token  | "1-1-1-1-1"
          bytes  | "not base64!"
          color  | "BLUE"
          """)
  void aValueThatDoesNotFitIsTheClientsError(String field, String sent) {
    asLiteralAndVariable(field, sent).forEach(answer -> answer.hasError("BAD_USER_INPUT"));
  }
}
