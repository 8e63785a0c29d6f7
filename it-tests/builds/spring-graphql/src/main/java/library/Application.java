package library;

import dev.fresnel.runtime.Api;
import dev.fresnel.runtime.Viewer;
import dev.fresnel.spring.ViewerSource;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.graphql.server.WebGraphQlInterceptor;

@SpringBootApplication
class Application {

  @Bean
  Api.Builder library(Jdbi jdbi, Loans loans) {
    return LibrarySchema.builder(jdbi, loans);
  }

  @Bean
  ViewerSource readers(HttpServletRequest http) {
    return () -> {
      String reader = http.getHeader("X-Reader");
      return reader == null ? Viewer.anonymous() : Viewer.of(reader);
    };
  }

  @Bean
  GraphQlSource graphQlSource(Api api) {
    return GraphQlSource.builder(api.graphQLSchema())
        .instrumentation(List.of(api.instrumentation()))
        .build();
  }

  @Bean
  WebGraphQlInterceptor viewer(ViewerSource viewers) {
    return (request, chain) -> {
      Map<Object, Object> context = Map.of(Viewer.class, viewers.current());
      request.configureExecutionInput((input, builder) -> builder.graphQLContext(context).build());
      return chain.next(request);
    };
  }
}
