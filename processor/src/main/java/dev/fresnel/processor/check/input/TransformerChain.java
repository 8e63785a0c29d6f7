package dev.fresnel.processor.check.input;

import com.palantir.javapoet.ParameterizedTypeName;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The transformers of one argument or input field.
 *
 * @param depths for each transformer, the list depth at which it applies
 * @param sent the type that the client must send
 * @param checkAt how many transformers run before the constraints
 */
record TransformerChain(
    List<DeclaredTransformer> steps, List<Integer> depths, JavaType sent, int checkAt) {

  static TransformerChain of(JavaMember member, List<DeclaredTransformer> steps) {
    SourceLocation location = member.location();
    // Walk the transformers backwards to find the type that the client must send.
    JavaType sent = member.type().unwrapped();
    List<Integer> depths = new ArrayList<>();
    // Constraints run after trimming and before the user's transformers, such as hashing. If a
    // transformer changes the type, they run after it, since they are declared on the final type.
    int checkAt = steps.size();
    for (int i = steps.size() - 1; i >= 0; i--) {
      DeclaredTransformer step = steps.get(i);
      int depth = depthOf(step, sent, location);
      if (step.to().nullable() && !at(sent, depth).nullable()) {
        throw new CompileProblem(
            location,
            ProblemMessage.MUST_BE_NULLABLE,
            member.name(),
            step.mark() + " can make it so");
      }
      checkAt = checkAt == i + 1 && step.isUsers() && step.keepsType() ? i : checkAt;
      sent = replaced(sent, depth, step.from());
      depths.add(0, depth);
    }
    return new TransformerChain(steps, depths, sent, checkAt);
  }

  /** Adds the transformers to a reader, with the constraints at their place among them. */
  ArgumentModel.ValueReader apply(
      ArgumentModel.ValueReader start, UnaryOperator<ArgumentModel.ValueReader> constraints) {
    ArgumentModel.ValueReader reader = start;
    for (int i = 0; i <= steps.size(); i++) {
      if (i == checkAt) {
        reader = constraints.apply(reader);
      }
      if (i < steps.size()) {
        reader = ValueReaders.applyAtDepth(reader, depths.get(i), steps.get(i).after());
      }
    }
    return reader;
  }

  /** Returns the list depth at which a transformer applies: 0 for the value, 1 for its elements. */
  private static int depthOf(DeclaredTransformer step, JavaType wanted, SourceLocation location) {
    int depth = 0;
    for (JavaType type = wanted;
        !type.boxed().equals(step.to().boxed());
        type = type.argument(), depth++) {
      if (!TypeMapper.isList(type)) {
        throw new CompileProblem(
            location,
            ProblemMessage.WRONG_TYPE,
            "What " + step.mark() + " stands on",
            step.to(),
            wanted);
      }
    }
    return depth;
  }

  private static JavaType at(JavaType type, int depth) {
    return depth == 0 ? type : at(type.argument(), depth - 1);
  }

  private static JavaType replaced(JavaType type, int depth, JavaType other) {
    if (depth == 0) {
      return new JavaType(
          other.category(),
          other.boxed().equals(type.boxed()) ? type.name() : other.name(),
          other.arguments(),
          type.nullable(),
          type.annotations());
    }
    JavaType element = replaced(type.argument(), depth - 1, other);
    return new JavaType(
        type.category(),
        ParameterizedTypeName.get(type.raw().orElseThrow(), element.boxed()),
        List.of(element),
        type.nullable(),
        type.annotations());
  }
}
