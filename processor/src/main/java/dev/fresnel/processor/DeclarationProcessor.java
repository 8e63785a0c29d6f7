package dev.fresnel.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Schema;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.read.Compilation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.report.Report;
import dev.fresnel.processor.schema.Assembly;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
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
  private final List<Unresolved> unresolved = new ArrayList<>();
  private @Nullable Output output;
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
    Output out = output == null ? new Output(processingEnv) : output;
    output = out;
    Compilation compilation =
        new Compilation(
            processingEnv.getElementUtils(),
            this::inSource,
            name -> new Roster(processingEnv, out, known()).typesIn(name));
    if (first) {
      Index index = new Index(processingEnv, out);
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
      Compilation.withNested(top)
          .forEach(
              type -> {
                if (Compilation.isAnnotated(type)) {
                  annotated.add(ClassName.get(type));
                } else if (type.getKind() == ElementKind.ENUM
                    && !type.getModifiers().contains(Modifier.PRIVATE)) {
                  enums.add(ClassName.get(type));
                }
              });
    }
  }

  private void run(Compilation compilation, Output out) {
    Report report = new Report();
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
                          .peek(Schema.class)
                          .ifPresent(root -> Assembly.of(type, workspace))));
    } else {
      write(new Carriers(compilation, workspace, out, this::inSource), waiting);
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
                    annotated.stream().findFirst().map(Site::of)));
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

  private void write(Carriers carriers, Set<ClassName> waiting) {
    Report report = carriers.workspace().report();
    for (JavaClass type : carriers.compilation().loaded()) {
      if ((inSource(type.name()) || earlier.contains(type.name()))
          && type.complete()
          && !type.is(JavaClass.Form.ANNOTATION)
          && !waiting.contains(type.name())) {
        step(
            type.name(),
            report,
            waiting,
            () -> {
              ClassName carrier = carriers.of(type.name());
              if (!waiting.contains(carrier) && !written.contains(carrier)) {
                carriers.write(carrier);
                written.add(carrier);
              }
            });
      }
    }
  }

  private void step(ClassName type, Report report, Set<ClassName> waiting, Runnable step) {
    try {
      report.guard(Site.of(type), step);
    } catch (Unresolved e) {
      unresolved.add(e);
      waiting.add(type);
    }
  }

  private void finish(Compilation compilation, Output out, boolean errorRaised) {
    for (Unresolved missing : failed || errorRaised ? List.<Unresolved>of() : unresolved) {
      compilation.locate(missing.site());
      out.print(
          new Problem(missing.site(), Message.MISSING_TYPE, String.valueOf(missing.getMessage())),
          compilation,
          this::inSource,
          annotated.stream().findFirst().map(Site::of));
    }
    if (!written.isEmpty() && !failed) {
      new Index(processingEnv, out).write(written);
    }
  }
}
