package dev.fresnel.processor.check.method;

import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Optional;

/**
 * Checks that a parameter can take the value that it is given.
 *
 * @param usedAt the declaration that uses the parameter's method
 */
record ParameterTypeChecker(SourceLocation usedAt) {

  /**
   * Requires the parameter's type to be the given one.
   *
   * @param nullable names the source of the value, if that can be null
   */
  void requireFit(JavaMember parameter, JavaType type, TypeName given, Optional<String> nullable) {
    if (!type.unwrapped().boxed().equals(given)) {
      throw new CompileProblem(
          errorLocation(parameter),
          ProblemMessage.WRONG_TYPE,
          parameter.name(),
          JavaType.of(given),
          type);
    }
    if (nullable.isPresent() && !type.unwrapped().nullable()) {
      throw new CompileProblem(
          errorLocation(parameter),
          ProblemMessage.MUST_BE_NULLABLE,
          parameter.name(),
          nullable.get() + " is nullable");
    }
  }

  /**
   * Chooses where to report an error. For a method that several fields share, that is the field
   * which it does not suit.
   */
  SourceLocation errorLocation(JavaMember parameter) {
    return parameter.location().enclosingMember().equals(usedAt) ? parameter.location() : usedAt;
  }
}
