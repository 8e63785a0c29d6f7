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
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.GuardRule;
import dev.fresnel.processor.model.Offer;
import dev.fresnel.processor.model.Presence;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Trait;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Who may reach a declaration: viewers, schemas, and generated code. */
final class Access {
  private final Workspace workspace;

  private record Passed(Site site, List<Mark> marks, Docs docs) implements Declaration {}

  Access(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The annotations that a holder passes on to its methods. */
  static Declaration protectionOf(Declaration holder) {
    List<Mark> marks =
        holder.marks().stream()
            .filter(mark -> mark.is(Guard.class) || mark.is(Policy.class) || mark.is(OnlyIn.class))
            .toList();
    return new Passed(holder.site(), marks, Docs.NONE);
  }

  /** One annotation of a declaration, for another to inherit. */
  static Declaration only(Declaration declaration, Class<? extends Annotation> annotation) {
    return new Passed(
        declaration.site(), declaration.peek(annotation).stream().toList(), Docs.NONE);
  }

  static List<GuardRule> guards(Declaration declaration) {
    return declaration.takeAll(Guard.class).stream()
        .map(mark -> new GuardRule(mark.strings(), mark.flag("orNull")))
        .distinct()
        .toList();
  }

  List<GuardRule> typeGuards(JavaClass type) {
    return workspace.hierarchy.lineage(type).stream()
        .flatMap(each -> guards(each).stream())
        .distinct()
        .toList();
  }

  Presence presence(Declaration declaration) {
    List<List<ClassName>> restrictions =
        declaration.takeAll(OnlyIn.class).stream().map(mark -> mark.classNames("value")).toList();
    for (List<ClassName> roots : restrictions) {
      for (ClassName root : roots) {
        if (!workspace.get(root).has(Schema.class)) {
          workspace.report.add(
              declaration.site(),
              Message.INVALID_VALUE,
              "@OnlyIn",
              root.simpleName() + " is not a @Schema");
        }
      }
    }
    return new Presence(restrictions);
  }

  static Offer offer(Declaration declaration) {
    return Offer.of(!declaration.takes(NotSearchable.class), !declaration.takes(NotSortable.class));
  }

  /** How a component, relation or aggregate of a type shows. */
  Facet.Exposure exposure(JavaClass owner, JavaMember member) {
    boolean policed =
        member.has(Policy.class)
            || workspace.hierarchy.lineage(owner).stream().anyMatch(each -> each.has(Policy.class));
    Optional<String> field =
        member.takes(Hidden.class) || member.takes(WriteOnly.class) || !owner.has(GraphQLType.class)
            ? Optional.empty()
            : Optional.of(Hierarchy.name(member, member.name()));
    return new Facet.Exposure(
        field,
        member.docs(),
        guards(member),
        policed,
        member.has(Federation.Inaccessible.class),
        presence(member),
        offer(member),
        member.site());
  }

  void requireComplete(JavaClass type, Site user) {
    if (!type.complete()) {
      throw new Problem(user, Message.NOT_COMPILED, type.name().canonicalName());
    }
  }

  void requireReachable(ClassName type, String from, Site site) {
    for (ClassName each = type; each != null; each = each.enclosingClassName()) {
      require(workspace.get(each).traits(), each, each.simpleName(), from, site);
    }
  }

  void requireReachable(JavaMember member, String from, Site site) {
    require(
        member.traits(),
        member.site().type(),
        member.site().type().simpleName() + "." + member.name(),
        from,
        site);
  }

  static boolean reaches(Set<Trait> traits, ClassName owner, String from) {
    return traits.contains(Trait.PUBLIC)
        || (!traits.contains(Trait.PRIVATE) && owner.packageName().equals(from));
  }

  private static void require(
      Set<Trait> traits, ClassName owner, String what, String from, Site site) {
    if (!reaches(traits, owner, from)) {
      throw new Problem(
          site,
          Message.INACCESSIBLE,
          what,
          from.isEmpty() ? "the unnamed package" : from,
          owner.packageName().equals(from) ? "package-private or public" : "public");
    }
  }
}
