package dev.fresnel.processor.check;

import dev.fresnel.annotation.Me;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Trashed;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what narrows, orders and pages a field over rows. */
final class Listings {

  /** A listing with the arguments that its method declares. */
  record Read(RowQueryModel listing, List<ArgumentModel> arguments) {}

  private final Workspace workspace;

  Listings(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The result of a generated field: one stored row, or a list of them. */
  TypeRef rowsType(JavaMember method, Object user, TypeMapper.Position position) {
    TypeRef type =
        workspace.types.map(
            method.type(), method, position, method.location().type().packageName());
    TypeRef row = type instanceof TypeRef.ListRef list ? list.element() : type;
    if (!(row instanceof TypeRef.DeclaredRef declared)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.NOT_STORED,
          user,
          method.type() + " is neither a table type nor a list of one");
    }
    workspace.hierarchy.requireStored(workspace.get(declared.type()), user, method.location());
    return type;
  }

  /** The declaration's own {@code @OrderBy}, or else that of its rows' type. */
  Optional<AnnotationInfo> orderMark(Declaration declaration, JavaClass rows) {
    return declaration
        .consume(OrderBy.class)
        .or(
            () ->
                workspace.hierarchy.lineage(rows).stream()
                    .flatMap(each -> each.consume(OrderBy.class).stream())
                    .findFirst());
  }

  /** The scopes on a method that need none of its arguments. */
  List<MethodCall> fixedScopes(JavaMember method, JavaClass rows, String from) {
    return scopes(method, rows, from)
        .filter(scope -> !takesArguments(scope))
        .map(scope -> new Parameters(workspace, from, method.location()).invocation(scope))
        .toList();
  }

  private Stream<Calls.Handler> scopes(Declaration declaration, JavaClass rows, String from) {
    return declaration.consume(Scope.class).stream()
        .flatMap(annotation -> annotation.strings().stream())
        .map(name -> workspace.calls.scope(rows, name, from, declaration.location()));
  }

  private static boolean takesArguments(Calls.Handler scope) {
    return scope.method().parameters().stream().anyMatch(Parameters::isArgument);
  }

  /**
   * A field whose resolver is generated. Its fixed scopes are left out if its member holds them.
   */
  Read generated(
      JavaMember method,
      RowQueryModel.RowOrigin origin,
      JavaClass rows,
      RowQueryModel.ResultForm form,
      String from,
      boolean withFixedScopes) {
    List<ArgumentModel> arguments = new ArrayList<>();
    List<RowQueryModel.RowFilter> narrowings = new ArrayList<>();
    for (JavaMember parameter : method.parameters()) {
      workspace.report.check(
          parameter.location(),
          () ->
              arguments.add(
                  new Narrowings(workspace, method, rows, from, narrowings).read(parameter)));
    }
    if (arguments.size() == method.parameters().size()) {
      scopes(method, rows, from)
          .filter(scope -> withFixedScopes || takesArguments(scope))
          .forEach(
              scope ->
                  narrowings.add(
                      new RowQueryModel.ScopeFilter(
                          new Parameters(workspace, from, method.location())
                              .argumentsAmong(
                                  arguments, "@Scope(\"" + scope.method().name() + "\")")
                              .invocation(scope),
                          Optional.empty())));
    }
    if (origin instanceof RowQueryModel.AllRows
        && form instanceof RowQueryModel.Unpaged plain
        && plain != RowQueryModel.Unpaged.LIST) {
      method.consume(Me.class).ifPresent(annotation -> narrowings.add(me(annotation, rows)));
    }
    return new Read(listing(method, origin, rows, narrowings, form), arguments);
  }

  private RowQueryModel.RowFilter me(AnnotationInfo annotation, JavaClass rows) {
    List<ColumnModel> key = workspace.columns.key(workspace.hierarchy.concrete(rows).get(0));
    if (annotation.string().isEmpty() && key.size() > 1) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          "the key of "
              + rows
              + " has several parts, so name the component that holds the viewer's id");
    }
    return new RowQueryModel.ViewerFilter(
        workspace
            .columns
            .shared(
                rows,
                annotation.string().isEmpty() ? key.get(0).name() : annotation.string(),
                annotation,
                annotation.location())
            .name());
  }

  /**
   * Takes those of a declaration's annotations that the form allows; the others are reported as
   * misplaced.
   */
  RowQueryModel listing(
      Declaration declaration,
      RowQueryModel.RowOrigin origin,
      JavaClass rows,
      List<RowQueryModel.RowFilter> narrowings,
      RowQueryModel.ResultForm form) {
    SourceLocation location = declaration.location();
    boolean inSql = !(origin instanceof RowQueryModel.ListMethod);
    boolean many = form == RowQueryModel.Unpaged.LIST || form instanceof RowQueryModel.Paged;
    boolean ordered = inSql && (many || form == RowQueryModel.Unpaged.FIRST);
    Optional<AnnotationInfo> search =
        inSql && form != RowQueryModel.Unpaged.BY_KEY && form != RowQueryModel.Unpaged.ONE
            ? declaration.consume(SearchBy.class)
            : Optional.empty();
    Optional<AnnotationInfo> sort = ordered ? declaration.consume(SortBy.class) : Optional.empty();
    Optional<AnnotationInfo> orderBy = ordered ? orderMark(declaration, rows) : Optional.empty();
    List<String> order = workspace.paths.spelled(orderBy);
    orderBy.ifPresent(annotation -> workspace.paths.checkOrder(rows, annotation));
    boolean trashed = inSql && declaration.consumeIfPresent(Trashed.class);
    if (trashed) {
      workspace.columns.requireSoftDelete(rows, "@Trashed", location);
    }
    // A type's own lists hold everywhere, through its offer.
    boolean own = declaration instanceof JavaClass;
    return new RowQueryModel(
        origin,
        rows.name(),
        narrowings,
        order,
        search.map(annotation -> own ? List.of() : offered(annotation, rows)),
        sort.map(annotation -> own ? List.of() : offered(annotation, rows)),
        !own && sort.filter(annotation -> annotation.flag("random")).isPresent(),
        trashed,
        form);
  }

  /**
   * The members that a {@code @SearchBy} or {@code @SortBy} names, each of which must be on offer.
   */
  List<String> offered(AnnotationInfo annotation, JavaClass rows) {
    for (String name : annotation.strings()) {
      for (JavaClass table : workspace.hierarchy.concrete(rows)) {
        TableMemberModel tableMember =
            workspace.paths.tableMember(table, name, annotation, annotation.location());
        TableMemberModel.Visibility exposure = tableMember.visibility();
        boolean sortable =
            exposure.filterSortOptions().sortable()
                && !(tableMember instanceof ColumnModel column && !column.comparable());
        if (exposure.field().isEmpty()
            || exposure.hasPolicy()
            || !(annotation.is(SearchBy.class)
                ? exposure.filterSortOptions().searchable()
                : sortable)) {
          throw new CompileProblem(
              annotation.location(),
              ProblemMessage.INVALID_VALUE,
              annotation,
              name + " is hidden, protected by a policy, or not on offer; remove it from the list");
        }
      }
    }
    return annotation.strings();
  }

  /** A whole list, or pages of it. */
  static RowQueryModel.ResultForm listForm(Declaration declaration) {
    return declaration
        .consume(Paginate.class)
        .<RowQueryModel.ResultForm>map(
            annotation -> {
              if (annotation.number("defaultSize") < 1
                  || annotation.number("defaultSize") > annotation.number("maxSize")) {
                throw new CompileProblem(
                    declaration.location(),
                    ProblemMessage.INVALID_VALUE,
                    annotation,
                    "defaultSize is "
                        + annotation.number("defaultSize")
                        + ", and must be from 1 to maxSize, which is "
                        + annotation.number("maxSize"));
              }
              return new RowQueryModel.Paged(
                  annotation.constant("value", Paginate.Style.class),
                  annotation.number("defaultSize"),
                  annotation.number("maxSize"));
            })
        .orElse(RowQueryModel.Unpaged.LIST);
  }
}
