package dev.fresnel.processor.check;

import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads an abstract {@code @Write} method. */
record OwnWrites(Planner planner, JavaMember method, WriteKind action) {

  private Workspace workspace() {
    return planner.workspace();
  }

  Fields.Core read() {
    TypeRef type = workspace().listings.rowsType(method, "@Write", TypeMapper.Position.OUTPUT);
    JavaClass table = workspace().get(type.findClass().orElseThrow());
    if (Hierarchy.isAbstract(table)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "What @Write returns",
          "one object type",
          table);
    }
    if (action == WriteKind.RESTORE) {
      workspace().columns.requireSoftDelete(table, action, method.location());
    }
    boolean many = type instanceof TypeRef.ListRef;
    if (many && !action.storesValues() && hasFilters()) {
      return matching(table, type);
    }
    List<ArgumentModel> arguments =
        method.parameters().stream().map(parameter -> argument(parameter, table)).toList();
    List<OwnForms.Given> given =
        IntStream.range(0, arguments.size())
            .filter(i -> !method.parameters().get(i).consumeIfPresent(NotStored.class))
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

  private MutationModel one(JavaClass table, List<OwnForms.Given> given) {
    SourceLocation location = method.location();
    String form =
        new OwnForms(planner)
            .form(location.toString(), table, action, given, Optional.empty(), location);
    return new MutationModel(
        action, table.name(), form, Optional.empty(), Optional.empty(), List.of());
  }

  private MutationModel many(JavaClass table, List<OwnForms.Given> given) {
    if (given.size() != 1
        || !given.get(0).type().wraps("java.util.List")
        || given.get(0).type().argument().nullable()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_METHOD,
          "@Write with a list result",
          method.name(),
          "take one List, of inputs or of keys"
              + (action.storesValues() ? "" : ", or have filters"));
    }
    OwnForms.Given list = given.get(0);
    String form =
        new OwnForms(planner)
            .item(
                method.location().toString(),
                table,
                action,
                list.type().argument(),
                Optional.empty(),
                list.location());
    return new MutationModel(
        action, table.name(), form, Optional.of(list.field()), Optional.empty(), List.of());
  }

  /** A parameter that stands for a key, or for a list of them, is an ID as its column is. */
  private ArgumentModel argument(JavaMember parameter, JavaClass table) {
    if (!Parameters.isArgument(parameter)) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.INVALID_PARAMETER,
          parameter.name(),
          "cannot be given to a generated mutation. Fill a column from the request with @Filled, or give this method a body");
    }
    parameter
        .consume(Eq.class)
        .filter(annotation -> !annotation.string().isEmpty())
        .ifPresent(
            annotation -> {
              throw new CompileProblem(
                  parameter.location(),
                  ProblemMessage.INVALID_VALUE,
                  annotation,
                  "a write of one row finds it by parameters named as its key; return a List to write by filter");
            });
    Optional<ColumnModel> column =
        workspace()
            .columns
            .find(table, parameter.name())
            .or(
                () ->
                    action.storesValues()
                        ? Optional.empty()
                        : Optional.of(workspace().columns.key(table).get(0)));
    return workspace()
        .arguments
        .read(
            parameter,
            planner.from(),
            leaf ->
                column
                    .map(ColumnModel::leaf)
                    .filter(each -> each.java().equals(leaf.java()))
                    .orElse(leaf));
  }

  private Fields.Core matching(JavaClass table, TypeRef type) {
    Listings.Read read =
        workspace()
            .listings
            .generated(
                method,
                new RowQueryModel.AllRows(),
                table,
                RowQueryModel.Unpaged.ONLY,
                planner.from(),
                true);
    read.arguments().stream()
        .filter(argument -> argument.type().nullable())
        .findFirst()
        .ifPresent(
            argument -> {
              throw new CompileProblem(
                  argument.location(),
                  ProblemMessage.MUST_NOT_BE_NULLABLE,
                  "The filter of a write");
            });
    if (read.listing().trashed()) {
      throw new CompileProblem(method.location(), ProblemMessage.CONFLICT, "@Write", "@Trashed");
    }
    planner.rules(table);
    return new Fields.Core(
        type,
        new MutationModel(
            action, table.name(), "", Optional.empty(), Optional.of(read.listing()), List.of()),
        read.arguments());
  }
}
