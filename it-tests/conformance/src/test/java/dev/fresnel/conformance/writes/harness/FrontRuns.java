package dev.fresnel.conformance.writes.harness;

import dev.fresnel.conformance.harness.Database;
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

/** The runs of an {@link OnEachFront} test. */
final class FrontRuns implements TestTemplateInvocationContextProvider {
  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    OnEachFront on = context.getRequiredTestMethod().getAnnotation(OnEachFront.class);
    return Database.chosen(on.value(), on.except()).stream()
        .flatMap(database -> Stream.of(Front.values()).map(front -> new Run(database, front)));
  }

  @Override
  public boolean mayReturnZeroTestTemplateInvocationContexts(ExtensionContext context) {
    return true;
  }

  private record Run(Database database, Front front)
      implements TestTemplateInvocationContext, BeforeEachCallback, ParameterResolver {
    @Override
    public String getDisplayName(int index) {
      return database + " " + front;
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    /** A skip has to happen here: while parameters are resolved it would count as a failure. */
    @Override
    public void beforeEach(ExtensionContext context) {
      stage(context).reset(database);
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == Desk.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return stage(context).desk(database, front);
    }

    private static Stage stage(ExtensionContext context) {
      return AnnotationSupport.findAnnotatedFieldValues(
              context.getRequiredTestClass(), RegisterExtension.class, Stage.class)
          .get(0);
    }
  }
}
