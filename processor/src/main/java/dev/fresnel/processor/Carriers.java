package dev.fresnel.processor;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.emit.ResolverClass;
import dev.fresnel.processor.emit.TypedModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.read.Compilation;
import dev.fresnel.processor.read.Facts;
import dev.fresnel.processor.source.GeneratedNames;
import dev.fresnel.processor.source.Site;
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
record Carriers(
    Compilation compilation, Workspace workspace, Output output, Predicate<ClassName> inSource) {

  /** The type whose generated class carries the facts of another. */
  ClassName of(ClassName type) {
    return type.enclosingClassName() == null
            || workspace.isUnit(type)
            || compilation.get(type).has(Schema.class)
        ? type
        : type.enclosingClassName();
  }

  void write(ClassName source) {
    Unit unit =
        workspace.isUnit(source)
            ? workspace.unit(source).orElseThrow()
            : new Unit(source, Optional.empty(), List.of(), List.of(), WritePlan.NONE);
    List<ClassName> described =
        Stream.concat(
                Stream.of(source),
                compilation.get(source).nested().stream()
                    .filter(nested -> of(nested).equals(source)))
            .toList();
    List<String> facts =
        described.stream()
            .filter(each -> compilation.get(each).complete())
            .flatMap(each -> compilation.factsOf(each).stream())
            .toList();
    Site site = Site.of(source);
    Element origin = Objects.requireNonNull(compilation.element(site));
    output.java(source.packageName(), ResolverClass.of(unit, Facts.VERSION, facts), origin, site);
    if (TypedModel.isFor(unit)) {
      ClassName usual = GeneratedNames.table(source);
      output.java(
          source.packageName(),
          TypedModel.of(unit, isUsers(usual) ? GeneratedNames.spareTable(source) : usual),
          origin,
          site);
    }
  }

  private boolean isUsers(ClassName name) {
    return compilation.exists(name)
        && (inSource.test(name)
            || ElementFilter.fieldsIn(
                    Objects.requireNonNull(compilation.element(Site.of(name)))
                        .getEnclosedElements())
                .stream()
                .noneMatch(field -> field.getSimpleName().contentEquals("ROWS")));
  }
}
