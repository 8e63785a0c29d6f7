package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Attribute;
import dev.fresnel.annotation.Batch;
import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Context;
import dev.fresnel.annotation.Parent;
import dev.fresnel.annotation.With;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import dev.fresnel.processor.source.UnresolvedTypeException;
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
  private static final Map<String, MethodCall.Injected> AMBIENT =
      Map.of(
          "dev.fresnel.runtime.Viewer",
          MethodCall.Injected.VIEWER,
          "java.util.Locale",
          MethodCall.Injected.LOCALE,
          "org.jdbi.v3.core.Handle",
          MethodCall.Injected.HANDLE,
          "dev.fresnel.runtime.Selection",
          MethodCall.Injected.SELECTION,
          "dev.fresnel.runtime.Errors",
          MethodCall.Injected.ERRORS);

  private static final String TOPIC = "dev.fresnel.runtime.Topic";

  private final Workspace workspace;
  private final String from;
  private final SourceLocation use;
  private final List<MethodCall.ParameterValue> leading = new ArrayList<>();
  private final Set<MethodCall.Injected> ambient =
      EnumSet.of(MethodCall.Injected.VIEWER, MethodCall.Injected.LOCALE);
  private Optional<JavaClass> parent = Optional.empty();
  private Optional<AnnotationInfo> annotation = Optional.empty();
  private Optional<Function<JavaMember, ArgumentModel>> arguments = Optional.empty();
  private boolean batch;

  /**
   * Parameters for a method that may take the viewer, the locale and context values.
   *
   * @param use where to report what does not fit the place in which the method is used
   */
  Parameters(Workspace workspace, String from, SourceLocation use) {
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
  Parameters first(MethodCall.ParameterValue parameter) {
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
    ambient.add(MethodCall.Injected.HANDLE);
    return this;
  }

  Parameters attributesOf(AnnotationInfo found) {
    annotation = Optional.of(found);
    return this;
  }

  /** Allows arguments, which the function finds or declares. */
  Parameters arguments(Function<JavaMember, ArgumentModel> source) {
    arguments = Optional.of(source);
    return this;
  }

  /** Allows the arguments that the field has already, by Java name. */
  Parameters argumentsAmong(List<ArgumentModel> declared, Object user) {
    return arguments(
        parameter ->
            declared.stream()
                .filter(each -> each.javaName().equals(parameter.name()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new CompileProblem(
                            use,
                            ProblemMessage.UNKNOWN_MEMBER,
                            user,
                            "this field",
                            "argument",
                            parameter.name(),
                            CompileProblem.suggest(
                                parameter.name(),
                                declared.stream().map(ArgumentModel::javaName).toList()))));
  }

  MethodCall invocation(Calls.Handler handler) {
    JavaMember method = handler.method();
    batch =
        parent.isPresent()
            && handler.receiver() != MethodCall.Receiver.PARENT
            && method.parameters().stream().noneMatch(each -> isNext(each.type()))
            && method.consumeIfPresent(Batch.class);
    List<JavaMember> rest = method.parameters().subList(leading.size(), method.parameters().size());
    List<MethodCall.ParameterValue> parameters = new ArrayList<>(leading);
    parameters.addAll(workspace.report.mapValid(rest, this::read));
    return new MethodCall(
        handler.receiver(),
        handler.owner(),
        method.accessor(),
        parameters,
        batch,
        method.location());
  }

  private MethodCall.ParameterValue read(JavaMember parameter) {
    JavaType type = parameter.type();
    if (type.category() == JavaType.Category.MISSING) {
      throw new UnresolvedTypeException(parameter.location(), type.toString());
    }
    TypeMapper.refuseNullablePrimitive(parameter);
    if (!isArgument(parameter)) {
      workspace.constraints.refuse(parameter, "it is not on an argument");
    }
    if (type.is(TOPIC) || parameter.has(Broadcast.class)) {
      return topic(parameter);
    }
    Optional<AnnotationInfo> found =
        Members.takeOne(
            parameter, List.of(Context.class, Parent.class, With.class, Attribute.class));
    if (found.isPresent()) {
      return found.get().is(Context.class)
          ? context(parameter)
          : found.get().is(Attribute.class)
              ? attribute(parameter)
              : ofParent(parameter, found.get());
    }
    MethodCall.Injected known =
        type.raw().map(raw -> AMBIENT.get(raw.canonicalName())).orElse(null);
    if (known != null && ambient.contains(known)) {
      return known;
    }
    if (isNext(type) && annotation.isPresent() && leading.isEmpty()) {
      return new MethodCall.NextValue(
          type.argument().category() == JavaType.Category.VARIABLE
              ? ClassName.OBJECT
              : type.argument().boxed());
    }
    if (!isArgument(parameter) || arguments.isEmpty()) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.INVALID_PARAMETER,
          parameter.name(),
          "cannot be given here. This method may take the Viewer, the Locale and @Context values");
    }
    workspace.access.requireComplete(workspace.get(parameter.location().type()), use);
    ArgumentModel argument = arguments.get().apply(parameter);
    requireFit(
        parameter,
        type,
        argument.declared().unwrapped().boxed(),
        argument.declared().unwrapped().nullable()
            ? Optional.of("the argument")
            : Optional.empty());
    return new MethodCall.ArgumentValue(argument.name(), type);
  }

  private MethodCall.ParameterValue topic(JavaMember parameter) {
    Optional<AnnotationInfo> annotation = parameter.consume(Broadcast.class);
    if (annotation.isEmpty()
        || !parameter.type().wraps(TOPIC)
        || !ambient.contains(MethodCall.Injected.SELECTION)) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.INVALID_PARAMETER,
          parameter.name(),
          "must be a resolver's parameter of the form @Broadcast(\"messageSent\") Topic<Message>");
    }
    TypeName event = parameter.type().argument().boxed();
    return new MethodCall.TopicValue(
        new Subscriptions(workspace).target(annotation.get(), event), event);
  }

  private MethodCall.ParameterValue context(JavaMember parameter) {
    workspace.access.requireComplete(workspace.get(parameter.location().type()), use);
    JavaType type = parameter.type().unwrapped();
    if (!(type.name() instanceof ClassName name)) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.WRONG_TYPE,
          "A @Context parameter",
          "a class without type arguments",
          type);
    }
    workspace.access.requireReachable(name, from, use);
    return new MethodCall.ContextValue(name, parameter.type());
  }

  private MethodCall.ParameterValue attribute(JavaMember parameter) {
    AnnotationInfo found =
        annotation.orElseThrow(
            () ->
                new CompileProblem(
                    parameter.location(),
                    ProblemMessage.INVALID_PARAMETER,
                    "@Attribute",
                    "belongs in the method of a @Middleware or @Transform"));
    List<JavaMember> elements = workspace.get(found.type()).methods();
    JavaMember element =
        Members.named(elements, parameter.name())
            .orElseThrow(
                () ->
                    new CompileProblem(
                        parameter.location(),
                        ProblemMessage.UNKNOWN_MEMBER,
                        "@Attribute",
                        found,
                        "element",
                        parameter.name(),
                        CompileProblem.suggest(
                            parameter.name(), elements.stream().map(JavaMember::name).toList())));
    Object value = found.value(parameter.name());
    JavaType single =
        element.type().category() == JavaType.Category.ARRAY
            ? element.type().argument()
            : element.type();
    boolean plain =
        single.category() == JavaType.Category.PRIMITIVE
            || single.is("java.lang.String")
            || workspace.get(single.raw().orElseThrow()).is(JavaClass.ClassKind.ENUM);
    if (!plain || !element.type().boxed().equals(parameter.type().boxed())) {
      throw new CompileProblem(
          parameter.location(),
          ProblemMessage.WRONG_TYPE,
          parameter.name(),
          plain ? element.type() : "a primitive, a string, an enum or an array of these",
          parameter.type());
    }
    return new MethodCall.AttributeValue(value, element.type());
  }

  private MethodCall.ParameterValue ofParent(JavaMember parameter, AnnotationInfo annotation) {
    SourceLocation location = siteFor(parameter);
    JavaClass owner =
        parent.orElseThrow(
            () ->
                new CompileProblem(
                    location,
                    ProblemMessage.INVALID_PARAMETER,
                    annotation + " " + parameter.name(),
                    "needs a parent, which only the field of an object type has"));
    JavaType type = parameter.type();
    if (batch && !type.wraps("java.util.List")) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "In a @Batch method, " + parameter.name(),
          "a List with an entry for each parent",
          type);
    }
    type = batch ? type.argument() : type;
    if (annotation.is(Parent.class)) {
      ClassName taken = TypeMapper.classOf(type, location);
      if (!taken.equals(ClassName.OBJECT)
          && !taken.equals(owner.name())
          && workspace.hierarchy.ancestors(owner).stream()
              .noneMatch(each -> each.name().equals(taken))) {
        throw new CompileProblem(
            location, ProblemMessage.WRONG_TYPE, "The @Parent " + parameter.name(), owner, type);
      }
      workspace.access.requireReachable(taken, from, location);
      return new MethodCall.ParentValue(taken, Optional.empty());
    }
    workspace.access.requireComplete(workspace.get(parameter.location().type()), use);
    String path = annotation.string().isEmpty() ? parameter.name() : annotation.string();
    if (workspace.hierarchy.isStored(owner)) {
      Paths.End end = workspace.paths.with(owner, path, location);
      requireFit(parameter, type, end.type(), end.nullable());
      return new MethodCall.PathValue(path, type);
    }
    return ofComponent(parameter, type, owner, path);
  }

  /** A {@code @With} of a parent that has no table, whose record is at hand. */
  private MethodCall.ParameterValue ofComponent(
      JavaMember parameter, JavaType type, JavaClass owner, String path) {
    SourceLocation location = siteFor(parameter);
    JavaMember component =
        workspace
            .members
            .component(owner, path)
            .orElseThrow(
                () ->
                    new CompileProblem(
                        location,
                        ProblemMessage.UNKNOWN_MEMBER,
                        "@With",
                        owner,
                        "component",
                        path,
                        CompileProblem.suggest(path, workspace.columns.names(owner))));
    if (!type.boxed().equals(component.type().boxed())) {
      throw new CompileProblem(
          location, ProblemMessage.WRONG_TYPE, parameter.name(), component.type(), type);
    }
    requireFit(
        parameter,
        type,
        type.unwrapped().boxed(),
        component.type().nullable() ? Optional.of(path) : Optional.empty());
    workspace.access.requireReachable(owner.name(), from, location);
    return new MethodCall.ParentValue(owner.name(), Optional.of(component.accessor()));
  }

  private void requireFit(
      JavaMember parameter, JavaType type, TypeName given, Optional<String> nullable) {
    if (!type.unwrapped().boxed().equals(given)) {
      throw new CompileProblem(
          siteFor(parameter),
          ProblemMessage.WRONG_TYPE,
          parameter.name(),
          JavaType.of(given),
          type);
    }
    if (nullable.isPresent() && !type.unwrapped().nullable()) {
      throw new CompileProblem(
          siteFor(parameter),
          ProblemMessage.MUST_BE_NULLABLE,
          parameter.name(),
          nullable.get() + " is nullable");
    }
  }

  /** A method that serves many fields is wrong only where it does not fit. */
  private SourceLocation siteFor(JavaMember parameter) {
    return parameter.location().enclosingMember().equals(use) ? parameter.location() : use;
  }
}
