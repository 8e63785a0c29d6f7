package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Attribute;
import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.With;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Unresolved;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Says what each parameter of one of the user's methods is given. What may be asked for depends on
 * the method's role.
 */
final class Parameters {
  private static final Map<String, Invocation.Ambient> AMBIENT =
      Map.of(
          "dev.fresnel.runtime.Viewer",
          Invocation.Ambient.VIEWER,
          "java.util.Locale",
          Invocation.Ambient.LOCALE,
          "org.jdbi.v3.core.Handle",
          Invocation.Ambient.HANDLE,
          "dev.fresnel.runtime.Selection",
          Invocation.Ambient.SELECTION,
          "dev.fresnel.runtime.Errors",
          Invocation.Ambient.ERRORS);

  private static final String TOPIC = "dev.fresnel.runtime.Topic";

  private final Workspace workspace;
  private final String from;
  private final Site use;
  private final List<Invocation.Parameter> leading = new ArrayList<>();
  private final Set<Invocation.Ambient> ambient =
      EnumSet.of(Invocation.Ambient.VIEWER, Invocation.Ambient.LOCALE);
  private Optional<JavaClass> parent = Optional.empty();
  private Optional<Mark> annotation = Optional.empty();
  private Optional<Function<JavaMember, Argument>> arguments = Optional.empty();
  private boolean batch;

  /**
   * Parameters for a method that may take the viewer, the locale and context values.
   *
   * @param use where to report what does not fit the place in which the method is used
   */
  Parameters(Workspace workspace, String from, Site use) {
    this.workspace = workspace;
    this.from = from;
    this.use = use;
  }

  /** Whether a parameter stands for an argument. */
  static boolean isArgument(JavaMember parameter) {
    return !parameter.type().is(TOPIC)
        && Stream.of(Context.class, Parent.class, With.class, Attribute.class, Broadcast.class)
            .noneMatch(parameter::has)
        && !parameter.type().is(AMBIENT.keySet().toArray(String[]::new))
        && !isNext(parameter.type());
  }

  static boolean isNext(JavaType type) {
    return type.wraps("dev.fresnel.runtime.Next");
  }

  /** Gives the next of the leading parameters by its place. */
  Parameters first(Invocation.Parameter parameter) {
    leading.add(parameter);
    return this;
  }

  /** Allows all that a resolver may take. */
  Parameters ofField(Optional<JavaClass> type) {
    parent = type;
    ambient.addAll(AMBIENT.values());
    return this;
  }

  Parameters withHandle() {
    ambient.add(Invocation.Ambient.HANDLE);
    return this;
  }

  Parameters attributesOf(Mark mark) {
    annotation = Optional.of(mark);
    return this;
  }

  /** Allows arguments, which the function finds or declares. */
  Parameters arguments(Function<JavaMember, Argument> source) {
    arguments = Optional.of(source);
    return this;
  }

  /** Allows the arguments that the field has already, by Java name. */
  Parameters argumentsAmong(List<Argument> declared, Object user) {
    return arguments(
        parameter ->
            declared.stream()
                .filter(each -> each.javaName().equals(parameter.name()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new Problem(
                            use,
                            Message.UNKNOWN_MEMBER,
                            user,
                            "this field",
                            "argument",
                            parameter.name(),
                            Problem.suggest(
                                parameter.name(),
                                declared.stream().map(Argument::javaName).toList()))));
  }

  Invocation invocation(Calls.Handler handler) {
    JavaMember method = handler.method();
    batch =
        parent.isPresent()
            && handler.receiver() != Invocation.Receiver.PARENT
            && method.parameters().stream().noneMatch(each -> isNext(each.type()))
            && method.takes(Batch.class);
    List<JavaMember> rest = method.parameters().subList(leading.size(), method.parameters().size());
    List<Invocation.Parameter> parameters = new ArrayList<>(leading);
    parameters.addAll(workspace.report.each(rest, this::read));
    return new Invocation(
        handler.receiver(), handler.owner(), method.accessor(), parameters, batch, method.site());
  }

  private Invocation.Parameter read(JavaMember parameter) {
    JavaType type = parameter.type();
    if (type.form() == JavaType.Form.MISSING) {
      throw new Unresolved(parameter.site(), type.toString());
    }
    TypeMapper.refuseNullablePrimitive(parameter);
    if (!isArgument(parameter)) {
      workspace.constraints.refuse(parameter, "it is not on an argument");
    }
    if (type.is(TOPIC) || parameter.has(Broadcast.class)) {
      return topic(parameter);
    }
    Optional<Mark> mark =
        Members.takeOne(
            parameter, List.of(Context.class, Parent.class, With.class, Attribute.class));
    if (mark.isPresent()) {
      return mark.get().is(Context.class)
          ? context(parameter)
          : mark.get().is(Attribute.class) ? attribute(parameter) : ofParent(parameter, mark.get());
    }
    Invocation.Ambient known = type.raw().map(raw -> AMBIENT.get(raw.canonicalName())).orElse(null);
    if (known != null && ambient.contains(known)) {
      return known;
    }
    if (isNext(type) && annotation.isPresent() && leading.isEmpty()) {
      return new Invocation.NextValue(
          type.argument().form() == JavaType.Form.VARIABLE
              ? ClassName.OBJECT
              : type.argument().boxed());
    }
    if (!isArgument(parameter) || arguments.isEmpty()) {
      throw new Problem(
          parameter.site(),
          Message.INVALID_PARAMETER,
          parameter.name(),
          "cannot be given here. This method may take the Viewer, the Locale and @Context values");
    }
    workspace.access.requireComplete(workspace.get(parameter.site().type()), use);
    Argument argument = arguments.get().apply(parameter);
    requireFit(
        parameter,
        type,
        argument.declared().unwrapped().boxed(),
        argument.declared().unwrapped().nullable()
            ? Optional.of("the argument")
            : Optional.empty());
    return new Invocation.ArgumentValue(argument.name(), type);
  }

  private Invocation.Parameter topic(JavaMember parameter) {
    Optional<Mark> mark = parameter.take(Broadcast.class);
    if (mark.isEmpty()
        || !parameter.type().wraps(TOPIC)
        || !ambient.contains(Invocation.Ambient.SELECTION)) {
      throw new Problem(
          parameter.site(),
          Message.INVALID_PARAMETER,
          parameter.name(),
          "must be a resolver's parameter of the form @Broadcast(\"messageSent\") Topic<Message>");
    }
    TypeName event = parameter.type().argument().boxed();
    return new Invocation.TopicValue(new Subscriptions(workspace).target(mark.get(), event), event);
  }

  private Invocation.Parameter context(JavaMember parameter) {
    workspace.access.requireComplete(workspace.get(parameter.site().type()), use);
    JavaType type = parameter.type().unwrapped();
    if (!(type.name() instanceof ClassName name)) {
      throw new Problem(
          parameter.site(),
          Message.WRONG_TYPE,
          "A @Context parameter",
          "a class without type arguments",
          type);
    }
    workspace.access.requireReachable(name, from, use);
    return new Invocation.ContextValue(name, parameter.type());
  }

  private Invocation.Parameter attribute(JavaMember parameter) {
    Mark mark =
        annotation.orElseThrow(
            () ->
                new Problem(
                    parameter.site(),
                    Message.INVALID_PARAMETER,
                    "@Attribute",
                    "belongs in the method of a @Middleware or @Transform"));
    List<JavaMember> elements = workspace.get(mark.type()).methods();
    JavaMember element =
        Members.named(elements, parameter.name())
            .orElseThrow(
                () ->
                    new Problem(
                        parameter.site(),
                        Message.UNKNOWN_MEMBER,
                        "@Attribute",
                        mark,
                        "element",
                        parameter.name(),
                        Problem.suggest(
                            parameter.name(), elements.stream().map(JavaMember::name).toList())));
    Object value = mark.value(parameter.name());
    JavaType single =
        element.type().form() == JavaType.Form.ARRAY ? element.type().argument() : element.type();
    boolean plain =
        single.form() == JavaType.Form.PRIMITIVE
            || single.is("java.lang.String")
            || workspace.get(single.raw().orElseThrow()).is(JavaClass.Form.ENUM);
    if (!plain || !element.type().boxed().equals(parameter.type().boxed())) {
      throw new Problem(
          parameter.site(),
          Message.WRONG_TYPE,
          parameter.name(),
          plain ? element.type() : "a primitive, a string, an enum or an array of these",
          parameter.type());
    }
    return new Invocation.AttributeValue(value, element.type());
  }

  private Invocation.Parameter ofParent(JavaMember parameter, Mark mark) {
    Site site = siteFor(parameter);
    JavaClass owner =
        parent.orElseThrow(
            () ->
                new Problem(
                    site,
                    Message.INVALID_PARAMETER,
                    mark + " " + parameter.name(),
                    "needs a parent, which only the field of an object type has"));
    JavaType type = parameter.type();
    if (batch && !type.wraps("java.util.List")) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          "In a @Batch method, " + parameter.name(),
          "a List with an entry for each parent",
          type);
    }
    type = batch ? type.argument() : type;
    if (mark.is(Parent.class)) {
      ClassName taken = TypeMapper.classOf(type, site);
      if (!taken.equals(ClassName.OBJECT)
          && !taken.equals(owner.name())
          && workspace.hierarchy.ancestors(owner).stream()
              .noneMatch(each -> each.name().equals(taken))) {
        throw new Problem(site, Message.WRONG_TYPE, "The @Parent " + parameter.name(), owner, type);
      }
      workspace.access.requireReachable(taken, from, site);
      return new Invocation.ParentValue(taken, Optional.empty());
    }
    workspace.access.requireComplete(workspace.get(parameter.site().type()), use);
    String path = mark.string().isEmpty() ? parameter.name() : mark.string();
    if (workspace.hierarchy.isStored(owner)) {
      Paths.End end = workspace.paths.with(owner, path, site);
      requireFit(parameter, type, end.type(), end.nullable());
      return new Invocation.PathValue(path, type);
    }
    return ofComponent(parameter, type, owner, path);
  }

  /** A {@code @With} of a parent that has no table, whose record is at hand. */
  private Invocation.Parameter ofComponent(
      JavaMember parameter, JavaType type, JavaClass owner, String path) {
    Site site = siteFor(parameter);
    JavaMember component =
        workspace
            .members
            .component(owner, path)
            .orElseThrow(
                () ->
                    new Problem(
                        site,
                        Message.UNKNOWN_MEMBER,
                        "@With",
                        owner,
                        "component",
                        path,
                        Problem.suggest(path, workspace.columns.names(owner))));
    if (!type.boxed().equals(component.type().boxed())) {
      throw new Problem(site, Message.WRONG_TYPE, parameter.name(), component.type(), type);
    }
    requireFit(
        parameter,
        type,
        type.unwrapped().boxed(),
        component.type().nullable() ? Optional.of(path) : Optional.empty());
    workspace.access.requireReachable(owner.name(), from, site);
    return new Invocation.ParentValue(owner.name(), Optional.of(component.accessor()));
  }

  private void requireFit(
      JavaMember parameter, JavaType type, TypeName given, Optional<String> nullable) {
    if (!type.unwrapped().boxed().equals(given)) {
      throw new Problem(
          siteFor(parameter), Message.WRONG_TYPE, parameter.name(), JavaType.of(given), type);
    }
    if (nullable.isPresent() && !type.unwrapped().nullable()) {
      throw new Problem(
          siteFor(parameter),
          Message.MUST_BE_NULLABLE,
          parameter.name(),
          nullable.get() + " is nullable");
    }
  }

  /** A method that serves many fields is wrong only where it does not fit. */
  private Site siteFor(JavaMember parameter) {
    return parameter.site().enclosingMember().equals(use) ? parameter.site() : use;
  }
}
