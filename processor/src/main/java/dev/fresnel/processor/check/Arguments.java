package dev.fresnel.processor.check;

import com.palantir.javapoet.ParameterizedTypeName;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.InputCheckModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Reads arguments and the fields of inputs: what clients send, and what is done to it on its way
 * in.
 */
final class Arguments {

  /** One transformer: one of the runtime's by name, or the user's method. */
  private record Step(
      AnnotationInfo mark,
      JavaType from,
      JavaType to,
      UnaryOperator<ArgumentModel.ValueReader> after) {
    boolean isUsers() {
      return !mark.is(Trim.class) && !mark.is(EmptyToNull.class);
    }

    boolean keepsType() {
      return from.boxed().equals(to.boxed());
    }
  }

  private final Workspace workspace;

  Arguments(Workspace workspace) {
    this.workspace = workspace;
  }

  ArgumentModel read(JavaMember member, String from) {
    return read(member, from, UnaryOperator.identity());
  }

  /**
   * Reads an argument.
   *
   * @param leaf changes the leaf that clients send, unless a transformer decides that
   */
  ArgumentModel read(JavaMember member, String from, UnaryOperator<LeafType> leaf) {
    ArgumentModel argument = input(member, from, leaf, List.of(Exists.class, Unique.class));
    if (argument.required() && argument.docs().deprecation().isPresent()) {
      throw new CompileProblem(
          member.location(),
          ProblemMessage.MUST_BE_OPTIONAL,
          "@Deprecated",
          ", or give it a @Default");
    }
    // In a schema without the argument, there is not even its default.
    if (!argument.restriction().allowsAllSchemas() && !argument.type().nullable()) {
      throw new CompileProblem(member.location(), ProblemMessage.MUST_BE_OPTIONAL, "@OnlyIn", "");
    }
    if (argument.guards().stream().anyMatch(GuardModel::orNull)) {
      throw new CompileProblem(
          member.location(),
          ProblemMessage.INVALID_VALUE,
          "@Guard",
          "an input is refused, never nulled; remove orNull");
    }
    return argument;
  }

  /** A column as an input. Its table sees to uniqueness, which must pass over the row itself. */
  ArgumentModel column(JavaMember component, ColumnModel column, String from) {
    return input(component, from, leaf -> column.leaf(), List.of(Exists.class));
  }

  private ArgumentModel input(
      JavaMember member,
      String from,
      UnaryOperator<LeafType> leaf,
      List<Class<? extends Annotation>> probes) {
    SourceLocation location = member.location();
    workspace.access.requireComplete(workspace.get(location.type()), location);
    JavaType wanted = member.type().unwrapped();
    List<Step> steps =
        member.annotations().stream()
            .flatMap(annotation -> step(annotation, from, location).stream())
            .toList();
    // Each transformer's input is what the one before must give, back to what the client sends.
    JavaType sent = wanted;
    List<Integer> depths = new ArrayList<>();
    // Constraints see a value cleaned, and before it is hashed or the like, unless it has another
    // type then.
    int checkAt = steps.size();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      int depth = depthOf(step, sent, location);
      if (step.to().nullable() && !at(sent, depth).nullable()) {
        throw new CompileProblem(
            location,
            ProblemMessage.MUST_BE_NULLABLE,
            member.name(),
            step.mark() + " can make it so");
      }
      checkAt = checkAt == i + 1 && step.isUsers() && step.keepsType() ? i : checkAt;
      sent = replaced(sent, depth, step.from());
      depths.add(0, depth);
    }
    if (member.type().isOmittable() && member.has(Default.class)) {
      throw new CompileProblem(location, ProblemMessage.CONFLICT, "Omittable", "@Default");
    }
    TypeRef type = workspace.types.map(sent, member, TypeMapper.Position.INPUT, from);
    type = sent.name().equals(wanted.name()) ? type.withLeaf(leaf) : type;
    ArgumentModel.ValueReader reader = reader(type, sent);
    for (int i = 0; i <= steps.size(); i++) {
      reader =
          i == checkAt ? constrained(reader, member.annotations(), wanted, 0, location) : reader;
      reader = i < steps.size() ? inside(reader, depths.get(i), steps.get(i).after()) : reader;
    }
    for (AnnotationInfo probe :
        probes.stream().flatMap(each -> member.consume(each).stream()).toList()) {
      reader = probed(reader, probe, member);
    }
    Optional<String> ifNull = workspace.constraints.ifNull(member.annotations());
    ArgumentModel argument =
        new ArgumentModel(
            Hierarchy.name(member, member.name()),
            member.name(),
            member.docs(),
            type,
            member.type(),
            ifNull.isPresent() ? new ArgumentModel.NotNullStep(reader, ifNull.get()) : reader,
            member.consume(Default.class).map(AnnotationInfo::string),
            Access.guards(member),
            workspace.access.restriction(member),
            location);
    // A default is sent for every client.
    if (argument.defaultValue().isPresent()
        && (!argument.guards().isEmpty() || member.has(WriteGuard.class))) {
      throw new CompileProblem(location, ProblemMessage.CONFLICT, "A guard", "@Default");
    }
    return argument;
  }

  private ArgumentModel.ValueReader constrained(
      ArgumentModel.ValueReader start,
      List<AnnotationInfo> annotations,
      JavaType type,
      int depth,
      SourceLocation location) {
    ArgumentModel.ValueReader reader =
        TypeMapper.isList(type)
            ? constrained(
                start, type.argument().annotations(), type.argument(), depth + 1, location)
            : start;
    if (depth > 0 && type.nullable() && workspace.constraints.ifNull(annotations).isPresent()) {
      throw new CompileProblem(
          location, ProblemMessage.MUST_NOT_BE_NULLABLE, "An element that must not be null");
    }
    for (InputCheckModel check : workspace.constraints.read(annotations, type, location)) {
      reader = inside(reader, depth, before -> new ArgumentModel.CheckStep(before, check));
    }
    return reader;
  }

  private ArgumentModel.ValueReader probed(
      ArgumentModel.ValueReader reader, AnnotationInfo annotation, JavaMember member) {
    SourceLocation location = member.location();
    JavaClass table =
        workspace.get(
            annotation
                .className("of")
                .orElseThrow(
                    () ->
                        new CompileProblem(
                            location,
                            ProblemMessage.INVALID_VALUE,
                            annotation,
                            "outside a table, name the table type with of = ...")));
    workspace.hierarchy.requireStored(table, annotation, location);
    if (Hierarchy.isAbstract(table)
        || (annotation.is(Unique.class) && !annotation.list("with", String.class).isEmpty())) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_VALUE,
          annotation,
          "here it takes one component of one object type");
    }
    String name =
        !annotation.string().isEmpty()
            ? annotation.string()
            : annotation.is(Unique.class)
                ? member.name()
                : workspace.columns.key(table).get(0).name();
    ColumnModel column = workspace.columns.shared(table, name, annotation, location);
    int depth = 0;
    JavaType value = member.type().unwrapped();
    for (; TypeMapper.isList(value); value = value.argument()) {
      depth++;
    }
    if (!column.comparable() || !value.boxed().equals(column.valueType())) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          member.name(),
          column.declared().unwrapped() + ", as " + table + "." + name + " is",
          value);
    }
    return inside(
        reader,
        depth,
        before ->
            new ArgumentModel.CheckStep(
                before,
                new InputCheckModel.RowExistenceCheck(
                    annotation.is(Exists.class), table.name(), name)));
  }

  private Optional<Step> step(AnnotationInfo annotation, String from, SourceLocation location) {
    JavaType text = JavaType.of(BuiltinScalar.STRING.java());
    if (annotation.is(Trim.class) || annotation.is(EmptyToNull.class)) {
      String method = NamingRules.lowerCamel(annotation.consume().type().simpleName());
      return Optional.of(
          new Step(
              annotation,
              text,
              annotation.is(Trim.class) ? text : text.orNull(),
              before -> new ArgumentModel.BuiltinTransformStep(before, method)));
    }
    return (annotation.is(Transform.class)
            ? Optional.of(annotation.consume())
            : workspace.calls.meta(annotation, Transform.class))
        .map(
            transform -> {
              Calls.Handler handler = workspace.calls.handler(transform, "", from, location);
              JavaMember method = handler.method();
              if (method.parameters().isEmpty()
                  || method.type().category() == JavaType.Category.VOID) {
                throw new CompileProblem(
                    location,
                    ProblemMessage.INVALID_METHOD,
                    annotation,
                    handler,
                    "take the value first, and return the new one");
              }
              MethodCall call =
                  new Parameters(workspace, from, location)
                      .attributesOf(annotation.consume())
                      .first(MethodCall.Injected.SUBJECT)
                      .invocation(handler);
              return new Step(
                  annotation,
                  method.parameters().get(0).type(),
                  method.type(),
                  before -> new ArgumentModel.TransformStep(before, call));
            });
  }

  /** How many lists deep a step applies. */
  private static int depthOf(Step step, JavaType wanted, SourceLocation location) {
    int depth = 0;
    for (JavaType type = wanted;
        !type.boxed().equals(step.to().boxed());
        type = type.argument(), depth++) {
      if (!TypeMapper.isList(type)) {
        throw new CompileProblem(
            location,
            ProblemMessage.WRONG_TYPE,
            "What " + step.mark() + " stands on",
            step.to(),
            wanted);
      }
    }
    return depth;
  }

  private static JavaType at(JavaType type, int depth) {
    return depth == 0 ? type : at(type.argument(), depth - 1);
  }

  private static JavaType replaced(JavaType type, int depth, JavaType other) {
    if (depth == 0) {
      return new JavaType(
          other.category(),
          other.boxed().equals(type.boxed()) ? type.name() : other.name(),
          other.arguments(),
          type.nullable(),
          type.annotations());
    }
    JavaType element = replaced(type.argument(), depth - 1, other);
    return new JavaType(
        type.category(),
        ParameterizedTypeName.get(type.raw().orElseThrow(), element.boxed()),
        List.of(element),
        type.nullable(),
        type.annotations());
  }

  private static ArgumentModel.ValueReader reader(TypeRef type, JavaType java) {
    if (type instanceof TypeRef.ListRef list) {
      return new ArgumentModel.ListReader(
          reader(list.element(), java.argument()), java.is("java.util.Set"));
    }
    return type instanceof TypeRef.LeafRef value
        ? new ArgumentModel.LeafReader(value.leaf())
        : new ArgumentModel.InputObjectReader(type.findClass().orElseThrow());
  }

  /** Applies a change to the value, or to the elements of a list that is still as it was sent. */
  private static ArgumentModel.ValueReader inside(
      ArgumentModel.ValueReader reader,
      int depth,
      UnaryOperator<ArgumentModel.ValueReader> change) {
    if (depth == 0) {
      return change.apply(reader);
    }
    if (reader instanceof ArgumentModel.CheckStep checked) {
      return new ArgumentModel.CheckStep(inside(checked.before(), depth, change), checked.check());
    }
    if (reader instanceof ArgumentModel.ListReader list) {
      return new ArgumentModel.ListReader(inside(list.element(), depth - 1, change), list.set());
    }
    throw new CompileProblem(
        reader.calls().findFirst().orElseThrow().location(),
        ProblemMessage.INVALID_VALUE,
        "@Transform",
        "what applies to the elements of a list must come before a transformer of the whole list");
  }
}
