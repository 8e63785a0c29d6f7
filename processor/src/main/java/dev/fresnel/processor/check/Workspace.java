package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.Optional;

/**
 * The readers of one round. Types refer to one another in circles, so each asks the others as it
 * needs.
 */
public final class Workspace {
  final ClassLookup classes;
  final ProblemReport report;
  final Hierarchy hierarchy = new Hierarchy(this);
  final Members members = new Members(this);
  final Leaves leaves = new Leaves(this);
  final TypeMapper types = new TypeMapper(this);
  final Access access = new Access(this);
  final Columns columns = new Columns(this);
  final Relations relations = new Relations(this);
  final Aggregates aggregates = new Aggregates(this);
  final Paths paths = new Paths(this);
  final Arguments arguments = new Arguments(this);
  final Constraints constraints = new Constraints(this);
  final Calls calls = new Calls(this);
  final Listings listings = new Listings(this);
  final Fields fields = new Fields(this);
  private final Units units = new Units(this);

  public Workspace(ClassLookup classes, ProblemReport report) {
    this.classes = classes;
    this.report = report;
  }

  public ClassLookup classes() {
    return classes;
  }

  public ProblemReport report() {
    return report;
  }

  /** Whether a type contributes to schemas. */
  public boolean isUnit(ClassName type) {
    return units.isUnit(get(type));
  }

  /** What a type contributes; none if it is too faulty to tell. */
  public Optional<ClassModel> unit(ClassName type) {
    return units.get(type);
  }

  /** How many supertypes a type has. */
  public int ancestry(ClassName type) {
    return hierarchy.ancestors(get(type)).size();
  }

  /** Throws unless code in a package can name a type. */
  public void requireAccessible(ClassName type, String from, SourceLocation location) {
    access.requireReachable(type, from, location);
  }

  /** The scalar or enum of a Java type. */
  public LeafType leaf(JavaType type, SourceLocation location) {
    return leaves.require(type, location);
  }

  /** Reports the annotations of a type that nothing has taken. All units must have been read. */
  public void reportMisplaced(ClassName type) {
    Misplaced.report(get(type), this);
  }

  JavaClass get(ClassName type) {
    return classes.get(type);
  }
}
