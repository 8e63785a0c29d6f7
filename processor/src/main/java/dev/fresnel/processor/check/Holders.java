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
import dev.fresnel.processor.model.Action;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Trait;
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
        new Home.OfType(type.name(), Hierarchy.name(type)), Optional.of(type), holders, from);
  }

  List<FieldModel> fields() {
    List<JavaMember> roots =
        holder.methods().stream().filter(method -> Members.hasAny(method, Members.ROOTS)).toList();
    List<JavaMember> outside =
        holder.methods().stream()
            .filter(method -> !roots.contains(method) && Units.isOutsideField(holder, method))
            .toList();
    return Stream.concat(
            workspace.report.each(roots, this::root).stream(),
            workspace.report.each(outside, this::outside).stream().flatMap(List::stream))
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
    Mark mark =
        Members.takeOne(
                method, Stream.concat(Members.ROOTS.stream(), Stream.of(Field.class)).toList())
            .orElseThrow();
    String namespace =
        mark.is(Subscription.class)
            ? ""
            : holder.take(Namespace.class).map(Mark::string).orElse("");
    if (holder.has(Namespace.class)
        && !mark.is(Subscription.class)
        && !Names.isGraphQL(namespace)) {
      throw new Problem(holder.site(), Message.INVALID_NAME, namespace);
    }
    Fields.Place place =
        new Fields.Place(
            new Home.OfRoot(mark.type().simpleName(), namespace), Optional.empty(), own(), from());
    if (mark.is(Subscription.class)) {
      Subscriptions subscriptions = new Subscriptions(workspace);
      return workspace.fields.finish(
          place,
          method,
          method.is(Trait.ABSTRACT)
              ? subscriptions.broadcast(place, method, mark)
              : subscriptions.published(place, workspace.calls.resolver(holder, method), mark));
    }
    if (!method.is(Trait.ABSTRACT)) {
      return workspace.fields.written(place, workspace.calls.resolver(holder, method));
    }
    if (mark.is(Query.class)) {
      return workspace.fields.generated(place, method);
    }
    Mark write =
        method
            .take(Write.class)
            .orElseThrow(
                () ->
                    new Problem(
                        method.site(),
                        Message.NEEDS_BODY,
                        method.name(),
                        "it has no @Write to say what it does"));
    return workspace.fields.finish(
        place,
        method,
        new OwnWrites(planner, method, Action.of(write.constant("value", Crud.Operation.class)))
            .read());
  }

  private List<FieldModel> outside(JavaMember declared) {
    JavaMember method = protectedMethod(declared);
    method.take(Field.class);
    JavaClass parent = workspace.get(Members.fieldOwner(method).orElseThrow());
    if (!parent.has(GraphQLType.class) && !Hierarchy.isAbstract(parent)) {
      throw new Problem(
          method.site(),
          Message.WRONG_TYPE,
          "The parent of a @Field",
          "a @GraphQLType or an @Interface",
          parent);
    }
    if (method.is(Trait.ABSTRACT)) {
      throw new Problem(
          method.site(),
          Message.NEEDS_BODY,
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

  List<Unit.Operator> operators() {
    return workspace.report.each(
        holder.methods().stream().filter(method -> method.takes(Operator.class)).toList(),
        this::operator);
  }

  private Unit.Operator operator(JavaMember method) {
    List<JavaMember> parameters = method.parameters();
    JavaType column = parameters.isEmpty() ? method.type() : parameters.get(0).type();
    boolean text = column.wraps("dev.fresnel.runtime.query.TextColumn");
    boolean fits =
        method.is(Trait.STATIC)
            && Calls.isCondition(method.type())
            && parameters.size() >= 2
            && (text || column.wraps("dev.fresnel.runtime.query.SqlColumn"))
            && column.argument().form() == JavaType.Form.VARIABLE;
    if (!fits) {
      throw new Problem(
          method.site(),
          Message.INVALID_METHOD,
          "@Operator",
          method.name(),
          "have the form static <T> Condition<T> "
              + method.name()
              + "(SqlColumn<T, String> column, String operand)");
    }
    TypeName values =
        text
            ? Builtin.STRING.java()
            : workspace.leaves.require(column.arguments().get(1), method.site()).java();
    Argument operand = workspace.arguments.read(parameters.get(1), from());
    if (operand.declared().isOptional()) {
      throw new Problem(operand.site(), Message.MUST_NOT_BE_NULLABLE, "An operand");
    }
    Invocation call =
        new Parameters(workspace, from(), method.site())
            .first(new Invocation.ColumnValue(values, text))
            .first(new Invocation.OperandValue(operand.declared().boxed()))
            .invocation(workspace.calls.resolver(holder, method));
    return new Unit.Operator(
        Hierarchy.name(method, method.name()),
        method.docs(),
        values,
        operand,
        call,
        workspace.access.presence(method.inheriting(Access.only(holder, OnlyIn.class))));
  }

  private String from() {
    return holder.name().packageName();
  }
}
