package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Report;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds input types that hold themselves without a list or a null on the way, which no value could
 * fill.
 */
final class InputCycles {
  private InputCycles() {}

  static void check(Contents contents, Report report) {
    for (Unit unit : contents.shown()) {
      if (unit.type().orElse(null) instanceof TypeModel.OfInput input) {
        search(contents, input, unit.source(), new ArrayList<>(), new HashSet<>())
            .ifPresent(
                path ->
                    report.add(
                        path.get(0).site(),
                        Message.INPUT_CYCLE,
                        input.heading().name(),
                        path.stream().map(Argument::name).collect(Collectors.joining("."))));
      }
    }
  }

  private static Optional<List<Argument>> search(
      Contents contents,
      TypeModel.OfInput at,
      ClassName start,
      List<Argument> path,
      Set<ClassName> seen) {
    for (Argument field : contents.present(at.fields())) {
      if (field.type() instanceof Ref.Declared next && !next.nullable()) {
        List<Argument> longer = Stream.concat(path.stream(), Stream.of(field)).toList();
        Optional<List<Argument>> cycle =
            next.type().equals(start)
                ? Optional.of(longer)
                : seen.add(next.type())
                    ? search(
                        contents,
                        (TypeModel.OfInput) contents.type(next.type()),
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
