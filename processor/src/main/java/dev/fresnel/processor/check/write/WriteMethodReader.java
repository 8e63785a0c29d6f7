package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.NotStored;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.field.UnwrappedField;
import dev.fresnel.processor.check.input.ArgumentReader;
import dev.fresnel.processor.check.method.ParameterBinder;
import dev.fresnel.processor.check.query.RowQueryReader;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads an abstract {@code @Write} method. */
public record WriteMethodReader(
    ClassLookup classLookup,
    TypeMapper typeMapper,
    ColumnReader columnReader,
    ArgumentReader argumentReader,
    RowQueryReader rowQueryReader,
    WriteInputMapper.Factory writeInputMapperFactory,
    WritePlanBuilder planBuilder,
    JavaMember method,
    WriteKind action) {

  public UnwrappedField read() {
    TypeRef type = typeMapper.rowsType(method, "@Write", TypeMapper.Position.OUTPUT);
    JavaClass table = classLookup.get(type.findClass().orElseThrow());
    if (TypeHierarchy.isAbstract(table)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "What @Write returns",
          "one object type",
          table);
    }
    columnReader.requireKey(table, "@Write", method.location(), "keep the type read-only");
    if (action == WriteKind.RESTORE) {
      columnReader.requireSoftDelete(table, action, method.location());
    }
    boolean many = type instanceof TypeRef.ListRef;
    if (many && !action.storesValues() && hasFilters()) {
      return writeByFilter(table, type);
    }
    List<ArgumentModel> arguments =
        method.parameters().stream().map(parameter -> argument(parameter, table)).toList();
    List<WriteInputMapper.InputMember> given =
        IntStream.range(0, arguments.size())
            .filter(i -> !method.parameters().get(i).consumeIfPresent(NotStored.class))
            .mapToObj(i -> WriteInputMapper.InputMember.of(arguments.get(i)))
            .toList();
    return new UnwrappedField(type, many ? many(table, given) : one(table, given), arguments);
  }

  private boolean hasFilters() {
    return method.has(SearchBy.class)
        || method.has(Scope.class)
        || method.parameters().stream()
            .anyMatch(
                each -> MemberFinder.hasAny(each, List.of(Eq.class, Filter.class, Scope.class)));
  }

  private MutationModel one(JavaClass table, List<WriteInputMapper.InputMember> given) {
    SourceLocation location = method.location();
    String form =
        writeInputMapperFactory
            .create(planBuilder)
            .mapInput(location.toString(), table, action, given, Optional.empty(), location);
    return new MutationModel(
        action, table.name(), form, Optional.empty(), Optional.empty(), List.of());
  }

  private MutationModel many(JavaClass table, List<WriteInputMapper.InputMember> given) {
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
    WriteInputMapper.InputMember list = given.get(0);
    String form =
        writeInputMapperFactory
            .create(planBuilder)
            .mapItem(
                method.location().toString(),
                table,
                action,
                list.type().argument(),
                Optional.empty(),
                list.location());
    return new MutationModel(
        action, table.name(), form, Optional.of(list.field()), Optional.empty(), List.of());
  }

  /**
   * Reads a parameter. One that holds a key, or a list of keys, has the GraphQL type of its column.
   */
  private ArgumentModel argument(JavaMember parameter, JavaClass table) {
    if (!ParameterBinder.isArgument(parameter)) {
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
                  parameter.location(), InvalidValueMessage.EQ_ON_SINGLE_WRITE);
            });
    Optional<ColumnModel> column =
        columnReader
            .find(table, parameter.name())
            .or(
                () ->
                    action.storesValues()
                        ? Optional.empty()
                        : Optional.of(columnReader.key(table).get(0)));
    return argumentReader.read(
        parameter,
        planBuilder.fromPackage(),
        leaf ->
            column
                .map(ColumnModel::leaf)
                .filter(each -> each.java().equals(leaf.java()))
                .orElse(leaf));
  }

  private UnwrappedField writeByFilter(JavaClass table, TypeRef type) {
    RowQueryReader.QueryWithArguments read =
        rowQueryReader.generated(
            method,
            new RowQueryModel.AllRows(),
            table,
            RowQueryModel.Unpaged.ONLY,
            planBuilder.fromPackage(),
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
    planBuilder.addTableRules(table);
    return new UnwrappedField(
        type,
        new MutationModel(
            action, table.name(), "", Optional.empty(), Optional.of(read.listing()), List.of()),
        read.arguments());
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      ClassLookup classLookup,
      TypeMapper typeMapper,
      ColumnReader columnReader,
      ArgumentReader argumentReader,
      RowQueryReader rowQueryReader,
      WriteInputMapper.Factory writeInputMapperFactory) {
    public WriteMethodReader create(
        WritePlanBuilder planBuilder, JavaMember method, WriteKind action) {
      return new WriteMethodReader(
          classLookup,
          typeMapper,
          columnReader,
          argumentReader,
          rowQueryReader,
          writeInputMapperFactory,
          planBuilder,
          method,
          action);
    }
  }
}
