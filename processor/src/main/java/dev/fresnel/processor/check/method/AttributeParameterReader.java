package dev.fresnel.processor.check.method;

import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import java.util.List;
import java.util.Optional;

/**
 * Binds an {@code @Attribute} parameter to an element of the annotation that applies its method.
 */
record AttributeParameterReader(ClassLookup classLookup, Optional<AnnotationInfo> annotation) {

  MethodCall.ParameterValue read(JavaMember parameter) {
    AnnotationInfo found =
        annotation.orElseThrow(
            () ->
                new CompileProblem(
                    parameter.location(),
                    ProblemMessage.INVALID_PARAMETER,
                    "@Attribute",
                    "belongs in the method of a @Middleware or @Transform"));
    List<JavaMember> elements = classLookup.get(found.type()).methods();
    JavaMember element =
        MemberFinder.named(elements, parameter.name())
            .orElseThrow(
                () ->
                    new CompileProblem(
                        parameter.location(),
                        ProblemMessage.UNKNOWN_MEMBER,
                        "@Attribute",
                        found,
                        "element",
                        parameter.name(),
                        CompileProblem.suggest(
                            parameter.name(), elements.stream().map(JavaMember::name).toList())));
    Object value = found.value(parameter.name());
    JavaType single =
        element.type().category() == JavaType.Category.ARRAY
            ? element.type().argument()
            : element.type();
    boolean plain =
        single.category() == JavaType.Category.PRIMITIVE
            || single.is("java.lang.String")
            || classLookup.get(single.raw().orElseThrow()).is(JavaClass.ClassKind.ENUM);
    if (!plain || !element.type().boxed().equals(parameter.type().boxed())) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.WRONG_TYPE,
          parameter.name(),
          plain ? element.type() : "a primitive, a string, an enum or an array of these",
          parameter.type());
    }
    return new MethodCall.AttributeValue(value, element.type());
  }
}
