package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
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

  TableMemberModel tableMember(JavaClass table, String name, Object user, SourceLocation location) {
    Optional<TableMemberModel> found =
        Stream.<Supplier<Optional<? extends TableMemberModel>>>of(
                () -> workspace.columns.find(table, name),
                () -> workspace.aggregates.find(table, name),
                () -> workspace.relations.find(table, name))
            .<TableMemberModel>flatMap(each -> each.get().stream())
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
      throw new CompileProblem(
          location,
          ProblemMessage.UNKNOWN_MEMBER,
          user,
          table,
          "component, relation or aggregate",
          name,
          CompileProblem.suggest(name, known));
    }
    return found.get() instanceof RelationModel
        ? workspace.relations.require(table, name, user, location)
        : found.get();
  }

  End with(JavaClass parent, String path, SourceLocation location) {
    String user = "@With(\"" + path + "\")";
    JavaClass at = parent;
    Optional<String> nullable = Optional.empty();
    List<String> steps = List.of(path.split("\\.", -1));
    for (String step : steps.subList(0, steps.size() - 1)) {
      if (!(tableMember(at, step, user, location) instanceof RelationModel relation)
          || relation.many()
          || relation.polymorphic()) {
        throw new CompileProblem(
            location,
            ProblemMessage.INVALID_PATH,
            user,
            "a path goes only through relations to one row of one type, which " + step + " is not");
      }
      nullable = relation.nullable() ? Optional.of(step) : nullable;
      at = workspace.get(relation.target());
    }
    TableMemberModel last = tableMember(at, steps.get(steps.size() - 1), user, location);
    if (last instanceof RelationModel relation) {
      TypeName type =
          relation.many()
              ? ParameterizedTypeName.get(ClassName.get(List.class), relation.target())
              : relation.target();
      return new End(
          type, relation.nullable() && !relation.many() ? Optional.of(last.name()) : nullable);
    }
    TypeRef type =
        last instanceof ColumnModel column ? column.type() : ((AggregateModel) last).type();
    return new End(
        last instanceof ColumnModel column
            ? column.valueType()
            : type.findLeaf().orElseThrow().java(),
        type.nullable() ? Optional.of(last.name()) : nullable);
  }

  /** The clauses of an {@code @OrderBy}, in the one spelling that the runtime reads. */
  List<String> spelled(Optional<AnnotationInfo> orderBy) {
    return orderBy.stream()
        .flatMap(
            annotation ->
                annotation.strings().stream()
                    .map(
                        clause -> {
                          Matcher parts = CLAUSE.matcher(clause.strip());
                          if (!parts.matches()) {
                            throw new CompileProblem(
                                annotation.location(),
                                ProblemMessage.INVALID_VALUE,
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
  void checkOrder(JavaClass rows, AnnotationInfo orderBy) {
    for (String clause : spelled(Optional.of(orderBy))) {
      String path = clause.split(" ", 2)[0];
      sortType(
          rows, List.of(path.split("\\.", -1)), "@OrderBy(\"" + path + "\")", orderBy.location());
    }
  }

  private TypeName sortType(
      JavaClass rows, List<String> path, String user, SourceLocation location) {
    Set<TypeName> types = new LinkedHashSet<>();
    for (JavaClass table : workspace.hierarchy.concrete(rows)) {
      TableMemberModel tableMember = tableMember(table, path.get(0), user, location);
      if ((tableMember instanceof RelationModel) != (path.size() > 1)) {
        throw new CompileProblem(
            location,
            ProblemMessage.INVALID_PATH,
            user,
            path.size() > 1
                ? tableMember.name() + " is not a relation"
                : tableMember.name() + " is a relation; add one of its components");
      }
      if ((tableMember instanceof ColumnModel column && !column.comparable())
          || (tableMember instanceof RelationModel relation
              && relation.polymorphic()
              && relation.picksFirstRow())) {
        throw new CompileProblem(
            location,
            ProblemMessage.INVALID_PATH,
            user,
            "rows cannot be sorted by " + tableMember.name());
      }
      types.add(
          tableMember instanceof RelationModel relation
              ? sortType(
                  workspace.get(relation.target()), path.subList(1, path.size()), user, location)
              : tableMember instanceof ColumnModel column
                  ? column.valueType()
                  : ((AggregateModel) tableMember).type().leaf().java());
    }
    if (types.size() > 1) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_PATH,
          user,
          "the types of " + rows + " must give " + path.get(0) + " one Java type");
    }
    return types.iterator().next();
  }
}
