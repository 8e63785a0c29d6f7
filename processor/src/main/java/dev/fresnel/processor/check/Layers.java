package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Cached;
import dev.fresnel.annotation.ClearsCache;
import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Listing;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Resolution;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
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
    List<Argument> arguments) {

  /**
   * Policies first, so that no middleware runs for a viewer who is denied; the cache last, so that
   * it spares none of them.
   */
  List<FieldModel.Layer> read() {
    List<Mark> shared =
        place.holders().stream().flatMap(holder -> holder.marks().stream()).toList();
    List<Mark> marks = Stream.concat(shared.stream(), member.marks().stream()).distinct().toList();
    List<FieldModel.Layer> middleware =
        isIn("Subscription")
            ? List.of()
            : marks.stream()
                .flatMap(mark -> middleware(mark, shared.contains(mark)).stream())
                .toList();
    List<FieldModel.Layer> layers =
        new ArrayList<>(
            marks.stream().filter(mark -> mark.is(Policy.class)).map(this::policy).toList());
    layers.addAll(middleware);
    if (isIn("Mutation")) {
      member.takeAll(Broadcast.class).forEach(mark -> layers.add(broadcasting(mark)));
      member
          .take(ClearsCache.class)
          .ifPresent(
              mark -> layers.add(new FieldModel.Clearing(tables(mark, mark.classNames("value")))));
    } else if (!isIn("Subscription")
        && (core.resolution() instanceof Resolution.OfMethod
            || core.resolution() instanceof Listing)) {
      member.take(Cached.class).ifPresent(mark -> layers.add(caching(mark)));
    }
    return layers;
  }

  private boolean isIn(String operation) {
    return place.home() instanceof Home.OfRoot root && root.operation().equals(operation);
  }

  private FieldModel.Layer policy(Mark mark) {
    Invocation call =
        parameters(mark)
            .argumentsAmong(arguments, mark)
            .invocation(workspace.calls.policy(mark.take(), place.from()));
    return new FieldModel.Calling(mark.flag("orNull") ? "policyOrNull" : "policy", call);
  }

  /** Middleware on a whole type passes over the fields that it does not fit. */
  private Optional<FieldModel.Layer> middleware(Mark mark, boolean shared) {
    return workspace
        .calls
        .meta(mark, Middleware.class)
        .flatMap(
            meta -> {
              Calls.Handler handler =
                  workspace.calls.handler(meta, "", place.from(), mark.take().site());
              JavaMember method = handler.method();
              List<JavaType> next =
                  method.parameters().stream()
                      .map(JavaMember::type)
                      .filter(Parameters::isNext)
                      .map(JavaType::argument)
                      .toList();
              if (next.size() != 1 || !next.get(0).boxed().equals(method.type().boxed())) {
                throw new Problem(
                    mark.site(),
                    Message.INVALID_METHOD,
                    mark,
                    handler,
                    "take one Next<V>, and return V");
              }
              JavaType wrapped = next.get(0);
              if (wrapped.form() == JavaType.Form.VARIABLE
                  || (core.type() instanceof Ref.Value value
                      && value.leaf().java().equals(wrapped.boxed()))) {
                return Optional.of(
                    new FieldModel.Calling(
                        "middleware",
                        parameters(mark)
                            .attributesOf(mark)
                            .arguments(this::added)
                            .invocation(handler)));
              }
              if (!shared) {
                throw new Problem(
                    mark.site(),
                    Message.WRONG_TYPE,
                    "A field with " + mark,
                    wrapped + ", a scalar or enum that " + handler + " wraps",
                    core.type().sdl());
              }
              return Optional.empty();
            });
  }

  private FieldModel.Layer broadcasting(Mark mark) {
    Ref event = core.type() instanceof Ref.ListOf list ? list.element() : core.type();
    if (event instanceof Ref.ListOf || isPaged() || !mark.list("on", Object.class).isEmpty()) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          "on a method it takes no on = ..., and needs a result that is an event or a plain list of them");
    }
    return new FieldModel.Broadcasting(
        new Subscriptions(workspace)
            .target(
                mark,
                event.findLeaf().map(Leaf::java).orElseGet(() -> event.findClass().orElseThrow())));
  }

  private FieldModel.Layer caching(Mark mark) {
    String reason =
        mark.number("seconds") < 1
            ? "seconds must be positive"
            : isPaged()
                ? "a paged list cannot be cached"
                : place.parent().filter(parent -> !workspace.hierarchy.isStored(parent)).isPresent()
                    ? "its parent has no table, and so no key to keep it under"
                    : core.resolution()
                            .calls()
                            .flatMap(call -> call.parameters().stream())
                            .anyMatch(
                                Set.of(Invocation.Ambient.SELECTION, Invocation.Ambient.ERRORS)
                                    ::contains)
                        ? "a method that takes the Selection or Errors cannot be cached"
                        : "";
    if (!reason.isEmpty()) {
      throw new Problem(mark.site(), Message.INVALID_VALUE, mark, reason);
    }
    Optional<ClassName> rows =
        core.resolution() instanceof Listing listing
            ? Optional.of(listing.rows())
            : core.type().findClass();
    Stream<ClassName> own =
        Stream.concat(place.parent().map(JavaClass::name).stream(), rows.stream())
            .filter(each -> workspace.hierarchy.isStored(workspace.get(each)));
    return new FieldModel.Caching(
        mark.number("seconds"),
        Carriage.of(core.type(), mark, place.from(), workspace),
        tables(mark, Stream.concat(own, mark.classNames("clearedBy").stream()).toList()));
  }

  private boolean isPaged() {
    return core.resolution() instanceof Listing listing && listing.form() instanceof Listing.Paged;
  }

  private List<ClassName> tables(Mark mark, List<ClassName> types) {
    types.forEach(
        type -> workspace.hierarchy.requireStored(workspace.get(type), mark, mark.site()));
    return types.stream()
        .flatMap(type -> workspace.hierarchy.concrete(workspace.get(type)).stream())
        .map(JavaClass::name)
        .distinct()
        .toList();
  }

  private Parameters parameters(Mark mark) {
    return new Parameters(workspace, place.from(), mark.site()).ofField(place.parent());
  }

  private Argument added(JavaMember parameter) {
    Argument argument = workspace.arguments.read(parameter, place.from());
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
