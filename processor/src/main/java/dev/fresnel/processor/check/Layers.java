package dev.fresnel.processor.check;

import dev.fresnel.annotation.Middleware;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads one field's policies and middleware. The arguments that middleware takes join the field's.
 */
record Layers(
    Workspace workspace,
    Fields.Place place,
    Declaration member,
    Fields.Core core,
    List<Argument> arguments) {

  /** Policies first, so that no middleware runs for a viewer who is denied. */
  List<FieldModel.Layer> read() {
    List<Mark> shared =
        place.holders().stream().flatMap(holder -> holder.marks().stream()).toList();
    List<Mark> marks = Stream.concat(shared.stream(), member.marks().stream()).distinct().toList();
    List<FieldModel.Layer> middleware =
        marks.stream().flatMap(mark -> middleware(mark, shared.contains(mark)).stream()).toList();
    return Stream.concat(
            marks.stream().filter(mark -> mark.is(Policy.class)).map(this::policy),
            middleware.stream())
        .toList();
  }

  private FieldModel.Layer policy(Mark mark) {
    Calls.Handler handler =
        workspace.calls.handler(mark.take(), mark.string("method"), place.from(), mark.site());
    if (!Fields.result(handler.method()).is("java.lang.Boolean")) {
      throw new Problem(mark.site(), Message.INVALID_METHOD, mark, handler, "return a boolean");
    }
    Invocation call = parameters(mark).argumentsAmong(arguments, mark).invocation(handler);
    return new FieldModel.Layer(
        mark.flag("orNull") ? FieldModel.Layer.Kind.POLICY_OR_NULL : FieldModel.Layer.Kind.POLICY,
        call);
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
                    new FieldModel.Layer(
                        FieldModel.Layer.Kind.MIDDLEWARE,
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
