package dev.fresnel.processor.check.input;

import dev.fresnel.annotation.Validate;
import dev.fresnel.processor.check.method.MethodFinder;
import dev.fresnel.processor.check.method.ParameterBinder;
import dev.fresnel.processor.check.type.AccessChecker;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.List;
import java.util.Optional;

/** Reads the {@code @Validate} of a record. */
record ValidatorReader(
    AccessChecker accessChecker,
    ParameterBinder.Factory parameterBinderFactory,
    MethodFinder methodFinder) {
  Optional<MethodCall> read(JavaClass type, String fromPackage) {
    return type.consume(Validate.class)
        .map(
            annotation -> {
              MethodFinder.FoundMethod handler =
                  methodFinder.handler(annotation, "", fromPackage, type.location());
              List<JavaMember> parameters = handler.method().parameters();
              if (parameters.size() < 2
                  || !parameters.get(0).type().name().equals(type.name())
                  || !parameters.get(1).type().is("dev.fresnel.runtime.Violations")) {
                throw new CompileProblem(
                    type.location(),
                    ProblemMessage.INVALID_METHOD,
                    annotation,
                    handler,
                    "take a " + type + " and then Violations");
              }
              accessChecker.requireAccessible(type.name(), fromPackage, type.location());
              return parameterBinderFactory
                  .create(fromPackage, type.location())
                  .withHandle()
                  .leading(MethodCall.Injected.SUBJECT)
                  .leading(MethodCall.Injected.VIOLATIONS)
                  .bind(handler);
            });
  }
}
