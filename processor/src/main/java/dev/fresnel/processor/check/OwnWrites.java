package dev.fresnel.processor.check;

import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.processor.model.Action;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.Writing;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Site;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads an abstract {@code @Write} method. */
record OwnWrites(Planner planner, JavaMember method, Action action) {

  private Workspace workspace() {
    return planner.workspace();
  }

  Fields.Core read() {
    Ref type = workspace().listings.rowsType(method, "@Write", TypeMapper.Position.OUTPUT);
    JavaClass table = workspace().get(type.findClass().orElseThrow());
    if (Hierarchy.isAbstract(table)) {
      throw new Problem(
          method.site(), Message.WRONG_TYPE, "What @Write returns", "one object type", table);
    }
    if (action == Action.RESTORE) {
      workspace().columns.requireSoftDelete(table, action, method.site());
    }
    boolean many = type instanceof Ref.ListOf;
    if (many && !action.saves() && hasFilters()) {
      return matching(table, type);
    }
    List<Argument> arguments =
        method.parameters().stream().map(parameter -> argument(parameter, table)).toList();
    List<OwnForms.Given> given =
        IntStream.range(0, arguments.size())
            .filter(i -> !method.parameters().get(i).takes(NotStored.class))
            .mapToObj(i -> OwnForms.Given.of(arguments.get(i)))
            .toList();
    return new Fields.Core(type, many ? many(table, given) : one(table, given), arguments);
  }

  private boolean hasFilters() {
    return method.has(SearchBy.class)
        || method.has(Scope.class)
        || method.parameters().stream()
            .anyMatch(each -> Members.hasAny(each, List.of(Eq.class, Filter.class, Scope.class)));
  }

  private Writing one(JavaClass table, List<OwnForms.Given> given) {
    Site site = method.site();
    String form =
        new OwnForms(planner).form(site.toString(), table, action, given, Optional.empty(), site);
    return new Writing(action, table.name(), form, Optional.empty(), Optional.empty(), List.of());
  }

  private Writing many(JavaClass table, List<OwnForms.Given> given) {
    if (given.size() != 1
        || !given.get(0).type().wraps("java.util.List")
        || given.get(0).type().argument().nullable()) {
      throw new Problem(
          method.site(),
          Message.INVALID_METHOD,
          "@Write with a list result",
          method.name(),
          "take one List, of inputs or of keys" + (action.saves() ? "" : ", or have filters"));
    }
    OwnForms.Given list = given.get(0);
    String form =
        new OwnForms(planner)
            .item(
                method.site().toString(),
                table,
                action,
                list.type().argument(),
                Optional.empty(),
                list.site());
    return new Writing(
        action, table.name(), form, Optional.of(list.field()), Optional.empty(), List.of());
  }

  /** A parameter that stands for a key, or for a list of them, is an ID as its column is. */
  private Argument argument(JavaMember parameter, JavaClass table) {
    if (!Parameters.isArgument(parameter)) {
      throw new Problem(
          parameter.site(),
          Message.INVALID_PARAMETER,
          parameter.name(),
          "cannot be given to a generated mutation. Fill a column from the request with @Filled, or give this method a body");
    }
    parameter
        .take(Eq.class)
        .filter(mark -> !mark.string().isEmpty())
        .ifPresent(
            mark -> {
              throw new Problem(
                  parameter.site(),
                  Message.INVALID_VALUE,
                  mark,
                  "a write of one row finds it by parameters named as its key; return a List to write by filter");
            });
    Optional<StoredColumn> column =
        workspace()
            .columns
            .find(table, parameter.name())
            .or(
                () ->
                    action.saves()
                        ? Optional.empty()
                        : Optional.of(workspace().columns.key(table).get(0)));
    return workspace()
        .arguments
        .read(
            parameter,
            planner.from(),
            leaf ->
                column
                    .map(StoredColumn::leaf)
                    .filter(each -> each.java().equals(leaf.java()))
                    .orElse(leaf));
  }

  private Fields.Core matching(JavaClass table, Ref type) {
    Listings.Read read =
        workspace()
            .listings
            .generated(
                method, new Listing.AllRows(), table, Listing.Plain.ONLY, planner.from(), true);
    read.arguments().stream()
        .filter(argument -> argument.type().nullable())
        .findFirst()
        .ifPresent(
            argument -> {
              throw new Problem(
                  argument.site(), Message.MUST_NOT_BE_NULLABLE, "The filter of a write");
            });
    if (read.listing().trashed()) {
      throw new Problem(method.site(), Message.CONFLICT, "@Write", "@Trashed");
    }
    planner.rules(table);
    return new Fields.Core(
        type,
        new Writing(
            action, table.name(), "", Optional.empty(), Optional.of(read.listing()), List.of()),
        read.arguments());
  }
}
