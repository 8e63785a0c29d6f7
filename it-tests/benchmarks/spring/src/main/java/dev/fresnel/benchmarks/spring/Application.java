package dev.fresnel.benchmarks.spring;

import graphql.execution.preparsed.PreparsedDocumentEntry;
import graphql.execution.preparsed.PreparsedDocumentProvider;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.graphql.autoconfigure.GraphQlSourceBuilderCustomizer;
import org.springframework.context.annotation.Bean;

/** Prints its port, and ends when its standard input does: {@code java -jar spring.jar}. */
@SpringBootApplication
public class Application {

  public static void main(String[] arguments) throws IOException {
    System.out.println(
        SpringApplication.run(Application.class).getEnvironment().getProperty("local.server.port"));
    System.in.readAllBytes();
    Runtime.getRuntime().halt(0);
  }

  @Bean
  GraphQlSourceBuilderCustomizer cachedDocuments() {
    Map<String, PreparsedDocumentEntry> documents = new ConcurrentHashMap<>();
    PreparsedDocumentProvider cache =
        (input, read) ->
            CompletableFuture.completedFuture(
                documents.computeIfAbsent(input.getQuery(), text -> read.apply(input)));
    return source -> source.configureGraphQl(graphQl -> graphQl.preparsedDocumentProvider(cache));
  }
}
