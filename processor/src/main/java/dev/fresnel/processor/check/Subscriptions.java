package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.GuardModel;
import dev.fresnel.processor.model.LeafType;
import dev.fresnel.processor.model.MethodCall;
import dev.fresnel.processor.model.ResolverModel;
import dev.fresnel.processor.model.SubscriptionModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.DeclarationFlag;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.SourceLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads subscription fields, and finds those that broadcasts name. */
record Subscriptions(Workspace workspace) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");

  /** A method that returns a publisher. */
  Fields.Core published(Fields.Place place, Calls.Handler handler, AnnotationInfo annotation) {
    JavaMember method = handler.method();
    JavaType result = method.type();
    boolean publisher =
        result.wraps(
            "java.util.concurrent.Flow.Publisher",
            "org.reactivestreams.Publisher",
            "java.util.concurrent.SubmissionPublisher",
            "reactor.core.publisher.Flux");
    if (!publisher && result.category() != JavaType.Category.MISSING) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "The result of a @Subscription with a body",
          "a Flow.Publisher or a Reactive Streams Publisher",
          result);
    }
    if (!annotation.string("topic").isEmpty()
        || annotation.flag("exceptSender")
        || annotation.className("filter").isPresent()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          "a method with a body chooses its own events; remove topic, exceptSender and filter");
    }
    Fields.Core core =
        workspace.fields.call(place, handler, publisher ? result.argument() : result);
    if (!(core.resolution() instanceof ResolverModel.ResolverMethod plain)
        || plain.call().parameters().contains(MethodCall.Injected.HANDLE)) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_METHOD,
          annotation,
          handler,
          "publish plain values, and take no Handle, which would be closed before the first event");
    }
    return new Fields.Core(
        core.type(), new SubscriptionModel.PublisherMethod(plain.call()), core.arguments());
  }

  /** An abstract method, whose events are broadcast. */
  Fields.Core broadcast(Fields.Place place, JavaMember method, AnnotationInfo annotation) {
    TypeRef type =
        workspace.types.map(method.type(), method, TypeMapper.Position.OUTPUT, place.from());
    if (type instanceof TypeRef.ListRef) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.WRONG_TYPE,
          "An event",
          "one object or scalar",
          method.type());
    }
    String topic =
        annotation.string("topic").isEmpty()
            ? Hierarchy.name(method, method.name())
            : annotation.string("topic");
    List<String> placeholders =
        PLACEHOLDER.matcher(topic).results().map(each -> each.group(1)).toList();
    List<ArgumentModel> arguments = new ArrayList<>();
    List<SubscriptionModel.EventMatch> matches = new ArrayList<>();
    for (JavaMember parameter : method.parameters()) {
      if (!Parameters.isArgument(parameter)) {
        throw new CompileProblem(
            parameter.location(),
            ProblemMessage.INVALID_PARAMETER,
            parameter.name(),
            "cannot be given to a generated field. Take it in the subscription's filter, or in a @Policy");
      }
      Optional<String> component =
          parameter
              .consume(Eq.class)
              .map(eq -> eq.string().isEmpty() ? parameter.name() : eq.string())
              .or(() -> Optional.of(parameter.name()).filter(placeholders::contains));
      Optional<LeafType> leaf =
          component.map(name -> compared(type, name, parameter, method, place.from()));
      ArgumentModel argument = workspace.arguments.read(parameter, place.from(), leaf::orElse);
      arguments.add(argument);
      leaf.ifPresent(
          each ->
              matches.add(
                  new SubscriptionModel.EventMatch(
                      argument.name(), component.orElseThrow(), each)));
    }
    placeholders.forEach(each -> requireArgument(each, matches, arguments, annotation));
    Optional<MethodCall> filter =
        annotation.className("filter").map(named -> filter(named, method, arguments, place.from()));
    return new Fields.Core(
        type,
        new SubscriptionModel(
            topic,
            method.type().unwrapped().boxed(),
            Carriage.of(type, annotation, place.from(), workspace),
            matches,
            annotation.flag("exceptSender"),
            filter),
        arguments);
  }

  private static void requireArgument(
      String placeholder,
      List<SubscriptionModel.EventMatch> matches,
      List<ArgumentModel> arguments,
      AnnotationInfo annotation) {
    List<String> required =
        arguments.stream()
            .filter(each -> !each.type().nullable())
            .map(ArgumentModel::name)
            .toList();
    if (matches.stream()
        .noneMatch(
            match ->
                match.component().equals(placeholder) && required.contains(match.argument()))) {
      throw new CompileProblem(
          annotation.location(),
          ProblemMessage.INVALID_VALUE,
          annotation,
          "the topic's {" + placeholder + "} needs a parameter of that name that is not nullable");
    }
  }

  /**
   * To compare an argument with a component is to read it, so the subscriber must be one who may.
   */
  private LeafType compared(
      TypeRef event, String name, JavaMember parameter, JavaMember method, String from) {
    SourceLocation location = parameter.location();
    JavaClass type =
        workspace.get(
            event
                .findClass()
                .orElseThrow(
                    () ->
                        new CompileProblem(
                            location,
                            ProblemMessage.INVALID_VALUE,
                            "@Eq",
                            "a scalar event has no components")));
    List<LeafType> leaves =
        workspace.hierarchy.concrete(type).stream()
            .map(member -> comparedIn(member, name, parameter, method, from))
            .toList();
    return leaves.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new CompileProblem(
                    location, ProblemMessage.INVALID_VALUE, "@Eq", type + " has no types"));
  }

  private LeafType comparedIn(
      JavaClass member, String name, JavaMember parameter, JavaMember method, String from) {
    SourceLocation location = parameter.location();
    JavaMember component =
        workspace
            .members
            .component(member, name)
            .orElseThrow(
                () ->
                    new CompileProblem(
                        location,
                        ProblemMessage.UNKNOWN_KEY,
                        "@Eq",
                        member,
                        name,
                        CompileProblem.suggest(name, workspace.columns.names(member))));
    workspace.fields.requireNoLeak(workspace.access.exposure(member, component), method, name);
    List<GuardModel> passed =
        Stream.concat(Access.guards(parameter).stream(), Access.guards(method).stream()).toList();
    if (Access.guards(component).stream()
        .anyMatch(guard -> passed.stream().noneMatch(each -> each.implies(guard)))) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_VALUE,
          "@Eq",
          name + " is guarded, so this argument needs the same @Guard");
    }
    TypeRef mapped =
        workspace.hierarchy.isStored(member)
            ? workspace.columns.of(member, component).type()
            : workspace.types.map(component.type(), component, TypeMapper.Position.STORED, from);
    if (!(mapped instanceof TypeRef.LeafRef value)
        || !value.leaf().java().equals(parameter.type().unwrapped().boxed())) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          parameter.name(),
          component.type().unwrapped() + ", and a scalar or enum",
          parameter.type());
    }
    return value.leaf();
  }

  private MethodCall filter(
      ClassName named, JavaMember method, List<ArgumentModel> arguments, String from) {
    SourceLocation location = method.location();
    Calls.Handler handler = workspace.calls.handler(named, "The filter", "", from, location);
    JavaType event = method.type().unwrapped();
    if (!handler.method().type().is("java.lang.Boolean")
        || handler.method().parameters().isEmpty()
        || !handler.method().parameters().get(0).type().boxed().equals(event.boxed())) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_METHOD,
          "The filter",
          handler,
          "take the " + event + " first, and return a boolean");
    }
    return new Parameters(workspace, from, location)
        .withHandle()
        .first(new MethodCall.ParentValue(TypeMapper.classOf(event, location), Optional.empty()))
        .argumentsAmong(arguments, "The filter")
        .invocation(handler);
  }

  /** The field that a {@code @Broadcast} names, which must take events of a type. */
  SubscriptionModel.BroadcastTarget target(AnnotationInfo broadcast, TypeName event) {
    SourceLocation location = broadcast.location();
    List<JavaMember> all =
        broadcast
            .className("in")
            .map(List::of)
            .orElseGet(() -> workspace.classes.annotatedIn(location.type().packageName()))
            .stream()
            .flatMap(each -> workspace.get(each).methods().stream())
            .filter(each -> each.has(Subscription.class) && each.is(DeclarationFlag.ABSTRACT))
            .toList();
    List<JavaMember> named =
        all.stream()
            .filter(each -> Hierarchy.name(each, each.name()).equals(broadcast.string()))
            .toList();
    if (named.isEmpty()) {
      List<String> known = all.stream().map(each -> Hierarchy.name(each, each.name())).toList();
      throw new CompileProblem(
          location,
          ProblemMessage.UNKNOWN_MEMBER,
          broadcast,
          broadcast.className("in").map(ClassName::simpleName).orElse("this package"),
          "abstract @Subscription",
          broadcast.string(),
          CompileProblem.suggest(broadcast.string(), known)
              + " Name a class of another package with in = ....");
    }
    if (named.size() > 1) {
      throw new CompileProblem(
          location,
          ProblemMessage.INVALID_VALUE,
          broadcast,
          "several classes declare " + broadcast.string() + "; name one with in = ...");
    }
    JavaType taken = named.get(0).type().unwrapped();
    boolean member =
        event instanceof ClassName name
            && !name.packageName().startsWith("java.")
            && workspace.hierarchy.families(workspace.get(name)).stream()
                .anyMatch(each -> each.name().equals(taken.name()));
    if (!taken.boxed().equals(event) && !member) {
      throw new CompileProblem(
          location,
          ProblemMessage.WRONG_TYPE,
          "An event of " + broadcast.string(),
          taken,
          JavaType.of(event));
    }
    return new SubscriptionModel.BroadcastTarget(
        named.get(0).location().type(), broadcast.string());
  }
}
