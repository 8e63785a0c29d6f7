package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Federation;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.NotSearchable;
import dev.fresnel.annotation.NotSortable;
import dev.fresnel.annotation.OnlyIn;
import dev.fresnel.annotation.Policy;
import dev.fresnel.annotation.Schema;
import dev.fresnel.annotation.WriteOnly;
import dev.fresnel.processor.model.FilterSortOptions;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Who may reach a declaration: viewers, schemas, and generated code. */
final class Access {
  private final Workspace workspace;

  private record Passed(
      SourceLocation location, List<AnnotationInfo> annotations, Documentation docs)
      implements Declaration {}

  Access(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The annotations that a holder passes on to its methods. */
  static Declaration protectionOf(Declaration holder) {
    List<AnnotationInfo> annotations =
        holder.annotations().stream()
            .filter(
                annotation ->
                    annotation.is(Guard.class)
                        || annotation.is(Policy.class)
                        || annotation.is(OnlyIn.class))
            .toList();
    return new Passed(holder.location(), annotations, Documentation.NONE);
  }

  /** One annotation of a declaration, for another to inherit. */
  static Declaration only(Declaration declaration, Class<? extends Annotation> annotation) {
    return new Passed(
        declaration.location(),
        declaration.findAnnotation(annotation).stream().toList(),
        Documentation.NONE);
  }

  static List<GuardModel> guards(Declaration declaration) {
    return declaration.consumeAll(Guard.class).stream()
        .map(annotation -> new GuardModel(annotation.strings(), annotation.flag("orNull")))
        .distinct()
        .toList();
  }

  List<GuardModel> typeGuards(JavaClass type) {
    return workspace.hierarchy.lineage(type).stream()
        .flatMap(each -> guards(each).stream())
        .distinct()
        .toList();
  }

  SchemaRestriction restriction(Declaration declaration) {
    List<List<ClassName>> restrictions =
        declaration.consumeAll(OnlyIn.class).stream()
            .map(annotation -> annotation.classNames("value"))
            .toList();
    for (List<ClassName> roots : restrictions) {
      for (ClassName root : roots) {
        if (!workspace.get(root).has(Schema.class)) {
          workspace.report.add(
              declaration.location(),
              ProblemMessage.INVALID_VALUE,
              "@OnlyIn",
              root.simpleName() + " is not a @Schema");
        }
      }
    }
    return new SchemaRestriction(restrictions);
  }

  static FilterSortOptions filterSortOptions(Declaration declaration) {
    return FilterSortOptions.of(
        !declaration.consumeIfPresent(NotSearchable.class),
        !declaration.consumeIfPresent(NotSortable.class));
  }

  /** How a component, relation or aggregate of a type shows. */
  TableMemberModel.Visibility exposure(JavaClass owner, JavaMember member) {
    boolean hasPolicy =
        member.has(Policy.class)
            || workspace.hierarchy.lineage(owner).stream().anyMatch(each -> each.has(Policy.class));
    Optional<String> field =
        member.consumeIfPresent(Hidden.class)
                || member.consumeIfPresent(WriteOnly.class)
                || !owner.has(GraphQLType.class)
            ? Optional.empty()
            : Optional.of(Hierarchy.name(member, member.name()));
    return new TableMemberModel.Visibility(
        field,
        member.docs(),
        guards(member),
        hasPolicy,
        member.has(Federation.Inaccessible.class),
        restriction(member),
        filterSortOptions(member),
        member.location());
  }

  void requireComplete(JavaClass type, SourceLocation user) {
    if (!type.hasSourceDetails()) {
      throw new CompileProblem(user, ProblemMessage.NOT_COMPILED, type.name().canonicalName());
    }
  }

  void requireReachable(ClassName type, String from, SourceLocation location) {
    for (ClassName each = type; each != null; each = each.enclosingClassName()) {
      require(workspace.get(each).flags(), each, each.simpleName(), from, location);
    }
  }

  void requireReachable(JavaMember member, String from, SourceLocation location) {
    require(
        member.flags(),
        member.location().type(),
        member.location().type().simpleName() + "." + member.name(),
        from,
        location);
  }

  static boolean reaches(Set<DeclarationFlag> traits, ClassName owner, String from) {
    return traits.contains(DeclarationFlag.PUBLIC)
        || (!traits.contains(DeclarationFlag.PRIVATE) && owner.packageName().equals(from));
  }

  private static void require(
      Set<DeclarationFlag> traits,
      ClassName owner,
      String what,
      String from,
      SourceLocation location) {
    if (!reaches(traits, owner, from)) {
      throw new CompileProblem(
          location,
          ProblemMessage.INACCESSIBLE,
          what,
          from.isEmpty() ? "the unnamed package" : from,
          owner.packageName().equals(from) ? "package-private or public" : "public");
    }
  }
}
