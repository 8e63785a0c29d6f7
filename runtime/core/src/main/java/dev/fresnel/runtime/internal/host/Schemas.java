package dev.fresnel.runtime.internal.host;

import dev.fresnel.runtime.internal.exec.Engine;
import graphql.language.InterfaceTypeDefinition;
import graphql.schema.DataFetcher;
import graphql.schema.DataFetcherFactories;
import graphql.schema.GraphQLCodeRegistry;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.TypeResolver;
import graphql.schema.idl.FastSchemaGenerator;
import graphql.schema.idl.FieldWiringEnvironment;
import graphql.schema.idl.InterfaceWiringEnvironment;
import graphql.schema.idl.RuntimeWiring;
import graphql.schema.idl.ScalarInfo;
import graphql.schema.idl.ScalarWiringEnvironment;
import graphql.schema.idl.SchemaGenerator;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnionWiringEnvironment;
import graphql.schema.idl.WiringFactory;
import graphql.schema.visibility.BlockedFields;
import java.util.Objects;
import java.util.Set;

/** Builds the graphql-java schema from the SDL, which the processor has validated already. */
public final class Schemas {
  private static final Set<String> ROOTS = Set.of("Query", "Mutation", "Subscription");

  private Schemas() {}

  public static GraphQLSchema build(String sdl, Engine engine) {
    GraphQLCodeRegistry.Builder code =
        GraphQLCodeRegistry.newCodeRegistry()
            .defaultDataFetcher(
                DataFetcherFactories.useDataFetcher(
                    environment -> {
                      throw new IllegalStateException(
                          environment.getExecutionStepInfo().getPath()
                              + " has no data fetcher, and Fresnel does not fall back on"
                              + " reflection");
                    }));
    if (!engine.settings().introspection()) {
      code.fieldVisibility(BlockedFields.newBlock().addPattern("__.*").build());
    }
    RuntimeWiring wiring =
        RuntimeWiring.newRuntimeWiring()
            .codeRegistry(code)
            .fieldVisibility(code.build().getFieldVisibility())
            .wiringFactory(new Factory(engine))
            .build();
    return new FastSchemaGenerator()
        .makeExecutableSchema(
            SchemaGenerator.Options.defaultOptions().withValidation(false),
            new SchemaParser().parse(sdl),
            wiring);
  }

  private record Factory(Engine engine) implements WiringFactory {
    @Override
    public boolean providesScalar(ScalarWiringEnvironment environment) {
      return !ScalarInfo.isGraphqlSpecifiedScalar(environment.getScalarTypeDefinition().getName());
    }

    @Override
    public GraphQLScalarType getScalar(ScalarWiringEnvironment environment) {
      String name = environment.getScalarTypeDefinition().getName();
      return GraphQLScalarType.newScalar()
          .name(name)
          .coercing(
              new ScalarCoercing(
                  Objects.requireNonNull(engine.wiring().scalar(name), name),
                  engine.settings().limits()))
          .build();
    }

    @Override
    public boolean providesTypeResolver(InterfaceWiringEnvironment environment) {
      return true;
    }

    @Override
    public TypeResolver getTypeResolver(InterfaceWiringEnvironment environment) {
      return resolver(environment.getInterfaceTypeDefinition().getName());
    }

    @Override
    public boolean providesTypeResolver(UnionWiringEnvironment environment) {
      return true;
    }

    @Override
    public TypeResolver getTypeResolver(UnionWiringEnvironment environment) {
      return resolver(environment.getUnionTypeDefinition().getName());
    }

    @Override
    public boolean providesDataFetcher(FieldWiringEnvironment environment) {
      return true;
    }

    @Override
    public DataFetcher<?> getDataFetcher(FieldWiringEnvironment environment) {
      String type = environment.getParentType().getName();
      return ROOTS.contains(type) || environment.getParentType() instanceof InterfaceTypeDefinition
          ? new RootFetcher(engine)
          : new FieldFetcher(engine, type, environment.getFieldDefinition().getName());
    }

    private TypeResolver resolver(String name) {
      return Objects.requireNonNull(engine.wiring().abstractType(name), name);
    }
  }
}
