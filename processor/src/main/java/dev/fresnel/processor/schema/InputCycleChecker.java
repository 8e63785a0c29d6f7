package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reports input types that contain themselves through required fields only. No client could send
 * one.
 */
final class InputCycleChecker {
  private InputCycleChecker() {}

  static void check(SchemaContents contents, ProblemReport report) {
    for (ClassModel classModel : contents.included()) {
      if (classModel.type().orElse(null) instanceof TypeModel.InputModel input) {
        search(contents, input, classModel.source(), new ArrayList<>(), new HashSet<>())
            .ifPresent(
                path ->
                    report.add(
                        path.get(0).location(),
                        ProblemMessage.INPUT_CYCLE,
                        input.header().name(),
                        path.stream().map(ArgumentModel::name).collect(Collectors.joining("."))));
      }
    }
  }

  private static Optional<List<ArgumentModel>> search(
      SchemaContents contents,
      TypeModel.InputModel at,
      ClassName start,
      List<ArgumentModel> path,
      Set<ClassName> seen) {
    for (ArgumentModel field : contents.present(at.fields())) {
      if (field.type() instanceof TypeRef.DeclaredRef next && !next.nullable()) {
        List<ArgumentModel> longer = Stream.concat(path.stream(), Stream.of(field)).toList();
        Optional<List<ArgumentModel>> cycle =
            next.type().equals(start)
                ? Optional.of(longer)
                : seen.add(next.type())
                    ? search(
                        contents,
                        (TypeModel.InputModel) contents.type(next.type()),
                        start,
                        longer,
                        seen)
                    : Optional.empty();
        if (cycle.isPresent()) {
          return cycle;
        }
      }
    }
    return Optional.empty();
  }
}
