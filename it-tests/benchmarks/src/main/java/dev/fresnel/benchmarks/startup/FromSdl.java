package dev.fresnel.benchmarks.startup;

import graphql.GraphQL;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.FastSchemaGenerator;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.TypeDefinitionRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Objects;
import tools.jackson.databind.json.JsonMapper;

/**
 * The peer's process: graphql-java, built from Fresnel's SDL by its fast generator without
 * validation, with only the one fetcher that the query needs.
 */
final class FromSdl {
  private FromSdl() {}

  public static void main(String[] arguments) throws IOException {
    TypeDefinitionRegistry types =
        new SchemaParser().parse(Files.readString(Path.of(arguments[1])));
    RuntimeWiring wiring =
        RuntimeWiring.newRuntimeWiring()
            .type("Query", type -> type.dataFetcher("genre", FromSdl::genre))
            .build();
    GraphQLSchema schema =
        new FastSchemaGenerator()
            .makeExecutableSchema(
                SchemaGenerator.Options.defaultOptions().withValidation(false), types, wiring);
    System.out.println(
        JsonMapper.shared()
            .writeValueAsString(
                GraphQL.newGraphQL(schema).build().execute(arguments[0]).toSpecification()));
  }

  private static Map<String, String> genre(DataFetchingEnvironment field) throws SQLException {
    try (Connection connection = DriverManager.getConnection(System.getenv("BENCHMARK_JDBC_URL"));
        PreparedStatement statement =
            connection.prepareStatement("SELECT name FROM genre WHERE genre_id = ?")) {
      statement.setInt(1, Integer.parseInt(Objects.requireNonNull(field.getArgument("genreId"))));
      try (ResultSet row = statement.executeQuery()) {
        return row.next() ? Map.of("name", row.getString(1)) : Map.of();
      }
    }
  }
}
