package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.emit.ResolverClass;
import dev.fresnel.processor.emit.TypedModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.read.CompilerClassLookup;
import dev.fresnel.processor.read.SourceMetadata;
import dev.fresnel.processor.source.GeneratedNames;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.util.ElementFilter;

/**
 * Writes the generated classes of one round. A unit, a root and a top-level type each have one,
 * which also carries the facts of the other types nested in it.
 */
record GeneratedClassWriter(
    CompilerClassLookup compilation,
    Workspace workspace,
    ProcessorOutput output,
    Predicate<ClassName> inSource) {

  /** The type whose generated class carries the facts of another. */
  ClassName metadataOwner(ClassName type) {
    return type.enclosingClassName() == null
            || workspace.isUnit(type)
            || compilation.get(type).has(Schema.class)
        ? type
        : type.enclosingClassName();
  }

  void write(ClassName source) {
    ClassModel unit =
        workspace.isUnit(source)
            ? workspace.unit(source).orElseThrow()
            : new ClassModel(source, Optional.empty(), List.of(), List.of(), WritePlan.NONE);
    List<ClassName> described =
        Stream.concat(
                Stream.of(source),
                compilation.get(source).nested().stream()
                    .filter(nested -> metadataOwner(nested).equals(source)))
            .toList();
    List<String> metadata =
        described.stream()
            .filter(each -> compilation.get(each).hasSourceDetails())
            .flatMap(each -> compilation.metadataOf(each).stream())
            .toList();
    SourceLocation location = SourceLocation.of(source);
    Element origin = Objects.requireNonNull(compilation.element(location));
    output.writeClass(
        source.packageName(),
        ResolverClass.of(unit, SourceMetadata.VERSION, metadata),
        origin,
        location);
    if (TypedModel.isFor(unit)) {
      ClassName usual = GeneratedNames.table(source);
      output.writeClass(
          source.packageName(),
          TypedModel.of(unit, isUserClass(usual) ? GeneratedNames.fallbackTable(source) : usual),
          origin,
          location);
    }
  }

  private boolean isUserClass(ClassName name) {
    return compilation.exists(name)
        && (inSource.test(name)
            || ElementFilter.fieldsIn(
                    Objects.requireNonNull(compilation.element(SourceLocation.of(name)))
                        .getEnclosedElements())
                .stream()
                .noneMatch(field -> field.getSimpleName().contentEquals("ROWS")));
  }
}
