package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Trait;
import dev.fresnel.processor.source.Unresolved;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the user's methods that annotations call for, and what they are called on. */
final class Calls {

  /** A method with its receiver. */
  record Handler(Invocation.Receiver receiver, ClassName owner, JavaMember method) {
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
    return !type.is(Trait.ABSTRACT)
        && !type.is(Trait.GENERIC)
        && (type.is(Trait.STATIC) || type.name().enclosingClassName() == null)
        && type.constructors().stream()
            .anyMatch(
                each ->
                    each.parameters().isEmpty()
                        && !each.is(Trait.THROWS)
                        && Access.reaches(each.traits(), type.name(), from));
  }

  /** The {@code @Middleware} or {@code @Transform} on one of the user's annotations. */
  Optional<Mark> meta(Mark mark, Class<? extends Annotation> meta) {
    boolean foreign =
        mark.isFresnel()
            || mark.type().packageName().startsWith("java.")
            || mark.type().packageName().startsWith("jakarta.");
    Optional<JavaClass> annotation =
        foreign
            ? Optional.empty()
            : Optional.of(workspace.get(mark.type())).filter(each -> each.has(meta));
    return annotation.map(each -> each.take(meta).orElseThrow());
  }

  /** The one method of the class that an annotation names, or the one of a name. */
  Handler handler(Mark mark, String name, String from, Site site) {
    return handler(
        mark.className("value")
            .orElseThrow(() -> new Problem(site, Message.INVALID_VALUE, mark, "name a class")),
        mark.toString(),
        name,
        from,
        site);
  }

  /** The boolean method of a {@code @Policy} or {@code @WritePolicy}. */
  Handler policy(Mark mark, String from) {
    Handler handler = handler(mark, mark.string("method"), from, mark.site());
    if (!Fields.result(handler.method()).is("java.lang.Boolean")) {
      throw new Problem(mark.site(), Message.INVALID_METHOD, mark, handler, "return a boolean");
    }
    return handler;
  }

  Handler handler(ClassName owner, String mark, String name, String from, Site site) {
    JavaClass type = workspace.get(owner);
    List<JavaMember> methods =
        type.methods().stream()
            .filter(
                each ->
                    !each.is(Trait.PRIVATE)
                        && !Set.of("toString", "hashCode", "equals").contains(each.name()))
            .toList();
    List<JavaMember> named =
        methods.stream().filter(each -> name.isEmpty() || each.name().equals(name)).toList();
    List<String> names = methods.stream().map(JavaMember::name).toList();
    if (named.isEmpty() && !name.isEmpty()) {
      throw new Problem(
          site, Message.UNKNOWN_MEMBER, mark, type, "method", name, Problem.suggest(name, names));
    }
    if (named.size() != 1) {
      throw new Problem(
          site,
          Message.ONE_METHOD,
          mark,
          type,
          mark.endsWith("Policy") ? ", or one that method = \"...\" names" : "",
          names.isEmpty() ? "none" : String.join(", ", names));
    }
    TypeMapper.refuseNullablePrimitive(named.get(0));
    return reachable(
        new Handler(
            named.get(0).is(Trait.STATIC)
                ? Invocation.Receiver.STATIC
                : instanceOf(type, from, site),
            type.name(),
            named.get(0)),
        from,
        site);
  }

  /** Whether generated code makes an instance of a class, or the schema factory asks for one. */
  Invocation.Receiver instanceOf(JavaClass type, String from, Site site) {
    workspace.access.requireReachable(type.name(), from, site);
    requireNotGeneric(type, site);
    return constructible(type, from) ? Invocation.Receiver.CONSTRUCTED : Invocation.Receiver.GIVEN;
  }

  /** A resolver method of a class that is not the field's parent. */
  Handler resolver(JavaClass holder, JavaMember method) {
    Invocation.Receiver receiver =
        method.is(Trait.STATIC)
            ? Invocation.Receiver.STATIC
            : holder.is(JavaClass.Form.INTERFACE)
                ? Invocation.Receiver.IMPLEMENTED
                : Invocation.Receiver.GIVEN;
    if (receiver != Invocation.Receiver.STATIC) {
      requireNotGeneric(holder, method.site());
    }
    if (receiver == Invocation.Receiver.IMPLEMENTED) {
      List<JavaMember> unwritten =
          workspace.hierarchy.withAncestors(holder).stream()
              .flatMap(each -> each.methods().stream())
              .filter(each -> each.is(Trait.ABSTRACT))
              .toList();
      if (holder.is(Trait.SEALED)
          || unwritten.stream().anyMatch(each -> Members.hasAny(each, Members.ROOTS))) {
        throw new Problem(method.site(), Message.NO_INSTANCE, holder, method.name());
      }
      receiver =
          unwritten.isEmpty()
                  && holder.supertypes().stream().allMatch(each -> each.is("java.lang.Object"))
              ? receiver
              : Invocation.Receiver.GIVEN;
    }
    return reachable(
        new Handler(receiver, holder.name(), method), holder.name().packageName(), method.site());
  }

  /** A static method of a type, or of one of its interfaces, that returns a condition on it. */
  Handler scope(JavaClass rows, String name, String from, Site site) {
    List<JavaMember> scopes =
        rows.methods().stream()
            .filter(each -> each.is(Trait.STATIC) && isCondition(each.type()))
            .toList();
    List<JavaMember> named =
        Stream.concat(
                scopes.stream(),
                workspace.hierarchy.families(rows).stream()
                    .flatMap(each -> each.methods().stream()))
            .filter(
                each ->
                    each.name().equals(name) && each.is(Trait.STATIC) && isCondition(each.type()))
            .toList();
    if (named.isEmpty()) {
      throw new Problem(
          site,
          Message.UNKNOWN_MEMBER,
          "@Scope",
          rows,
          "static method that returns a Condition called",
          name,
          Problem.suggest(name, scopes.stream().map(JavaMember::name).toList()));
    }
    JavaMember method = named.get(0);
    if (named.stream().filter(each -> each.site().type().equals(method.site().type())).count()
        > 1) {
      throw new Problem(site, Message.DUPLICATE_MEMBER, rows, name);
    }
    return condition(method, from, site);
  }

  /** A scope or row rule. */
  Handler condition(JavaMember method, String from, Site site) {
    ClassName owner = method.site().type();
    if (method.type().form() == JavaType.Form.MISSING) {
      throw new Unresolved(method.site(), method.type().toString());
    }
    if (!method.is(Trait.STATIC)
        || !isCondition(method.type())
        || !method.type().argument().name().equals(owner)) {
      throw new Problem(
          method.site(),
          Message.INVALID_METHOD,
          "A scope or row rule",
          method.name(),
          "be static and return Condition<" + owner.simpleName() + ">");
    }
    return reachable(new Handler(Invocation.Receiver.STATIC, owner, method), from, site);
  }

  static boolean isCondition(JavaType type) {
    return type.wraps("dev.fresnel.runtime.query.Condition");
  }

  Handler reachable(Handler handler, String from, Site site) {
    workspace.access.requireReachable(handler.owner(), from, site);
    workspace.access.requireReachable(handler.method(), from, site);
    return handler;
  }

  private static void requireNotGeneric(JavaClass type, Site site) {
    if (type.is(Trait.GENERIC)) {
      throw new Problem(
          site,
          Message.INVALID_METHOD,
          "An instance method",
          type,
          "have no type parameters, since instances are found by class");
    }
  }
}
