package dev.fresnel.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.internal.Compiled;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.contract.Contract;
import dev.fresnel.processor.emit.SchemaClass;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.read.Compilation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.report.Report;
import dev.fresnel.processor.schema.Assembly;
import dev.fresnel.processor.schema.SchemaModel;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;

/**
 * Generates each root's SDL and factory, in the round after its types' classes. It reads every type
 * through those classes' facts, so a schema is the same whether its types are in source or in a
 * jar.
 */
@AutoService(Processor.class)
public final class SchemaProcessor extends AbstractProcessor {
  private static final String BASEDIR = "fresnel.basedir";

  private final Set<ClassName> described = new HashSet<>();
  private final Strays strays = new Strays();
  private final Set<ClassName> pending = new TreeSet<>();
  private boolean failed;

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(Compiled.class.getCanonicalName());
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(BASEDIR);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings(
      "DoNotClaimAnnotations") // unclaimed, they would fail a build with -Xlint:all -Werror
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Output output = new Output(processingEnv);
    Compilation compilation =
        new Compilation(
            processingEnv.getElementUtils(),
            type -> false,
            new Roster(processingEnv, output, described)::typesIn);
    for (Element carrier :
        annotations.stream()
            .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
            .toList()) {
      for (ClassName type : Compilation.describedBy(carrier)) {
        described.add(type.topLevelClassName());
        strays.consider(type, compilation);
        if (compilation.isRoot(type)) {
          pending.add(type);
        }
      }
    }
    if (!round.errorRaised()) {
      pending.removeIf(root -> generate(root, compilation, output, round.processingOver()));
      if (round.processingOver() && !failed) {
        strays
            .notes(compilation)
            .forEach(note -> output.print(note, compilation, each -> true, Optional.empty()));
      }
    }
    return true;
  }

  /** False if the root must wait for types that are still to be generated. */
  private boolean generate(ClassName root, Compilation compilation, Output output, boolean last) {
    Report report = new Report();
    Site site = Site.of(root);
    try {
      report.guard(
          site,
          () ->
              Assembly.of(root, new Workspace(compilation, report))
                  .ifPresent(
                      schema ->
                          write(
                              schema,
                              Objects.requireNonNull(compilation.element(site)),
                              output,
                              report)));
    } catch (Unresolved e) {
      report.add(e.site(), Message.MISSING_TYPE, String.valueOf(e.getMessage()));
    }
    List<Problem> errors =
        report.problems().stream().filter(problem -> problem.kind().isError()).toList();
    if (!last
        && errors.stream()
            .anyMatch(
                problem ->
                    problem.kind() == Message.MISSING_TYPE
                        || problem.kind() == Message.NOT_COMPILED)) {
      return false;
    }
    failed |= !errors.isEmpty();
    errors.forEach(
        problem ->
            output.print(
                problem,
                compilation,
                type -> described.contains(type.topLevelClassName()),
                Optional.of(site)));
    return true;
  }

  /**
   * The files are written even if a contract is broken, so that the new SDL is there to compare and
   * to accept.
   */
  private void write(SchemaModel schema, Element root, Output output, Report report) {
    strays.takenInBy(schema);
    String basedir = processingEnv.getOptions().get(BASEDIR);
    List<String> operations =
        new Contract(
                schema,
                basedir == null ? output.projectFolders() : List.of(Path.of(basedir)),
                report)
            .check();
    SchemaClass factory = new SchemaClass(schema);
    String packageName = schema.root().packageName();
    output.java(packageName, factory.write(), root, Site.of(schema.root()));
    String beside = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
    output.resource(beside + factory.resource(), schema.sdl(), root);
    if (!schema.options().operations().isEmpty()) {
      output.resource(beside + factory.operationsResource(), String.join("\0", operations), root);
    }
    // In a module, a folder called graphql would be a package, and clash with graphql-java's.
    ModuleElement module = processingEnv.getElementUtils().getModuleOf(root);
    String folder = module == null || module.isUnnamed() ? "graphql/" : "META-INF/graphql/";
    if (!output.resource(
        folder + Names.lowerCamel(schema.root().simpleName()) + ".graphqls", schema.sdl(), root)) {
      output.resource(folder + schema.root().canonicalName() + ".graphqls", schema.sdl(), root);
    }
  }
}
