package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.ClearsCache;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads what stands around one field's resolver. The arguments that middleware takes join the
 * field's.
 */
record Layers(
    Workspace workspace,
    Fields.Place place,
    Declaration member,
    Fields.Core core,
    List<ArgumentModel> arguments) {

  /**
   * Policies first, so that no middleware runs for a viewer who is denied; the cache last, so that
   * it spares none of them.
   */
  List<FieldModel.ResolverWrapper> read() {
    List<AnnotationInfo> shared =
        place.holders().stream().flatMap(holder -> holder.annotations().stream()).toList();
    List<AnnotationInfo> annotations =
        Stream.concat(shared.stream(), member.annotations().stream()).distinct().toList();
    List<FieldModel.ResolverWrapper> middleware =
        isIn("Subscription")
            ? List.of()
            : annotations.stream()
                .flatMap(annotation -> middleware(annotation, shared.contains(annotation)).stream())
                .toList();
    List<FieldModel.ResolverWrapper> layers =
        new ArrayList<>(
            annotations.stream()
                .filter(annotation -> annotation.is(Policy.class))
                .map(this::policy)
                .toList());
    layers.addAll(middleware);
    if (isIn("Mutation")) {
      member
          .consumeAll(Broadcast.class)
          .forEach(annotation -> layers.add(broadcasting(annotation)));
      member
          .consume(ClearsCache.class)
          .ifPresent(
              annotation ->
                  layers.add(
                      new FieldModel.CacheClearWrapper(
                          tables(annotation, annotation.classNames("value")))));
    } else if (!isIn("Subscription")
        && (core.resolution() instanceof ResolverModel.ResolverMethod
            || core.resolution() instanceof RowQueryModel)) {
      member.consume(Cached.class).ifPresent(annotation -> layers.add(caching(annotation)));
    }
    return layers;
  }

  private boolean isIn(String operation) {
    return place.home() instanceof FieldOwner.RootOwner root && root.operation().equals(operation);
  }

  private FieldModel.ResolverWrapper policy(AnnotationInfo annotation) {
    MethodCall call =
        parameters(annotation)
            .argumentsAmong(arguments, annotation)
            .invocation(workspace.calls.policy(annotation.consume(), place.from()));
    return new FieldModel.MethodWrapper(
        annotation.flag("orNull") ? "policyOrNull" : "policy", call);
  }

  /** Middleware on a whole type passes over the fields that it does not fit. */
  private Optional<FieldModel.ResolverWrapper> middleware(
      AnnotationInfo annotation, boolean shared) {
    return workspace
        .calls
        .meta(annotation, Middleware.class)
        .flatMap(
            meta -> {
              Calls.Handler handler =
                  workspace.calls.handler(meta, "", place.from(), annotation.consume().location());
              JavaMember method = handler.method();
              List<JavaType> next =
                  method.parameters().stream()
                      .map(JavaMember::type)
                      .filter(Parameters::isNext)
                      .map(JavaType::argument)
                      .toList();
              if (next.size() != 1 || !next.get(0).boxed().equals(method.type().boxed())) {
                throw new CompileProblem(
                    annotation.location(),
                    ProblemMessage.INVALID_METHOD,
                    annotation,
                    handler,
                    "take one Next<V>, and return V");
              }
              JavaType wrapped = next.get(0);
              if (wrapped.category() == JavaType.Category.VARIABLE
                  || (core.type() instanceof TypeRef.LeafRef value
                      && value.leaf().java().equals(wrapped.boxed()))) {
                return Optional.of(
                    new FieldModel.MethodWrapper(
                        "middleware",
                        parameters(annotation)
                            .attributesOf(annotation)
                            .arguments(this::added)
                            .invocation(handler)));
              }
              if (!shared) {
                throw new CompileProblem(
                    annotation.location(),
                    ProblemMessage.WRONG_TYPE,
                    "A field with " + annotation,
                    wrapped + ", a scalar or enum that " + handler + " wraps",
                    core.type().sdl());
              }
              return Optional.empty();
            });
  }

  private FieldModel.ResolverWrapper broadcasting(AnnotationInfo annotation) {
    TypeRef event = core.type() instanceof TypeRef.ListRef list ? list.element() : core.type();
    if (event instanceof TypeRef.ListRef
        || isPaged()
        || !annotation.list("on", Object.class).isEmpty()) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          "on a method it takes no on = ..., and needs a result that is an event or a plain list of them");
    }
    return new FieldModel.BroadcastWrapper(
        new Subscriptions(workspace)
            .target(
                annotation,
                event
                    .findLeaf()
                    .map(LeafType::java)
                    .orElseGet(() -> event.findClass().orElseThrow())));
  }

  private FieldModel.ResolverWrapper caching(AnnotationInfo annotation) {
    String reason =
        annotation.number("seconds") < 1
            ? "seconds must be positive"
            : isPaged()
                ? "a paged list cannot be cached"
                : place.parent().filter(parent -> !workspace.hierarchy.isStored(parent)).isPresent()
                    ? "its parent has no table, and so no key to keep it under"
                    : core.resolution()
                            .calls()
                            .flatMap(call -> call.parameters().stream())
                            .anyMatch(
                                Set.of(MethodCall.Injected.SELECTION, MethodCall.Injected.ERRORS)
                                    ::contains)
                        ? "a method that takes the Selection or Errors cannot be cached"
                        : "";
    if (!reason.isEmpty()) {
      throw new CompileProblem(
          annotation.location(), ProblemMessage.INVALID_VALUE, annotation, reason);
    }
    Optional<ClassName> rows =
        core.resolution() instanceof RowQueryModel listing
            ? Optional.of(listing.rows())
            : core.type().findClass();
    Stream<ClassName> own =
        Stream.concat(place.parent().map(JavaClass::name).stream(), rows.stream())
            .filter(each -> workspace.hierarchy.isStored(workspace.get(each)));
    return new FieldModel.CacheWrapper(
        annotation.number("seconds"),
        Carriage.of(core.type(), annotation, place.from(), workspace),
        tables(
            annotation, Stream.concat(own, annotation.classNames("clearedBy").stream()).toList()));
  }

  private boolean isPaged() {
    return core.resolution() instanceof RowQueryModel listing
        && listing.form() instanceof RowQueryModel.Paged;
  }

  private List<ClassName> tables(AnnotationInfo annotation, List<ClassName> types) {
    types.forEach(
        type ->
            workspace.hierarchy.requireStored(
                workspace.get(type), annotation, annotation.location()));
    return types.stream()
        .flatMap(type -> workspace.hierarchy.concrete(workspace.get(type)).stream())
        .map(JavaClass::name)
        .distinct()
        .toList();
  }

  private Parameters parameters(AnnotationInfo annotation) {
    return new Parameters(workspace, place.from(), annotation.location()).ofField(place.parent());
  }

  private ArgumentModel added(JavaMember parameter) {
    ArgumentModel argument = workspace.arguments.read(parameter, place.from());
    return arguments.stream()
        .filter(each -> each.name().equals(argument.name()))
        .findFirst()
        .orElseGet(
            () -> {
              arguments.add(argument);
              return argument;
            });
  }
}
