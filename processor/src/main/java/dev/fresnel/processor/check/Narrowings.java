package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Scope;
import dev.fresnel.annotation.internal.OperatorDefinition;
import dev.fresnel.annotation.internal.OperatorDefinition.OperandShape;
import dev.fresnel.annotation.internal.ValueCategory;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a parameter of a generated field: the argument, and how it narrows the rows. */
record Narrowings(
    Workspace workspace,
    JavaMember method,
    JavaClass rows,
    String from,
    List<RowQueryModel.RowFilter> found) {

  ArgumentModel read(JavaMember parameter) {
    if (!Parameters.isArgument(parameter)) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.INVALID_PARAMETER,
          parameter.name(),
          "cannot be given to a generated field, whose parameters are all arguments. Take it in a"
              + " @Scope method, or give this method a body");
    }
    Optional<AnnotationInfo> annotation =
        Members.takeOne(parameter, List.of(Eq.class, Filter.class, Scope.class, FullText.class));
    if (annotation.isPresent()
        && (annotation.get().is(Eq.class) || annotation.get().is(Filter.class))) {
      return compared(parameter, annotation.get());
    }
    ArgumentModel argument = workspace.arguments.read(parameter, from);
    annotation.filter(each -> each.is(FullText.class)).ifPresent(each -> searched(argument, each));
    annotation
        .filter(each -> each.is(Scope.class))
        .ifPresent(each -> each.strings().forEach(name -> scoped(argument, name)));
    return argument;
  }

  private ArgumentModel compared(JavaMember parameter, AnnotationInfo annotation) {
    SourceLocation location = parameter.location();
    ColumnModel column =
        workspace.columns.shared(
            rows,
            annotation.string().isEmpty() ? parameter.name() : annotation.string(),
            annotation,
            location);
    workspace.fields.requireNoLeak(rows, method, column.name());
    Filter.Comparison comparison =
        annotation.is(Eq.class)
            ? Filter.Comparison.EQUAL
            : annotation.constant("is", Filter.Comparison.class);
    OperatorDefinition operator = OperatorDefinition.of(comparison);
    OperandShape operand = operator.operand();
    // A text or flag operand has a type of its own, and not the type of the column.
    boolean ownType = operand == OperandShape.TEXT || operand == OperandShape.FLAG;
    Optional<String> needed = unmetRequirement(operator, column);
    if (needed.isPresent()) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "The component of " + annotation,
          needed.get(),
          column.declared());
    }
    requireOperand(parameter, operand, column);
    Optional<ClassName> ends =
        parameter.type().unwrapped().raw().filter(any -> operand == OperandShape.RANGE);
    // A codec that is named on the component serves the argument too.
    JavaMember source =
        workspace
            .members
            .component(workspace.hierarchy.concrete(rows).get(0), column.name())
            .orElseThrow();
    JavaMember declared =
        ownType || ends.isPresent()
            ? parameter
            : parameter.inheriting(Access.only(source, Scalar.class));
    ArgumentModel argument =
        workspace.arguments.read(declared, from, leaf -> ownType ? leaf : column.leaf());

    found.add(
        new RowQueryModel.ComparisonFilter(argument.name(), column.name(), operator.name(), ends));
    return argument;
  }

  /** Describes the kind of column that the operator needs, if this column is not of that kind. */
  private static Optional<String> unmetRequirement(
      OperatorDefinition operator, ColumnModel column) {
    ValueCategory category = column.leaf().category();
    return Optional.ofNullable(
        switch (operator.appliesTo()) {
          case COMPARABLE, MANY_VALUED, ORDERED ->
              column.comparable() ? null : "a type that can be compared";
          case TEXT -> column.comparable() && category == ValueCategory.TEXT ? null : "text";
          case INTEGER ->
              column.comparable() && category == ValueCategory.INTEGER
                  ? null
                  : "a short, an int or a long";
          case NULLABLE -> column.type().nullable() ? null : "@Nullable";
        });
  }

  private void requireOperand(JavaMember parameter, OperandShape operand, ColumnModel column) {
    JavaType given = parameter.type().unwrapped();
    if (given.category() == JavaType.Category.MISSING) {
      throw new UnresolvedTypeException(parameter.location(), given.toString());
    }
    TypeName value = column.leaf().java();
    boolean fits =
        switch (operand) {
          case VALUE -> given.boxed().equals(value);
          case TEXT -> given.is("java.lang.String");
          case FLAG -> given.is("java.lang.Boolean");
          case LIST ->
              TypeMapper.isList(given)
                  && !given.is("java.lang.Iterable")
                  && given.argument().boxed().equals(value)
                  && !given.argument().nullable();
          case RANGE -> given.raw().filter(each -> isRange(workspace.get(each), value)).isPresent();
        };
    if (!fits) {
      String own = column.declared().unwrapped().toString();
      String wanted =
          switch (operand) {
            case VALUE -> own;
            case TEXT -> "String";
            case FLAG -> "a boolean";
            case LIST -> "a List of " + own;
            case RANGE -> "an @Input record of " + own + " min and " + own + " max";
          };
      throw new CompileProblem(
          parameter.location(), ProblemMessage.WRONG_TYPE, parameter.name(), wanted, given);
    }
  }

  private static boolean isRange(JavaClass type, TypeName operand) {
    return type.has(Input.class)
        && Stream.of("min", "max")
            .allMatch(
                end ->
                    type.fields().stream()
                        .anyMatch(
                            each ->
                                each.name().equals(end)
                                    && each.type().boxed().equals(operand)
                                    && !each.type().nullable()));
  }

  private void scoped(ArgumentModel argument, String name) {
    Calls.Handler scope = workspace.calls.scope(rows, name, from, argument.location());
    long taken = scope.method().parameters().stream().filter(Parameters::isArgument).count();
    if (taken > 1 || (taken == 0 && !argument.declared().unwrapped().is("java.lang.Boolean"))) {
      throw new CompileProblem(
          argument.location(),
          ProblemMessage.INVALID_METHOD,
          "@Scope on a parameter",
          scope,
          "take that one argument, or none if it is a boolean");
    }
    // The scope runs only when there is a value.
    JavaType present = JavaType.of(argument.declared().unwrapped().boxed());
    ArgumentModel given =
        new ArgumentModel(
            argument.name(),
            argument.javaName(),
            argument.docs(),
            argument.type(),
            present,
            argument.reader(),
            argument.defaultValue(),
            argument.guards(),
            argument.restriction(),
            argument.location());
    found.add(
        new RowQueryModel.ScopeFilter(
            new Parameters(workspace, from, argument.location())
                .arguments(parameter -> given)
                .invocation(scope),
            Optional.of(argument.name())));
  }

  private void searched(ArgumentModel argument, AnnotationInfo annotation) {
    SourceLocation location = argument.location();
    if (!argument.declared().unwrapped().is("java.lang.String")) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "A @FullText parameter",
          "String",
          argument.declared());
    }
    if (annotation.className("engine").isPresent() != annotation.strings().isEmpty()) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_VALUE,
          annotation,
          "name either the components to search or an engine");
    }
    if (!annotation.string("language").matches("[\\w.]+")) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_VALUE,
          annotation,
          "the language must be the name of a text search configuration, such as english");
    }
    for (String name : annotation.strings()) {
      ColumnModel column = workspace.columns.shared(rows, name, annotation, location);
      workspace.fields.requireNoLeak(rows, method, name);
      if (column.array() || column.leaf().category() != ValueCategory.TEXT) {
        throw new CompileProblem(
            location,
            ProblemMessage.WRONG_TYPE,
            "The component " + name,
            "text",
            column.declared());
      }
    }
    found.add(
        annotation
            .className("engine")
            .<RowQueryModel.RowFilter>map(
                engine ->
                    new RowQueryModel.SearchEngineFilter(
                        argument.name(), engine(workspace.get(engine), annotation)))
            .orElse(
                new RowQueryModel.FullTextFilter(
                    argument.name(), annotation.string("language"), annotation.strings())));
  }

  private MethodCall engine(JavaClass engine, AnnotationInfo annotation) {
    if (Hierarchy.isAbstract(rows) || workspace.columns.key(rows).size() > 1) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          "an engine ranks the rows of one type with a key of one component");
    }
    ColumnModel key = workspace.columns.key(rows).get(0);
    boolean fits =
        workspace.hierarchy.withAncestors(engine).stream()
            .flatMap(each -> each.supertypes().stream())
            .anyMatch(
                each ->
                    each.wraps("dev.fresnel.runtime.SearchEngine")
                        && each.argument().name().equals(key.leaf().java()));
    if (!fits) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          engine + " must implement SearchEngine for the type of the key, " + key.declared());
    }
    return new MethodCall(
        workspace.calls.instanceOf(engine, from, annotation.location()),
        engine.name(),
        "search",
        List.of(),
        false,
        annotation.location());
  }
}
