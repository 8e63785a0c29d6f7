package dev.fresnel.processor.check.method;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.Parent;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import java.util.Optional;

/** Finds the type of the value that a resolver or policy method produces. */
public final class ReturnTypes {
  private ReturnTypes() {}

  /**
   * Returns the type of a method's result for one parent, without any future, batch or {@code
   * Optional} around it.
   */
  public static JavaType perParent(JavaMember method) {
    JavaType type = awaited(method.type());
    if (method.has(Batch.class) && type.category() != JavaType.Category.MISSING) {
      Optional<ClassName> parents =
          method.parameters().stream()
              .filter(each -> each.has(Parent.class) && !each.type().arguments().isEmpty())
              .findFirst()
              .flatMap(each -> each.type().argument().raw());
      boolean map =
          type.wraps("java.util.Map")
              && parents.isPresent()
              && type.argument().raw().equals(parents);
      if (!map && !type.wraps("java.util.List")) {
        throw new CompileProblem(
            method.location(),
            ProblemMessage.WRONG_TYPE,
            "The result of a @Batch method",
            "a List in the parents' order, or a Map by @Parent",
            type);
      }
      type = awaited(type.arguments().get(map ? 1 : 0));
    }
    return type.unwrapped();
  }

  private static JavaType awaited(JavaType type) {
    return type.wraps(
            "java.util.concurrent.CompletableFuture", "java.util.concurrent.CompletionStage")
        ? type.argument()
        : type;
  }
}
