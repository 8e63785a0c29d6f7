package dev.fresnel.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.read.CompilerClassLookup;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.schema.SchemaAssembler;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Checks each annotated type and generates its classes, whatever schemas will take it in. It sees
 * every compile, since a change to a plain enum changes a schema too.
 */
@AutoService(Processor.class)
public final class DeclarationProcessor extends AbstractProcessor {
  private final Set<ClassName> sources = new HashSet<>();
  private final Set<ClassName> annotated = new TreeSet<>();
  private final Set<ClassName> enums = new TreeSet<>();
  private final Set<ClassName> earlier = new TreeSet<>();
  private final Set<ClassName> written = new TreeSet<>();
  private final List<UnresolvedTypeException> unresolved = new ArrayList<>();
  private @Nullable ProcessorOutput output;
  private boolean failed;

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {

    boolean first = output == null;
    ProcessorOutput out = output == null ? new ProcessorOutput(processingEnv) : output;
    output = out;
    CompilerClassLookup compilation =
        new CompilerClassLookup(
            processingEnv.getElementUtils(),
            this::inSource,
            name -> new PackageScanner(processingEnv, out, known()).typesIn(name));
    if (first) {
      GeneratedTypeIndex index = new GeneratedTypeIndex(processingEnv, out);
      index.read().stream().filter(compilation::exists).forEach(earlier::add);
    }
    int before = annotated.size();
    gather(round);
    if (round.processingOver()) {
      finish(compilation, out, round.errorRaised());
    } else if (annotated.size() > before
        || !unresolved.isEmpty()
        || (first && !earlier.isEmpty())) {
      run(compilation, out);
    }
    return false;
  }

  private List<ClassName> known() {
    return Stream.concat(sources.stream(), earlier.stream()).toList();
  }

  private boolean inSource(ClassName type) {
    return sources.contains(type.topLevelClassName());
  }

  private void gather(RoundEnvironment round) {
    for (TypeElement top : ElementFilter.typesIn(round.getRootElements())) {
      sources.add(ClassName.get(top));
      CompilerClassLookup.withNested(top)
          .forEach(
              type -> {
                if (CompilerClassLookup.isAnnotated(type)) {
                  annotated.add(ClassName.get(type));
                } else if (type.getKind() == ElementKind.ENUM
                    && !type.getModifiers().contains(Modifier.PRIVATE)) {
                  enums.add(ClassName.get(type));
                }
              });
    }
  }

  private void run(CompilerClassLookup compilation, ProcessorOutput out) {
    ProblemReport report = new ProblemReport();
    Workspace workspace = new Workspace(compilation, report);
    unresolved.clear();
    Set<ClassName> waiting = new HashSet<>();
    for (ClassName type : wanted()) {
      step(
          type,
          report,
          waiting,
          () -> {
            if (workspace.isUnit(type)) {
              workspace.unit(type);
            }
          });
    }
    if (unresolved.isEmpty()) {
      annotated.forEach(type -> step(type, report, waiting, () -> workspace.reportMisplaced(type)));
    } else {
      // A schema is assembled from what has been generated, so its root waits for the rest.
      annotated.stream().filter(compilation::isRoot).forEach(waiting::add);
    }
    if (report.hasErrors()) {
      // No later round will come, so what only a whole schema shows is looked for now.
      annotated.forEach(
          type ->
              step(
                  type,
                  report,
                  waiting,
                  () ->
                      compilation
                          .get(type)
                          .findAnnotation(Schema.class)
                          .ifPresent(root -> SchemaAssembler.of(type, workspace, List.of()))));
    } else {
      write(new GeneratedClassWriter(compilation, workspace, out, this::inSource), waiting);
    }
    failed |= report.hasErrors();
    report
        .problems()
        .forEach(
            problem ->
                out.print(
                    problem,
                    compilation,
                    this::inSource,
                    annotated.stream().findFirst().map(SourceLocation::of)));
  }

  /**
   * An enum beside annotated types may be used by a schema in another module, which will want its
   * Javadoc.
   */
  private Set<ClassName> wanted() {
    Set<String> packages =
        annotated.stream().map(ClassName::packageName).collect(Collectors.toSet());
    return Stream.of(
            annotated.stream(),
            earlier.stream(),
            enums.stream().filter(each -> packages.contains(each.packageName())))
        .flatMap(each -> each)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private void write(GeneratedClassWriter carriers, Set<ClassName> waiting) {
    ProblemReport report = carriers.workspace().report();
    for (JavaClass type : carriers.compilation().loaded()) {
      if ((inSource(type.name()) || earlier.contains(type.name()))
          && type.hasSourceDetails()
          && !type.is(JavaClass.ClassKind.ANNOTATION)
          && !waiting.contains(type.name())) {
        step(
            type.name(),
            report,
            waiting,
            () -> {
              ClassName metadataHolder = carriers.metadataOwner(type.name());
              if (!waiting.contains(metadataHolder) && !written.contains(metadataHolder)) {
                carriers.write(metadataHolder);
                written.add(metadataHolder);
              }
            });
      }
    }
  }

  private void step(ClassName type, ProblemReport report, Set<ClassName> waiting, Runnable step) {
    try {
      report.catchUnexpected(SourceLocation.of(type), step);
    } catch (UnresolvedTypeException e) {
      unresolved.add(e);
      waiting.add(type);
    }
  }

  private void finish(CompilerClassLookup compilation, ProcessorOutput out, boolean errorRaised) {
    for (UnresolvedTypeException missing :
        failed || errorRaised ? List.<UnresolvedTypeException>of() : unresolved) {
      compilation.locate(missing.location());
      out.print(
          new CompileProblem(
              missing.location(),
              ProblemMessage.MISSING_TYPE,
              String.valueOf(missing.getMessage())),
          compilation,
          this::inSource,
          annotated.stream().findFirst().map(SourceLocation::of));
    }
    if (!written.isEmpty() && !failed) {
      new GeneratedTypeIndex(processingEnv, out).write(written);
    }
  }
}
