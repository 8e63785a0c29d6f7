package dev.fresnel.processor.check;

import com.palantir.javapoet.ParameterizedTypeName;
import dev.fresnel.annotation.Default;
import dev.fresnel.annotation.EmptyToNull;
import dev.fresnel.annotation.Exists;
import dev.fresnel.annotation.Transform;
import dev.fresnel.annotation.Trim;
import dev.fresnel.annotation.Unique;
import dev.fresnel.annotation.WriteGuard;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Builtin;
import dev.fresnel.processor.model.Check;
import dev.fresnel.processor.model.GuardRule;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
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
  private record Step(Mark mark, JavaType from, JavaType to, UnaryOperator<Argument.Reader> after) {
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

  Argument read(JavaMember member, String from) {
    return read(member, from, UnaryOperator.identity());
  }

  /**
   * Reads an argument.
   *
   * @param leaf changes the leaf that clients send, unless a transformer decides that
   */
  Argument read(JavaMember member, String from, UnaryOperator<Leaf> leaf) {
    Argument argument = input(member, from, leaf, List.of(Exists.class, Unique.class));
    if (argument.required() && argument.docs().deprecation().isPresent()) {
      throw new Problem(
          member.site(), Message.MUST_BE_OPTIONAL, "@Deprecated", ", or give it a @Default");
    }
    // In a schema without the argument, there is not even its default.
    if (!argument.presence().everywhere() && !argument.type().nullable()) {
      throw new Problem(member.site(), Message.MUST_BE_OPTIONAL, "@OnlyIn", "");
    }
    if (argument.guards().stream().anyMatch(GuardRule::orNull)) {
      throw new Problem(
          member.site(),
          Message.INVALID_VALUE,
          "@Guard",
          "an input is refused, never nulled; remove orNull");
    }
    return argument;
  }

  /** A column as an input. Its table sees to uniqueness, which must pass over the row itself. */
  Argument column(JavaMember component, StoredColumn column, String from) {
    return input(component, from, leaf -> column.leaf(), List.of(Exists.class));
  }

  private Argument input(
      JavaMember member,
      String from,
      UnaryOperator<Leaf> leaf,
      List<Class<? extends Annotation>> probes) {
    Site site = member.site();
    workspace.access.requireComplete(workspace.get(site.type()), site);
    JavaType wanted = member.type().unwrapped();
    List<Step> steps =
        member.marks().stream().flatMap(mark -> step(mark, from, site).stream()).toList();
    // Each transformer's input is what the one before must give, back to what the client sends.
    JavaType sent = wanted;
    List<Integer> depths = new ArrayList<>();
    // Constraints see a value cleaned, and before it is hashed or the like, unless it has another
    // type then.
    int checkAt = steps.size();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      int depth = depthOf(step, sent, site);
      if (step.to().nullable() && !at(sent, depth).nullable()) {
        throw new Problem(
            site, Message.MUST_BE_NULLABLE, member.name(), step.mark() + " can make it so");
      }
      checkAt = checkAt == i + 1 && step.isUsers() && step.keepsType() ? i : checkAt;
      sent = replaced(sent, depth, step.from());
      depths.add(0, depth);
    }
    if (member.type().isOmittable() && member.has(Default.class)) {
      throw new Problem(site, Message.CONFLICT, "Omittable", "@Default");
    }
    Ref type = workspace.types.map(sent, member, TypeMapper.Position.INPUT, from);
    type = sent.name().equals(wanted.name()) ? type.withLeaf(leaf) : type;
    Argument.Reader reader = reader(type, sent);
    for (int i = 0; i <= steps.size(); i++) {
      reader = i == checkAt ? constrained(reader, member.marks(), wanted, 0, site) : reader;
      reader = i < steps.size() ? inside(reader, depths.get(i), steps.get(i).after()) : reader;
    }
    for (Mark probe : probes.stream().flatMap(each -> member.take(each).stream()).toList()) {
      reader = probed(reader, probe, member);
    }
    Optional<String> ifNull = workspace.constraints.ifNull(member.marks());
    Argument argument =
        new Argument(
            Hierarchy.name(member, member.name()),
            member.name(),
            member.docs(),
            type,
            member.type(),
            ifNull.isPresent() ? new Argument.NotNull(reader, ifNull.get()) : reader,
            member.take(Default.class).map(Mark::string),
            Access.guards(member),
            workspace.access.presence(member),
            site);
    // A default is sent for every client.
    if (argument.fallback().isPresent()
        && (!argument.guards().isEmpty() || member.has(WriteGuard.class))) {
      throw new Problem(site, Message.CONFLICT, "A guard", "@Default");
    }
    return argument;
  }

  private Argument.Reader constrained(
      Argument.Reader start, List<Mark> marks, JavaType type, int depth, Site site) {
    Argument.Reader reader =
        TypeMapper.isList(type)
            ? constrained(start, type.argument().marks(), type.argument(), depth + 1, site)
            : start;
    if (depth > 0 && type.nullable() && workspace.constraints.ifNull(marks).isPresent()) {
      throw new Problem(site, Message.MUST_NOT_BE_NULLABLE, "An element that must not be null");
    }
    for (Check check : workspace.constraints.read(marks, type, site)) {
      reader = inside(reader, depth, before -> new Argument.Checked(before, check));
    }
    return reader;
  }

  private Argument.Reader probed(Argument.Reader reader, Mark mark, JavaMember member) {
    Site site = member.site();
    JavaClass table =
        workspace.get(
            mark.className("of")
                .orElseThrow(
                    () ->
                        new Problem(
                            site,
                            Message.INVALID_VALUE,
                            mark,
                            "outside a table, name the table type with of = ...")));
    workspace.hierarchy.requireStored(table, mark, site);
    if (Hierarchy.isAbstract(table)
        || (mark.is(Unique.class) && !mark.list("with", String.class).isEmpty())) {
      throw new Problem(
          site, Message.INVALID_VALUE, mark, "here it takes one component of one object type");
    }
    String name =
        !mark.string().isEmpty()
            ? mark.string()
            : mark.is(Unique.class) ? member.name() : workspace.columns.key(table).get(0).name();
    StoredColumn column = workspace.columns.shared(table, name, mark, site);
    int depth = 0;
    JavaType value = member.type().unwrapped();
    for (; TypeMapper.isList(value); value = value.argument()) {
      depth++;
    }
    if (!column.comparable() || !value.boxed().equals(column.valueType())) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          member.name(),
          column.declared().unwrapped() + ", as " + table + "." + name + " is",
          value);
    }
    return inside(
        reader,
        depth,
        before ->
            new Argument.Checked(
                before, new Check.Probe(mark.is(Exists.class), table.name(), name)));
  }

  private Optional<Step> step(Mark mark, String from, Site site) {
    JavaType text = JavaType.of(Builtin.STRING.java());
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

  /** Applies a change to the value, or to the elements of a list that is still as it was sent. */
  private static Argument.Reader inside(
      Argument.Reader reader, int depth, UnaryOperator<Argument.Reader> change) {
    if (depth == 0) {
      return change.apply(reader);
    }
    if (reader instanceof Argument.Checked checked) {
      return new Argument.Checked(inside(checked.before(), depth, change), checked.check());
    }
    if (reader instanceof Argument.OfList list) {
      return new Argument.OfList(inside(list.element(), depth - 1, change), list.set());
    }
    throw new Problem(
        reader.calls().findFirst().orElseThrow().site(),
        Message.INVALID_VALUE,
        "@Transform",
        "what applies to the elements of a list must come before a transformer of the whole list");
  }
}
