package dev.fresnel.processor.check;

import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Crud;
import dev.fresnel.annotation.Field;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Namespace;
import dev.fresnel.annotation.OnlyIn;
import dev.fresnel.annotation.Operator;
import dev.fresnel.annotation.Query;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.annotation.Write;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.BuiltinScalar;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads what a class holds for others: root fields, fields of other types, and filter operators.
 */
record Holders(Workspace workspace, JavaClass holder, Planner planner) {

  /** The place of a type's field, with the type's own policies and middleware outermost. */
  static Fields.Place placeIn(
      Workspace workspace, JavaClass type, List<JavaClass> inner, String from) {
    List<JavaClass> holders = new ArrayList<>(workspace.hierarchy.lineage(type));
    Collections.reverse(holders);
    holders.addAll(inner);
    return new Fields.Place(
        new FieldOwner.ObjectOwner(type.name(), Hierarchy.name(type)),
        Optional.of(type),
        holders,
        from);
  }

  List<FieldModel> fields() {
    List<JavaMember> roots =
        holder.methods().stream().filter(method -> Members.hasAny(method, Members.ROOTS)).toList();
    List<JavaMember> outside =
        holder.methods().stream()
            .filter(method -> !roots.contains(method) && Units.isOutsideField(holder, method))
            .toList();
    return Stream.concat(
            workspace.report.mapValid(roots, this::root).stream(),
            workspace.report.mapValid(outside, this::outside).stream().flatMap(List::stream))
        .toList();
  }

  /**
   * A type's policies and middleware are for its own fields; those of any other class, for all that
   * it holds.
   */
  private List<JavaClass> own() {
    return Hierarchy.kind(holder) == Hierarchy.Kind.NONE ? List.of(holder) : List.of();
  }

  private JavaMember protectedMethod(JavaMember method) {
    return method
        .inheriting(Access.only(holder, Guard.class))
        .inheriting(Access.only(holder, OnlyIn.class));
  }

  private FieldModel root(JavaMember declared) {
    JavaMember method = protectedMethod(declared);
    AnnotationInfo annotation =
        Members.takeOne(
                method, Stream.concat(Members.ROOTS.stream(), Stream.of(Field.class)).toList())
            .orElseThrow();
    String namespace =
        annotation.is(Subscription.class)
            ? ""
            : holder.consume(Namespace.class).map(AnnotationInfo::string).orElse("");
    if (holder.has(Namespace.class)
        && !annotation.is(Subscription.class)
        && !NamingRules.isGraphQL(namespace)) {
      throw new CompileProblem(holder.location(), ProblemMessage.INVALID_NAME, namespace);
    }
    Fields.Place place =
        new Fields.Place(
            new FieldOwner.RootOwner(annotation.type().simpleName(), namespace),
            Optional.empty(),
            own(),
            from());
    if (annotation.is(Subscription.class)) {
      Subscriptions subscriptions = new Subscriptions(workspace);
      return workspace.fields.finish(
          place,
          method,
          method.is(DeclarationFlag.ABSTRACT)
              ? subscriptions.broadcast(place, method, annotation)
              : subscriptions.published(
                  place, workspace.calls.resolver(holder, method), annotation));
    }
    if (!method.is(DeclarationFlag.ABSTRACT)) {
      return workspace.fields.written(place, workspace.calls.resolver(holder, method));
    }
    if (annotation.is(Query.class)) {
      return workspace.fields.generated(place, method);
    }
    AnnotationInfo write =
        method
            .consume(Write.class)
            .orElseThrow(
                () ->
                    new CompileProblem(
                        method.location(),
                        ProblemMessage.NEEDS_BODY,
                        method.name(),
                        "it has no @Write to say what it does"));
    return workspace.fields.finish(
        place,
        method,
        new OwnWrites(planner, method, WriteKind.of(write.constant("value", Crud.Operation.class)))
            .read());
  }

  private List<FieldModel> outside(JavaMember declared) {
    JavaMember method = protectedMethod(declared);
    method.consume(Field.class);
    JavaClass parent = workspace.get(Members.fieldOwner(method).orElseThrow());
    if (!parent.has(GraphQLType.class) && !Hierarchy.isAbstract(parent)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "The parent of a @Field",
          "a @GraphQLType or an @Interface",
          parent);
    }
    if (method.is(DeclarationFlag.ABSTRACT)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.NEEDS_BODY,
          method.name(),
          "relations are declared inside their type");
    }
    Calls.Handler handler = workspace.calls.resolver(holder, method);
    return workspace.hierarchy.concrete(parent).stream()
        .map(
            type -> {
              FieldModel field =
                  workspace.fields.written(placeIn(workspace, type, own(), from()), handler);
              return field.declaredIn(Hierarchy.name(parent));
            })
        .toList();
  }

  List<ClassModel.OperatorModel> operators() {
    return workspace.report.mapValid(
        holder.methods().stream()
            .filter(method -> method.consumeIfPresent(Operator.class))
            .toList(),
        this::operator);
  }

  private ClassModel.OperatorModel operator(JavaMember method) {
    List<JavaMember> parameters = method.parameters();
    JavaType column = parameters.isEmpty() ? method.type() : parameters.get(0).type();
    boolean text = column.wraps("dev.fresnel.runtime.query.TextColumn");
    boolean fits =
        method.is(DeclarationFlag.STATIC)
            && Calls.isCondition(method.type())
            && parameters.size() >= 2
            && (text || column.wraps("dev.fresnel.runtime.query.SqlColumn"))
            && column.argument().category() == JavaType.Category.VARIABLE;
    if (!fits) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_METHOD,
          "@Operator",
          method.name(),
          "have the form static <T> Condition<T> "
              + method.name()
              + "(SqlColumn<T, String> column, String operand)");
    }
    TypeName values =
        text
            ? BuiltinScalar.STRING.java()
            : workspace.leaves.require(column.arguments().get(1), method.location()).java();
    ArgumentModel operand = workspace.arguments.read(parameters.get(1), from());
    if (operand.declared().isOptional()) {
      throw new CompileProblem(
          operand.location(), ProblemMessage.MUST_NOT_BE_NULLABLE, "An operand");
    }
    MethodCall call =
        new Parameters(workspace, from(), method.location())
            .first(new MethodCall.ColumnValue(values, text))
            .first(new MethodCall.OperandValue(operand.declared().boxed()))
            .invocation(workspace.calls.resolver(holder, method));
    return new ClassModel.OperatorModel(
        Hierarchy.name(method, method.name()),
        method.docs(),
        values,
        operand,
        call,
        workspace.access.restriction(method.inheriting(Access.only(holder, OnlyIn.class))));
  }

  private String from() {
    return holder.name().packageName();
  }
}
