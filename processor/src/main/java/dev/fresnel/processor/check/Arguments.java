package dev.fresnel.processor.check;

import com.palantir.javapoet.ParameterizedTypeName;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.GuardRule;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Reads arguments and the fields of input records, with their transformers. */
final class Arguments {

  /** One step on a value's way in: one of the runtime's by name, or the user's method. */
  private record Step(
      Mark mark, JavaType from, JavaType to, Function<Argument.Reader, Argument.Reader> after) {}

  private final Workspace workspace;

  Arguments(Workspace workspace) {
    this.workspace = workspace;
  }

  Argument read(JavaMember member, String from) {
    return read(member, from, UnaryOperator.identity());
  }

  /**
   * Reads an argument.
   *
   * @param leaf changes the leaf that clients send, unless a transformer decides that
   */
  Argument read(JavaMember member, String from, UnaryOperator<Leaf> leaf) {
    Site site = member.site();
    workspace.access.requireComplete(workspace.get(site.type()), site);
    JavaType wanted = member.type().unwrapped();
    List<Step> steps =
        member.marks().stream().flatMap(mark -> step(mark, from, site).stream()).toList();
    // Each transformer's input is what the one before must give, back to what the client sends.
    JavaType sent = wanted;
    List<Integer> depths = new ArrayList<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      int depth = depthOf(steps.get(i), sent, site);
      if (steps.get(i).to().nullable() && !at(sent, depth).nullable()) {
        throw new Problem(
            site, Message.MUST_BE_NULLABLE, member.name(), steps.get(i).mark() + " can make it so");
      }
      sent = replaced(sent, depth, steps.get(i).from());
      depths.add(0, depth);
    }
    Ref type = workspace.types.map(sent, member, TypeMapper.Position.INPUT, from);
    type = sent.name().equals(wanted.name()) ? type.withLeaf(leaf) : type;
    Argument.Reader reader = reader(type, sent);
    for (int i = 0; i < steps.size(); i++) {
      reader = inside(reader, depths.get(i), steps.get(i).after());
    }
    Argument argument =
        new Argument(
            Hierarchy.name(member, member.name()),
            member.name(),
            member.docs(),
            type,
            member.type(),
            reader,
            member.take(Default.class).map(Mark::string),
            Access.guards(member),
            workspace.access.presence(member),
            site);
    check(argument, member);
    return argument;
  }

  private static void check(Argument argument, JavaMember member) {
    if (argument.required() && argument.docs().deprecation().isPresent()) {
      throw new Problem(
          member.site(), Message.MUST_BE_OPTIONAL, "@Deprecated", ", or give it a @Default");
    }
    // A default is sent for every client, and in a schema without the argument there is none.

    if (!argument.presence().everywhere() && !argument.type().nullable()) {
      throw new Problem(member.site(), Message.MUST_BE_OPTIONAL, "@OnlyIn", "");
    }
    if (!argument.guards().isEmpty() && argument.fallback().isPresent()) {
      throw new Problem(member.site(), Message.CONFLICT, "@Guard", "@Default");
    }
    if (argument.guards().stream().anyMatch(GuardRule::orNull)) {
      throw new Problem(
          member.site(),
          Message.INVALID_VALUE,
          "@Guard",
          "an input is refused, never nulled; remove orNull");
    }
  }

  private Optional<Step> step(Mark mark, String from, Site site) {
    JavaType text =
        new JavaType(JavaType.Form.DECLARED, Builtin.STRING.java(), List.of(), false, List.of());
    if (mark.is(Trim.class) || mark.is(EmptyToNull.class)) {
      String method = Names.lowerCamel(mark.take().type().simpleName());
      return Optional.of(
          new Step(
              mark,
              text,
              mark.is(Trim.class) ? text : text.orNull(),
              before -> new Argument.Cleaned(before, method)));
    }
    return (mark.is(Transform.class)
            ? Optional.of(mark.take())
            : workspace.calls.meta(mark, Transform.class))
        .map(
            transform -> {
              Calls.Handler handler = workspace.calls.handler(transform, "", from, site);
              JavaMember method = handler.method();
              if (method.parameters().isEmpty() || method.type().form() == JavaType.Form.VOID) {
                throw new Problem(
                    site,
                    Message.INVALID_METHOD,
                    mark,
                    handler,
                    "take the value first, and return the new one");
              }
              Invocation call =
                  new Parameters(workspace, from, site)
                      .attributesOf(mark.take())
                      .first(Invocation.Ambient.SUBJECT)
                      .invocation(handler);
              return new Step(
                  mark,
                  method.parameters().get(0).type(),
                  method.type(),
                  before -> new Argument.Transformed(before, call));
            });
  }

  /** How many lists deep a step applies. */
  private static int depthOf(Step step, JavaType wanted, Site site) {
    int depth = 0;
    for (JavaType type = wanted;
        !type.boxed().equals(step.to().boxed());
        type = type.argument(), depth++) {
      if (!TypeMapper.isList(type)) {
        throw new Problem(
            site, Message.WRONG_TYPE, "What " + step.mark() + " stands on", step.to(), wanted);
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
          other.form(),
          other.boxed().equals(type.boxed()) ? type.name() : other.name(),
          other.arguments(),
          type.nullable(),
          type.marks());
    }
    JavaType element = replaced(type.argument(), depth - 1, other);
    return new JavaType(
        type.form(),
        ParameterizedTypeName.get(type.raw().orElseThrow(), element.boxed()),
        List.of(element),
        type.nullable(),
        type.marks());
  }

  private static Argument.Reader reader(Ref type, JavaType java) {
    if (type instanceof Ref.ListOf list) {
      return new Argument.OfList(reader(list.element(), java.argument()), java.is("java.util.Set"));
    }
    return type instanceof Ref.Value value
        ? new Argument.OfLeaf(value.leaf())
        : new Argument.OfInput(type.findClass().orElseThrow());
  }

  /**
   * Applies a change to a list's elements where the list is still as it was sent, and else to each
   * in turn.
   */
  private static Argument.Reader inside(
      Argument.Reader reader, int depth, Function<Argument.Reader, Argument.Reader> change) {
    if (depth == 0) {
      return change.apply(reader);
    }
    if (reader instanceof Argument.OfList list) {
      return new Argument.OfList(inside(list.element(), depth - 1, change), list.set());
    }
    throw new Problem(
        reader.calls().findFirst().orElseThrow().site(),
        Message.INVALID_VALUE,
        "@Transform",
        "a transformer of elements must come before one of the whole list");
  }
}
