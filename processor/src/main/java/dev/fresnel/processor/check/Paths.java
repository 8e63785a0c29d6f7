package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Follows the dotted paths of {@code @With} and {@code @OrderBy}. */
final class Paths {
  private static final Pattern CLAUSE =
      Pattern.compile(
          "(\\S+)(?:\\s+(asc|desc))?(?:\\s+nulls\\s+(first|last))?", Pattern.CASE_INSENSITIVE);

  /** The value at the end of a path, and why it can be null, if it can. */
  record End(TypeName type, Optional<String> nullable) {}

  private final Workspace workspace;

  Paths(Workspace workspace) {
    this.workspace = workspace;
  }

  Facet facet(JavaClass table, String name, Object user, Site site) {
    Optional<Facet> found =
        Stream.<Supplier<Optional<? extends Facet>>>of(
                () -> workspace.columns.find(table, name),
                () -> workspace.aggregates.find(table, name),
                () -> workspace.relations.find(table, name))
            .<Facet>flatMap(each -> each.get().stream())
            .findFirst();
    if (found.isEmpty()) {
      List<String> known =
          Stream.of(
                  workspace.members.components(table),
                  workspace.aggregates.methods(table),
                  workspace.relations.methods(table))
              .flatMap(List::stream)
              .map(JavaMember::name)
              .toList();
      throw new Problem(
          site,
          Message.UNKNOWN_MEMBER,
          user,
          table,
          "component, relation or aggregate",
          name,
          Problem.suggest(name, known));
    }
    return found.get() instanceof Relation
        ? workspace.relations.require(table, name, user, site)
        : found.get();
  }

  End with(JavaClass parent, String path, Site site) {
    String user = "@With(\"" + path + "\")";
    JavaClass at = parent;
    Optional<String> nullable = Optional.empty();
    List<String> steps = List.of(path.split("\\.", -1));
    for (String step : steps.subList(0, steps.size() - 1)) {
      if (!(facet(at, step, user, site) instanceof Relation relation)
          || relation.many()
          || relation.mixed()) {
        throw new Problem(
            site,
            Message.INVALID_PATH,
            user,
            "a path goes only through relations to one row of one type, which " + step + " is not");
      }
      nullable = relation.nullable() ? Optional.of(step) : nullable;
      at = workspace.get(relation.target());
    }
    Facet last = facet(at, steps.get(steps.size() - 1), user, site);
    if (last instanceof Relation relation) {
      TypeName type =
          relation.many()
              ? ParameterizedTypeName.get(ClassName.get(List.class), relation.target())
              : relation.target();
      return new End(
          type, relation.nullable() && !relation.many() ? Optional.of(last.name()) : nullable);
    }
    Ref type = last instanceof StoredColumn column ? column.type() : ((Aggregate) last).type();
    return new End(
        last instanceof StoredColumn column
            ? column.valueType()
            : type.findLeaf().orElseThrow().java(),
        type.nullable() ? Optional.of(last.name()) : nullable);
  }

  /** The clauses of an {@code @OrderBy}, in the one spelling that the runtime reads. */
  List<String> spelled(Optional<Mark> orderBy) {
    return orderBy.stream()
        .flatMap(
            mark ->
                mark.strings().stream()
                    .map(
                        clause -> {
                          Matcher parts = CLAUSE.matcher(clause.strip());
                          if (!parts.matches()) {
                            throw new Problem(
                                mark.site(),
                                Message.INVALID_VALUE,
                                "@OrderBy(\"" + clause + "\")",
                                "write one clause in each string, such as {\"released desc nulls"
                                    + " last\", \"title\"}");
                          }
                          return parts.group(1)
                              + ("desc".equalsIgnoreCase(parts.group(2)) ? " desc" : "")
                              + (parts.group(3) == null
                                  ? ""
                                  : " nulls " + parts.group(3).toLowerCase(Locale.ROOT));
                        }))
        .toList();
  }

  /** Reports a fault where the annotation stands, whichever list or relation has inherited it. */
  void checkOrder(JavaClass rows, Mark orderBy) {
    for (String clause : spelled(Optional.of(orderBy))) {
      String path = clause.split(" ", 2)[0];
      sortType(rows, List.of(path.split("\\.", -1)), "@OrderBy(\"" + path + "\")", orderBy.site());
    }
  }

  private TypeName sortType(JavaClass rows, List<String> path, String user, Site site) {
    Set<TypeName> types = new LinkedHashSet<>();
    for (JavaClass table : workspace.hierarchy.concrete(rows)) {
      Facet facet = facet(table, path.get(0), user, site);
      if ((facet instanceof Relation) != (path.size() > 1)) {
        throw new Problem(
            site,
            Message.INVALID_PATH,
            user,
            path.size() > 1
                ? facet.name() + " is not a relation"
                : facet.name() + " is a relation; add one of its components");
      }
      if ((facet instanceof StoredColumn column && !column.comparable())
          || (facet instanceof Relation relation && relation.mixed() && relation.picks())) {
        throw new Problem(
            site, Message.INVALID_PATH, user, "rows cannot be sorted by " + facet.name());
      }
      types.add(
          facet instanceof Relation relation
              ? sortType(workspace.get(relation.target()), path.subList(1, path.size()), user, site)
              : facet instanceof StoredColumn column
                  ? column.valueType()
                  : ((Aggregate) facet).type().leaf().java());
    }
    if (types.size() > 1) {
      throw new Problem(
          site,
          Message.INVALID_PATH,
          user,
          "the types of " + rows + " must give " + path.get(0) + " one Java type");
    }
    return types.iterator().next();
  }
}
