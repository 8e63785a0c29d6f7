package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Collection;

/** A schema while it is put together, with the makers of each kind of definition. */
final class Draft {
  final Workspace workspace;
  final ProblemReport report;
  final SchemaContents contents;
  final SchemaOptions options;
  final SourceLocation location;
  final SdlTypeRegistry definitions;
  final LeafTypeGenerator leaves = new LeafTypeGenerator(this);
  final FilterSortFields offers = new FilterSortFields(this);
  final OperatorInputGenerator operators;
  final MutationInputGenerator writes;
  final WhereInputGenerator wheres = new WhereInputGenerator(this);
  final OrderInputGenerator orders = new OrderInputGenerator(this);
  final PaginationTypeGenerator pages = new PaginationTypeGenerator(this);
  final SubgraphDirectives subgraph = new SubgraphDirectives(this);
  final SdlFieldFactory entries = new SdlFieldFactory(this);

  /** Whether the units were sound. If not, what is missing from them is no news. */
  final boolean sound;

  Draft(
      Workspace workspace, JavaClass root, AnnotationInfo schema, Collection<ClassName> compiled) {
    this.workspace = workspace;
    this.report = workspace.report();
    this.location = root.location();
    this.options = SchemaOptions.of(schema, workspace);
    this.contents =
        new SchemaContents(workspace, root.name(), schema.classNames("include"), compiled);
    this.definitions = new SdlTypeRegistry(report, location);
    this.operators = new OperatorInputGenerator(this);
    this.writes = new MutationInputGenerator(this);
    this.sound = !report.hasErrors();
  }

  String nameOf(ClassName type) {
    return contents.type(type).header().name();
  }
}
