package dev.fresnel.conformance.harness;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;
import org.junit.platform.commons.support.AnnotationSupport;

/** The runs of an {@link OnEachDatabase} test. */
final class DatabaseRuns implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    OnEachDatabase on = context.getRequiredTestMethod().getAnnotation(OnEachDatabase.class);
    return Database.chosen(on.value(), on.except()).stream().map(Run::new);
  }

  @Override
  public boolean mayReturnZeroTestTemplateInvocationContexts(ExtensionContext context) {
    return true;
  }

  private record Run(Database database)
      implements TestTemplateInvocationContext, BeforeEachCallback, ParameterResolver {
    @Override
    public String getDisplayName(int index) {
      return database.name();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    /** A skip has to happen here: while parameters are resolved it would count as a failure. */
    @Override
    public void beforeEach(ExtensionContext context) {
      database.assumeAvailable();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      Class<?> type = parameter.getParameter().getType();
      return type == Database.class || type == Client.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      if (parameter.getParameter().getType() == Database.class) {
        return database;
      }
      Class<?> test = context.getRequiredTestClass();
      List<Fixture> fixtures =
          AnnotationSupport.findAnnotatedFieldValues(
              test.getNestHost(), RegisterExtension.class, Fixture.class);
      if (fixtures.size() != 1) {
        throw new IllegalStateException(test + " needs one static @RegisterExtension Fixture");
      }
      return fixtures.get(0).on(database);
    }
  }
}
