package dev.fresnel.processor.check.input;

import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.processor.check.method.MethodFinder;
import dev.fresnel.processor.check.method.ParameterBinder;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Optional;

/** Reads the annotations that transform an argument or input field. */
record TransformerReader(
    ParameterBinder.Factory parameterBinderFactory, MethodFinder methodFinder) {

  /** Returns the transformers of a member, in the order in which they are written. */
  TransformerChain read(JavaMember member, String fromPackage) {
    return TransformerChain.of(
        member,
        member.annotations().stream()
            .flatMap(annotation -> find(annotation, fromPackage, member.location()).stream())
            .toList());
  }

  /** Returns the transformer that an annotation stands for, if any. */
  Optional<DeclaredTransformer> find(
      AnnotationInfo annotation, String fromPackage, SourceLocation location) {
    JavaType text = JavaType.of(BuiltinScalar.STRING.java());
    if (annotation.is(Trim.class) || annotation.is(EmptyToNull.class)) {
      String method = NamingRules.lowerCamel(annotation.consume().type().simpleName());
      return Optional.of(
          new DeclaredTransformer(
              annotation,
              text,
              annotation.is(Trim.class) ? text : text.orNull(),
              before -> new ArgumentModel.BuiltinTransformStep(before, method)));
    }
    return (annotation.is(Transform.class)
            ? Optional.of(annotation.consume())
            : methodFinder.metaAnnotation(annotation, Transform.class))
        .map(
            transform -> {
              MethodFinder.FoundMethod handler =
                  methodFinder.handler(transform, "", fromPackage, location);
              JavaMember method = handler.method();
              if (method.parameters().isEmpty()
                  || method.type().category() == JavaType.Category.VOID) {
                throw new CompileProblem(
                    location,
                    ProblemMessage.INVALID_METHOD,
                    annotation,
                    handler,
                    "take the value first, and return the new one");
              }
              MethodCall call =
                  parameterBinderFactory
                      .create(fromPackage, location)
                      .attributesOf(annotation.consume())
                      .leading(MethodCall.Injected.SUBJECT)
                      .bind(handler);
              return new DeclaredTransformer(
                  annotation,
                  method.parameters().get(0).type(),
                  method.type(),
                  before -> new ArgumentModel.TransformStep(before, call));
            });
  }
}
