package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the user's methods that annotations call for, and what they are called on. */
final class Calls {

  /** A method with its receiver. */
  record Handler(MethodCall.Receiver receiver, ClassName owner, JavaMember method) {
    @Override
    public String toString() {
      return owner.simpleName() + "." + method.name();
    }
  }

  private final Workspace workspace;

  Calls(Workspace workspace) {
    this.workspace = workspace;
  }

  static boolean constructible(JavaClass type, String from) {
    return !type.is(DeclarationFlag.ABSTRACT)
        && !type.is(DeclarationFlag.GENERIC)
        && (type.is(DeclarationFlag.STATIC) || type.name().enclosingClassName() == null)
        && type.constructors().stream()
            .anyMatch(
                each ->
                    each.parameters().isEmpty()
                        && !each.is(DeclarationFlag.THROWS)
                        && Access.reaches(each.flags(), type.name(), from));
  }

  /** The {@code @Middleware} or {@code @Transform} on one of the user's annotations. */
  Optional<AnnotationInfo> meta(AnnotationInfo found, Class<? extends Annotation> meta) {
    boolean foreign =
        found.isFresnel()
            || found.type().packageName().startsWith("java.")
            || found.type().packageName().startsWith("jakarta.");
    Optional<JavaClass> annotation =
        foreign
            ? Optional.empty()
            : Optional.of(workspace.get(found.type())).filter(each -> each.has(meta));
    return annotation.map(each -> each.consume(meta).orElseThrow());
  }

  /** The one method of the class that an annotation names, or the one of a name. */
  Handler handler(AnnotationInfo annotation, String name, String from, SourceLocation location) {
    return handler(
        annotation
            .className("value")
            .orElseThrow(
                () ->
                    new CompileProblem(
                        location, ProblemMessage.INVALID_VALUE, annotation, "name a class")),
        annotation.toString(),
        name,
        from,
        location);
  }

  /** The boolean method of a {@code @Policy} or {@code @WritePolicy}. */
  Handler policy(AnnotationInfo annotation, String from) {
    Handler handler = handler(annotation, annotation.string("method"), from, annotation.location());
    if (!Fields.result(handler.method()).is("java.lang.Boolean")) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_METHOD,
          annotation,
          handler,
          "return a boolean");
    }
    return handler;
  }

  Handler handler(
      ClassName owner, String annotation, String name, String from, SourceLocation location) {
    JavaClass type = workspace.get(owner);
    List<JavaMember> methods =
        type.methods().stream()
            .filter(
                each ->
                    !each.is(DeclarationFlag.PRIVATE)
                        && !Set.of("toString", "hashCode", "equals").contains(each.name()))
            .toList();
    List<JavaMember> named =
        methods.stream().filter(each -> name.isEmpty() || each.name().equals(name)).toList();
    List<String> names = methods.stream().map(JavaMember::name).toList();
    if (named.isEmpty() && !name.isEmpty()) {
      throw new CompileProblem(
          location,
          ProblemMessage.UNKNOWN_MEMBER,
          annotation,
          type,
          "method",
          name,
          CompileProblem.suggest(name, names));
    }
    if (named.size() != 1) {
      throw new CompileProblem(
          location,
          ProblemMessage.ONE_METHOD,
          annotation,
          type,
          annotation.endsWith("Policy") ? ", or one that method = \"...\" names" : "",
          names.isEmpty() ? "none" : String.join(", ", names));
    }
    TypeMapper.refuseNullablePrimitive(named.get(0));
    return reachable(
        new Handler(
            named.get(0).is(DeclarationFlag.STATIC)
                ? MethodCall.Receiver.STATIC
                : instanceOf(type, from, location),
            type.name(),
            named.get(0)),
        from,
        location);
  }

  /** Whether generated code makes an instance of a class, or the schema factory asks for one. */
  MethodCall.Receiver instanceOf(JavaClass type, String from, SourceLocation location) {
    workspace.access.requireReachable(type.name(), from, location);
    requireNotGeneric(type, location);
    return constructible(type, from)
        ? MethodCall.Receiver.CONSTRUCTED
        : MethodCall.Receiver.SUPPLIED;
  }

  /** A resolver method of a class that is not the field's parent. */
  Handler resolver(JavaClass holder, JavaMember method) {
    MethodCall.Receiver receiver =
        method.is(DeclarationFlag.STATIC)
            ? MethodCall.Receiver.STATIC
            : holder.is(JavaClass.ClassKind.INTERFACE)
                ? MethodCall.Receiver.IMPLEMENTED
                : MethodCall.Receiver.SUPPLIED;
    if (receiver != MethodCall.Receiver.STATIC) {
      requireNotGeneric(holder, method.location());
    }
    if (receiver == MethodCall.Receiver.IMPLEMENTED) {
      List<JavaMember> unwritten =
          workspace.hierarchy.withAncestors(holder).stream()
              .flatMap(each -> each.methods().stream())
              .filter(each -> each.is(DeclarationFlag.ABSTRACT))
              .toList();
      if (holder.is(DeclarationFlag.SEALED)
          || unwritten.stream().anyMatch(each -> Members.hasAny(each, Members.ROOTS))) {
        throw new CompileProblem(
            method.location(), ProblemMessage.NO_INSTANCE, holder, method.name());
      }
      receiver =
          unwritten.isEmpty()
                  && holder.supertypes().stream().allMatch(each -> each.is("java.lang.Object"))
              ? receiver
              : MethodCall.Receiver.SUPPLIED;
    }
    return reachable(
        new Handler(receiver, holder.name(), method),
        holder.name().packageName(),
        method.location());
  }

  /** A static method of a type, or of one of its interfaces, that returns a condition on it. */
  Handler scope(JavaClass rows, String name, String from, SourceLocation location) {
    List<JavaMember> scopes =
        rows.methods().stream()
            .filter(each -> each.is(DeclarationFlag.STATIC) && isCondition(each.type()))
            .toList();
    List<JavaMember> named =
        Stream.concat(
                scopes.stream(),
                workspace.hierarchy.families(rows).stream()
                    .flatMap(each -> each.methods().stream()))
            .filter(
                each ->
                    each.name().equals(name)
                        && each.is(DeclarationFlag.STATIC)
                        && isCondition(each.type()))
            .toList();
    if (named.isEmpty()) {
      throw new CompileProblem(
          location,
          ProblemMessage.UNKNOWN_MEMBER,
          "@Scope",
          rows,
          "static method that returns a Condition called",
          name,
          CompileProblem.suggest(name, scopes.stream().map(JavaMember::name).toList()));
    }
    JavaMember method = named.get(0);
    if (named.stream()
            .filter(each -> each.location().type().equals(method.location().type()))
            .count()
        > 1) {
      throw new CompileProblem(location, ProblemMessage.DUPLICATE_MEMBER, rows, name);
    }
    return condition(method, from, location);
  }

  /** A scope or row rule. */
  Handler condition(JavaMember method, String from, SourceLocation location) {
    ClassName owner = method.location().type();
    if (method.type().category() == JavaType.Category.MISSING) {
      throw new UnresolvedTypeException(method.location(), method.type().toString());
    }
    if (!method.is(DeclarationFlag.STATIC)
        || !isCondition(method.type())
        || !method.type().argument().name().equals(owner)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_METHOD,
          "A scope or row rule",
          method.name(),
          "be static and return Condition<" + owner.simpleName() + ">");
    }
    return reachable(new Handler(MethodCall.Receiver.STATIC, owner, method), from, location);
  }

  static boolean isCondition(JavaType type) {
    return type.wraps("dev.fresnel.runtime.query.Condition");
  }

  Handler reachable(Handler handler, String from, SourceLocation location) {
    workspace.access.requireReachable(handler.owner(), from, location);
    workspace.access.requireReachable(handler.method(), from, location);
    return handler;
  }

  private static void requireNotGeneric(JavaClass type, SourceLocation location) {
    if (type.is(DeclarationFlag.GENERIC)) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_METHOD,
          "An instance method",
          type,
          "have no type parameters, since instances are found by class");
    }
  }
}
