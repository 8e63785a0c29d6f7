package dev.fresnel.conformance.declarations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fresnel.conformance.harness.Answer;
import dev.fresnel.conformance.harness.Client;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.SchemaPrinter;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclarationTest {
  private static final Client ZOO = Client.of(ZooSchema.create());

  private static Answer type(String name, String selection) {
    return ZOO.query("{ t: __type(name: \"" + name + "\") { " + selection + " } }");
  }

  @Test
  void anInterfaceOrUnionResolvesToEachConcreteType() {
    ZOO.query(
            """
            { animals { __typename name ... on Swimmer { depth } ... on Heron { legs } }
              sights { __typename ... on Lake { size } ... on Named { name } } }\
            """)
        .hasData(
            """
            {animals: [{__typename: 'Otter', name: 'Ollie', depth: 1.5}, {__typename: 'Heron', name: 'Hana', legs: 2}],
             sights: [{__typename: 'Lake', size: 90}, {__typename: 'Otter', name: 'Ollie'}]}\
            """);
  }

  @Test
  void inheritedInterfacesAndAllPossibleTypesAreListed() {
    assertThat(type("Otter", "interfaces { name }").values("t.interfaces.name"))
        .containsExactlyInAnyOrder("Animal", "Named", "Swimmer");
    type("Animal", "interfaces { name }").hasValues("t.interfaces.name", "Named");
    assertThat(type("Named", "possibleTypes { name }").values("t.possibleTypes.name"))
        .containsExactlyInAnyOrder("Otter", "Heron");
  }

  @Test
  void javadocBecomesTheDescription() {
    GraphQLSchema schema = ZOO.api().graphQLSchema();

    type("Otter", "description")
        .hasValues("t.description", "A playful mammal, \"slippery\" when wet.");
    type("Named", "fields { description }").hasValues("t.fields.description", "What it is called.");
    type("Lake", "description fields { description }")
        .hasValues("t.description", "Still water.")
        .hasValues("t.fields.description", "in square metres");
    type("Diet", "enumValues { description }")
        .hasValues("t.enumValues.description", "Eats fish.", null);
    assertThat(schema.getQueryType().getField("greet").getArgument("who").getDescription())
        .isEqualTo("whom to greet");
  }

  @Test
  void hiddenIsAbsentAndDeprecatedHasItsReason() {
    type("Lake", "fields(includeDeprecated: true) { name deprecationReason }")
        .has(
            "t.fields",
            "[{name: 'size', deprecationReason: null}, {name: 'surface', deprecationReason: 'Use"
                + " size.'}]");
    type("Diet", "enumValues(includeDeprecated: true) { name isDeprecated }")
        .hasValues("t.enumValues.name", "FISH", "GREENS", "BREAD")
        .hasValues("t.enumValues.isDeprecated", false, false, true);
    ZOO.query("{ diet(diet: SECRET) }").wasRefused("BAD_USER_INPUT");
  }

  @Test
  void defaultsFillWhatIsLeftOut() {
    ZOO.query(
            "query($who: String) { a: greet b: greet(who: \"you\", sizes: 3) c: greet(who: $who)"
                + " diet }")
        .hasData("{a: 'world[1, 2]', b: 'you[3]', c: 'world[1, 2]', diet: 'GREENS'}");
  }

  @Test
  void anInputBecomesItsRecord() {
    ZOO.query(
            "{ serve(meal: {diet: FISH, sides: [{diet: GREENS, portions: 1}]}) pick(by: {legs: 2})"
                + " }")
        .hasValues(
            "serve",
            new Zoo.Meal(Zoo.Diet.FISH, 2, List.of(new Zoo.Meal(Zoo.Diet.PLANTS, 1, null))))
        .hasValues("pick", new Zoo.Pick(null, 2));
    ZOO.query("{ pick(by: {legs: 2, name: \"Hana\"}) }").hasError("BAD_USER_INPUT");
  }

  @Test
  void theSdlFileDescribesTheSchemaThatRuns() throws IOException {
    try (InputStream file = Zoo.class.getResourceAsStream("/graphql/zoo.graphqls")) {
      assertThat(new String(file.readAllBytes(), UTF_8)).isEqualTo(ZooSchema.sdl());
    }
    GraphQLSchema written =
        UnExecutableSchemaGenerator.makeUnExecutableSchema(
            new SchemaParser().parse(ZooSchema.sdl()));
    SchemaPrinter printer =
        new SchemaPrinter(
            SchemaPrinter.Options.defaultOptions().includeDirectiveDefinitions(false));

    assertThat(printer.print(ZOO.api().graphQLSchema())).isEqualTo(printer.print(written));
  }
}
