package dev.fresnel.processor.sdl;

import graphql.GraphQLError;
import graphql.schema.GraphQLSchema;
import graphql.schema.idl.SchemaParser;
import graphql.schema.idl.UnExecutableSchemaGenerator;
import graphql.schema.idl.errors.SchemaProblem;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Has graphql-java build a schema with all its checks, which the runtime then does without. */
public final class Validation {
  /** graphql-java recurses from type to type, as far as a chain of relations leads. */
  private static final long STACK = 512L << 20;

  private Validation() {}

  /** What is wrong with the SDL. The processor's own checks should have found it first. */
  public static List<String> problems(String sdl) {
    try {
      onDeepStack(() -> build(sdl));
      return List.of();
    } catch (SchemaProblem e) {
      return e.getErrors().stream().map(GraphQLError::getMessage).toList();
    } catch (graphql.GraphQLException e) {
      return List.of(String.valueOf(e.getMessage()));
    }
  }

  /** A schema that can validate operations, but not run them. Call it {@link #onDeepStack}. */
  public static GraphQLSchema build(String sdl) {
    return UnExecutableSchemaGenerator.makeUnExecutableSchema(new SchemaParser().parse(sdl));
  }

  public static <T> T onDeepStack(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "fresnel-schema-check", STACK).start();
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
