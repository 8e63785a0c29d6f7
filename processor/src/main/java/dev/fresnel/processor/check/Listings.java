package dev.fresnel.processor.check;

import dev.fresnel.annotation.Me;
import dev.fresnel.annotation.OrderBy;
import dev.fresnel.annotation.Paginate;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.annotation.Trashed;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what narrows, orders and pages a field over rows. */
final class Listings {

  /** A listing with the arguments that its method declares. */
  record Read(Listing listing, List<Argument> arguments) {}

  private final Workspace workspace;

  Listings(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The result of a generated field: one stored row, or a list of them. */
  Ref rowsType(JavaMember method, Object user, TypeMapper.Position position) {
    Ref type =
        workspace.types.map(method.type(), method, position, method.site().type().packageName());
    Ref row = type instanceof Ref.ListOf list ? list.element() : type;
    if (!(row instanceof Ref.Declared declared)) {
      throw new Problem(
          method.site(),
          Message.NOT_STORED,
          user,
          method.type() + " is neither a table type nor a list of one");
    }
    workspace.hierarchy.requireStored(workspace.get(declared.type()), user, method.site());
    return type;
  }

  /** The declaration's own {@code @OrderBy}, or else that of its rows' type. */
  Optional<Mark> orderMark(Declaration declaration, JavaClass rows) {
    return declaration
        .take(OrderBy.class)
        .or(
            () ->
                workspace.hierarchy.lineage(rows).stream()
                    .flatMap(each -> each.take(OrderBy.class).stream())
                    .findFirst());
  }

  /** The scopes on a method that need none of its arguments. */
  List<Invocation> fixedScopes(JavaMember method, JavaClass rows, String from) {
    return scopes(method, rows, from)
        .filter(scope -> !takesArguments(scope))
        .map(scope -> new Parameters(workspace, from, method.site()).invocation(scope))
        .toList();
  }

  private Stream<Calls.Handler> scopes(Declaration declaration, JavaClass rows, String from) {
    return declaration.take(Scope.class).stream()
        .flatMap(mark -> mark.strings().stream())
        .map(name -> workspace.calls.scope(rows, name, from, declaration.site()));
  }

  private static boolean takesArguments(Calls.Handler scope) {
    return scope.method().parameters().stream().anyMatch(Parameters::isArgument);
  }

  /**
   * A field whose resolver is generated. Its fixed scopes are left out if its member holds them.
   */
  Read generated(
      JavaMember method,
      Listing.Origin origin,
      JavaClass rows,
      Listing.Form form,
      String from,
      boolean withFixedScopes) {
    List<Argument> arguments = new ArrayList<>();
    List<Listing.Narrowing> narrowings = new ArrayList<>();
    for (JavaMember parameter : method.parameters()) {
      workspace.report.check(
          parameter.site(),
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
                      new Listing.Scoped(
                          new Parameters(workspace, from, method.site())
                              .argumentsAmong(
                                  arguments, "@Scope(\"" + scope.method().name() + "\")")
                              .invocation(scope),
                          Optional.empty())));
    }
    if (origin instanceof Listing.AllRows
        && form instanceof Listing.Plain plain
        && plain != Listing.Plain.LIST) {
      method.take(Me.class).ifPresent(mark -> narrowings.add(me(mark, rows)));
    }
    return new Read(listing(method, origin, rows, narrowings, form), arguments);
  }

  private Listing.Narrowing me(Mark mark, JavaClass rows) {
    List<StoredColumn> key = workspace.columns.key(workspace.hierarchy.concrete(rows).get(0));
    if (mark.string().isEmpty() && key.size() > 1) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          "the key of "
              + rows
              + " has several parts, so name the component that holds the viewer's id");
    }
    return new Listing.OfViewer(
        workspace
            .columns
            .shared(
                rows,
                mark.string().isEmpty() ? key.get(0).name() : mark.string(),
                mark,
                mark.site())
            .name());
  }

  /**
   * Takes those of a declaration's annotations that the form allows; the others are reported as
   * misplaced.
   */
  Listing listing(
      Declaration declaration,
      Listing.Origin origin,
      JavaClass rows,
      List<Listing.Narrowing> narrowings,
      Listing.Form form) {
    Site site = declaration.site();
    boolean inSql = !(origin instanceof Listing.Returned);
    boolean many = form == Listing.Plain.LIST || form instanceof Listing.Paged;
    boolean ordered = inSql && (many || form == Listing.Plain.FIRST);
    Optional<Mark> search =
        inSql && form != Listing.Plain.BY_KEY && form != Listing.Plain.ONE
            ? declaration.take(SearchBy.class)
            : Optional.empty();
    Optional<Mark> sort = ordered ? declaration.take(SortBy.class) : Optional.empty();
    Optional<Mark> orderBy = ordered ? orderMark(declaration, rows) : Optional.empty();
    List<String> order = workspace.paths.spelled(orderBy);
    orderBy.ifPresent(mark -> workspace.paths.checkOrder(rows, mark));
    boolean trashed = inSql && declaration.takes(Trashed.class);
    if (trashed) {
      workspace.columns.requireSoftDelete(rows, "@Trashed", site);
    }
    // A type's own lists hold everywhere, through its offer.
    boolean own = declaration instanceof JavaClass;
    return new Listing(
        origin,
        rows.name(),
        narrowings,
        order,
        search.map(mark -> own ? List.of() : offered(mark, rows)),
        sort.map(mark -> own ? List.of() : offered(mark, rows)),
        !own && sort.filter(mark -> mark.flag("random")).isPresent(),
        trashed,
        form);
  }

  /**
   * The members that a {@code @SearchBy} or {@code @SortBy} names, each of which must be on offer.
   */
  List<String> offered(Mark mark, JavaClass rows) {
    for (String name : mark.strings()) {
      for (JavaClass table : workspace.hierarchy.concrete(rows)) {
        Facet facet = workspace.paths.facet(table, name, mark, mark.site());
        Facet.Exposure exposure = facet.exposure();
        boolean sortable =
            exposure.offer().sortable()
                && !(facet instanceof StoredColumn column && !column.comparable());
        if (exposure.field().isEmpty()
            || exposure.policed()
            || !(mark.is(SearchBy.class) ? exposure.offer().searchable() : sortable)) {
          throw new Problem(
              mark.site(),
              Message.INVALID_VALUE,
              mark,
              name + " is hidden, protected by a policy, or not on offer; remove it from the list");
        }
      }
    }
    return mark.strings();
  }

  /** A whole list, or pages of it. */
  static Listing.Form listForm(Declaration declaration) {
    return declaration
        .take(Paginate.class)
        .<Listing.Form>map(
            mark -> {
              if (mark.number("defaultSize") < 1
                  || mark.number("defaultSize") > mark.number("maxSize")) {
                throw new Problem(
                    declaration.site(),
                    Message.INVALID_VALUE,
                    mark,
                    "defaultSize is "
                        + mark.number("defaultSize")
                        + ", and must be from 1 to maxSize, which is "
                        + mark.number("maxSize"));
              }
              return new Listing.Paged(
                  mark.constant("value", Paginate.Style.class),
                  mark.number("defaultSize"),
                  mark.number("maxSize"));
            })
        .orElse(Listing.Plain.LIST);
  }
}
