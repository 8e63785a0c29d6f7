package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Filter;
import dev.fresnel.annotation.FullText;
import dev.fresnel.annotation.Input;
import dev.fresnel.annotation.Scalar;
import dev.fresnel.annotation.Scope;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a parameter of a generated field: the argument, and how it narrows the rows. */
record Narrowings(
    Workspace workspace,
    JavaMember method,
    JavaClass rows,
    String from,
    List<Listing.Narrowing> found) {

  Argument read(JavaMember parameter) {
    if (!Parameters.isArgument(parameter)) {
      throw new Problem(
          parameter.site(),
          Message.INVALID_PARAMETER,
          parameter.name(),
          "cannot be given to a generated field, whose parameters are all arguments. Take it in a"
              + " @Scope method, or give this method a body");
    }
    Optional<Mark> mark =
        Members.takeOne(parameter, List.of(Eq.class, Filter.class, Scope.class, FullText.class));
    if (mark.isPresent() && (mark.get().is(Eq.class) || mark.get().is(Filter.class))) {
      return compared(parameter, mark.get());
    }
    Argument argument = workspace.arguments.read(parameter, from);
    mark.filter(each -> each.is(FullText.class)).ifPresent(each -> searched(argument, each));
    mark.filter(each -> each.is(Scope.class))
        .ifPresent(each -> each.strings().forEach(name -> scoped(argument, name)));
    return argument;
  }

  /** What a comparison takes. */
  private enum Operand {
    VALUE,
    LIST,
    RANGE,
    TEXT;

    static Operand of(Filter.Comparison comparison) {
      return switch (comparison) {
        case EQUAL, NOT_EQUAL, LESS_THAN, LESS_THAN_OR_EQUAL, GREATER_THAN, GREATER_THAN_OR_EQUAL ->
            VALUE;
        case IN, NOT_IN -> LIST;
        case BETWEEN, NOT_BETWEEN -> RANGE;
        case LIKE,
            NOT_LIKE,
            CONTAINS,
            STARTS_WITH,
            ENDS_WITH,
            EQUAL_IGNORE_CASE,
            CONTAINS_IGNORE_CASE ->
            TEXT;
      };
    }
  }

  private Argument compared(JavaMember parameter, Mark mark) {
    Site site = parameter.site();
    StoredColumn column =
        workspace.columns.shared(
            rows, mark.string().isEmpty() ? parameter.name() : mark.string(), mark, site);
    workspace.fields.requireNoLeak(rows, method, column.name());
    Filter.Comparison comparison =
        mark.is(Eq.class) ? Filter.Comparison.EQUAL : mark.constant("is", Filter.Comparison.class);
    Operand operand = Operand.of(comparison);
    boolean text = operand == Operand.TEXT;
    if (!column.comparable() || (text && column.leaf().nature() != Leaf.Nature.TEXT)) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          "The component of " + mark,
          text ? "text" : "a type that can be compared",
          column.declared());
    }
    requireOperand(parameter, operand, column);
    Optional<ClassName> ends =
        parameter.type().unwrapped().raw().filter(any -> operand == Operand.RANGE);
    // A codec that is named on the component serves the argument too.
    JavaMember source =
        workspace
            .members
            .component(workspace.hierarchy.concrete(rows).get(0), column.name())
            .orElseThrow();
    JavaMember declared =
        text || ends.isPresent()
            ? parameter
            : parameter.inheriting(Access.only(source, Scalar.class));
    Argument argument =
        workspace.arguments.read(declared, from, leaf -> text ? leaf : column.leaf());

    found.add(
        new Listing.Compared(
            argument.name(), column.name(), Names.fromConstant(comparison.name()), ends));
    return argument;
  }

  private void requireOperand(JavaMember parameter, Operand operand, StoredColumn column) {
    JavaType given = parameter.type().unwrapped();
    if (given.form() == JavaType.Form.MISSING) {
      throw new Unresolved(parameter.site(), given.toString());
    }
    TypeName value = column.leaf().java();
    boolean fits =
        switch (operand) {
          case VALUE -> given.boxed().equals(value);
          case TEXT -> given.is("java.lang.String");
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
            case LIST -> "a List of " + own;
            case RANGE -> "an @Input record of " + own + " min and " + own + " max";
          };
      throw new Problem(parameter.site(), Message.WRONG_TYPE, parameter.name(), wanted, given);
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

  private void scoped(Argument argument, String name) {
    Calls.Handler scope = workspace.calls.scope(rows, name, from, argument.site());
    long taken = scope.method().parameters().stream().filter(Parameters::isArgument).count();
    if (taken > 1 || (taken == 0 && !argument.declared().unwrapped().is("java.lang.Boolean"))) {
      throw new Problem(
          argument.site(),
          Message.INVALID_METHOD,
          "@Scope on a parameter",
          scope,
          "take that one argument, or none if it is a boolean");
    }
    // The scope runs only when there is a value.
    JavaType present = JavaType.of(argument.declared().unwrapped().boxed());
    Argument given =
        new Argument(
            argument.name(),
            argument.javaName(),
            argument.docs(),
            argument.type(),
            present,
            argument.reader(),
            argument.fallback(),
            argument.guards(),
            argument.presence(),
            argument.site());
    found.add(
        new Listing.Scoped(
            new Parameters(workspace, from, argument.site())
                .arguments(parameter -> given)
                .invocation(scope),
            Optional.of(argument.name())));
  }

  private void searched(Argument argument, Mark mark) {
    Site site = argument.site();
    if (!argument.declared().unwrapped().is("java.lang.String")) {
      throw new Problem(
          site, Message.WRONG_TYPE, "A @FullText parameter", "String", argument.declared());
    }
    if (mark.className("engine").isPresent() != mark.strings().isEmpty()) {
      throw new Problem(
          site, Message.INVALID_VALUE, mark, "name either the components to search or an engine");
    }
    if (!mark.string("language").matches("[\\w.]+")) {
      throw new Problem(
          site,
          Message.INVALID_VALUE,
          mark,
          "the language must be the name of a text search configuration, such as english");
    }
    for (String name : mark.strings()) {
      StoredColumn column = workspace.columns.shared(rows, name, mark, site);
      workspace.fields.requireNoLeak(rows, method, name);
      if (column.array() || column.leaf().nature() != Leaf.Nature.TEXT) {
        throw new Problem(
            site, Message.WRONG_TYPE, "The component " + name, "text", column.declared());
      }
    }
    found.add(
        mark.className("engine")
            .<Listing.Narrowing>map(
                engine -> new Listing.Ranked(argument.name(), engine(workspace.get(engine), mark)))
            .orElse(
                new Listing.Searched(argument.name(), mark.string("language"), mark.strings())));
  }

  private Invocation engine(JavaClass engine, Mark mark) {
    if (Hierarchy.isAbstract(rows) || workspace.columns.key(rows).size() > 1) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          "an engine ranks the rows of one type with a key of one component");
    }
    StoredColumn key = workspace.columns.key(rows).get(0);
    boolean fits =
        workspace.hierarchy.withAncestors(engine).stream()
            .flatMap(each -> each.supertypes().stream())
            .anyMatch(
                each ->
                    each.wraps("dev.fresnel.runtime.SearchEngine")
                        && each.argument().name().equals(key.leaf().java()));
    if (!fits) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          engine + " must implement SearchEngine for the type of the key, " + key.declared());
    }
    return new Invocation(
        workspace.calls.instanceOf(engine, from, mark.site()),
        engine.name(),
        "search",
        List.of(),
        false,
        mark.site());
  }
}
