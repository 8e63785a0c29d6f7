package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.check.Workspace;
import dev.fresnel.processor.report.Report;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;

/** A schema while it is put together, with the makers of each kind of definition. */
final class Draft {
  final Workspace workspace;
  final Report report;
  final Contents contents;
  final Options options;
  final Site site;
  final Definitions definitions;
  final LeafTypes leaves = new LeafTypes(this);
  final Offers offers = new Offers(this);
  final OperatorTypes operators;
  final WriteTypes writes;
  final WhereTypes wheres = new WhereTypes(this);
  final OrderTypes orders = new OrderTypes(this);
  final PageTypes pages = new PageTypes(this);
  final Subgraph subgraph = new Subgraph(this);
  final Entries entries = new Entries(this);

  /** Whether the units were sound. If not, what is missing from them is no news. */
  final boolean sound;

  Draft(Workspace workspace, JavaClass root, Mark schema) {
    this.workspace = workspace;
    this.report = workspace.report();
    this.site = root.site();
    this.options = Options.of(schema, workspace);
    this.contents = new Contents(workspace, root.name(), schema.classNames("include"));
    this.definitions = new Definitions(report, site);
    this.operators = new OperatorTypes(this);
    this.writes = new WriteTypes(this);
    this.sound = !report.hasErrors();
  }

  String nameOf(ClassName type) {
    return contents.type(type).heading().name();
  }
}
