package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.fresnel.annotation.Eq;
import dev.fresnel.annotation.Subscription;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.GuardRule;
import dev.fresnel.processor.model.Invocation;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Resolution;
import dev.fresnel.processor.model.Subscribing;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.JavaType;
import dev.fresnel.processor.source.Mark;
import dev.fresnel.processor.source.Site;
import dev.fresnel.processor.source.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads subscription fields, and finds those that broadcasts name. */
record Subscriptions(Workspace workspace) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}");

  /** A method that returns a publisher. */
  Fields.Core published(Fields.Place place, Calls.Handler handler, Mark mark) {
    JavaMember method = handler.method();
    JavaType result = method.type();
    boolean publisher =
        result.wraps(
            "java.util.concurrent.Flow.Publisher",
            "org.reactivestreams.Publisher",
            "java.util.concurrent.SubmissionPublisher",
            "reactor.core.publisher.Flux");
    if (!publisher && result.form() != JavaType.Form.MISSING) {
      throw new Problem(
          method.site(),
          Message.WRONG_TYPE,
          "The result of a @Subscription with a body",
          "a Flow.Publisher or a Reactive Streams Publisher",
          result);
    }
    if (!mark.string("topic").isEmpty()
        || mark.flag("exceptSender")
        || mark.className("filter").isPresent()) {
      throw new Problem(
          method.site(),
          Message.INVALID_VALUE,
          mark,
          "a method with a body chooses its own events; remove topic, exceptSender and filter");
    }
    Fields.Core core =
        workspace.fields.call(place, handler, publisher ? result.argument() : result);
    if (!(core.resolution() instanceof Resolution.OfMethod plain)
        || plain.call().parameters().contains(Invocation.Ambient.HANDLE)) {
      throw new Problem(
          method.site(),
          Message.INVALID_METHOD,
          mark,
          handler,
          "publish plain values, and take no Handle, which would be closed before the first event");
    }
    return new Fields.Core(core.type(), new Subscribing.Published(plain.call()), core.arguments());
  }

  /** An abstract method, whose events are broadcast. */
  Fields.Core broadcast(Fields.Place place, JavaMember method, Mark mark) {
    Ref type = workspace.types.map(method.type(), method, TypeMapper.Position.OUTPUT, place.from());
    if (type instanceof Ref.ListOf) {
      throw new Problem(
          method.site(), Message.WRONG_TYPE, "An event", "one object or scalar", method.type());
    }
    String topic =
        mark.string("topic").isEmpty()
            ? Hierarchy.name(method, method.name())
            : mark.string("topic");
    List<String> placeholders =
        PLACEHOLDER.matcher(topic).results().map(each -> each.group(1)).toList();
    List<Argument> arguments = new ArrayList<>();
    List<Subscribing.Match> matches = new ArrayList<>();
    for (JavaMember parameter : method.parameters()) {
      if (!Parameters.isArgument(parameter)) {
        throw new Problem(
            parameter.site(),
            Message.INVALID_PARAMETER,
            parameter.name(),
            "cannot be given to a generated field. Take it in the subscription's filter, or in a @Policy");
      }
      Optional<String> component =
          parameter
              .take(Eq.class)
              .map(eq -> eq.string().isEmpty() ? parameter.name() : eq.string())
              .or(() -> Optional.of(parameter.name()).filter(placeholders::contains));
      Optional<Leaf> leaf =
          component.map(name -> compared(type, name, parameter, method, place.from()));
      Argument argument = workspace.arguments.read(parameter, place.from(), leaf::orElse);
      arguments.add(argument);
      leaf.ifPresent(
          each ->
              matches.add(new Subscribing.Match(argument.name(), component.orElseThrow(), each)));
    }
    placeholders.forEach(each -> requireArgument(each, matches, arguments, mark));
    Optional<Invocation> filter =
        mark.className("filter").map(named -> filter(named, method, arguments, place.from()));
    return new Fields.Core(
        type,
        new Subscribing(
            topic,
            method.type().unwrapped().boxed(),
            Carriage.of(type, mark, place.from(), workspace),
            matches,
            mark.flag("exceptSender"),
            filter),
        arguments);
  }

  private static void requireArgument(
      String placeholder, List<Subscribing.Match> matches, List<Argument> arguments, Mark mark) {
    List<String> required =
        arguments.stream().filter(each -> !each.type().nullable()).map(Argument::name).toList();
    if (matches.stream()
        .noneMatch(
            match ->
                match.component().equals(placeholder) && required.contains(match.argument()))) {
      throw new Problem(
          mark.site(),
          Message.INVALID_VALUE,
          mark,
          "the topic's {" + placeholder + "} needs a parameter of that name that is not nullable");
    }
  }

  /**
   * To compare an argument with a component is to read it, so the subscriber must be one who may.
   */
  private Leaf compared(
      Ref event, String name, JavaMember parameter, JavaMember method, String from) {
    Site site = parameter.site();
    JavaClass type =
        workspace.get(
            event
                .findClass()
                .orElseThrow(
                    () ->
                        new Problem(
                            site,
                            Message.INVALID_VALUE,
                            "@Eq",
                            "a scalar event has no components")));
    List<Leaf> leaves =
        workspace.hierarchy.concrete(type).stream()
            .map(member -> comparedIn(member, name, parameter, method, from))
            .toList();
    return leaves.stream()
        .findFirst()
        .orElseThrow(() -> new Problem(site, Message.INVALID_VALUE, "@Eq", type + " has no types"));
  }

  private Leaf comparedIn(
      JavaClass member, String name, JavaMember parameter, JavaMember method, String from) {
    Site site = parameter.site();
    JavaMember component =
        workspace
            .members
            .component(member, name)
            .orElseThrow(
                () ->
                    new Problem(
                        site,
                        Message.UNKNOWN_KEY,
                        "@Eq",
                        member,
                        name,
                        Problem.suggest(name, workspace.columns.names(member))));
    workspace.fields.requireNoLeak(workspace.access.exposure(member, component), method, name);
    List<GuardRule> passed =
        Stream.concat(Access.guards(parameter).stream(), Access.guards(method).stream()).toList();
    if (Access.guards(component).stream()
        .anyMatch(guard -> passed.stream().noneMatch(each -> each.implies(guard)))) {
      throw new Problem(
          site,
          Message.INVALID_VALUE,
          "@Eq",
          name + " is guarded, so this argument needs the same @Guard");
    }
    Ref mapped =
        workspace.hierarchy.isStored(member)
            ? workspace.columns.of(member, component).type()
            : workspace.types.map(component.type(), component, TypeMapper.Position.STORED, from);
    if (!(mapped instanceof Ref.Value value)
        || !value.leaf().java().equals(parameter.type().unwrapped().boxed())) {
      throw new Problem(
          site,
          Message.WRONG_TYPE,
          parameter.name(),
          component.type().unwrapped() + ", and a scalar or enum",
          parameter.type());
    }
    return value.leaf();
  }

  private Invocation filter(
      ClassName named, JavaMember method, List<Argument> arguments, String from) {
    Site site = method.site();
    Calls.Handler handler = workspace.calls.handler(named, "The filter", "", from, site);
    JavaType event = method.type().unwrapped();
    if (!handler.method().type().is("java.lang.Boolean")
        || handler.method().parameters().isEmpty()
        || !handler.method().parameters().get(0).type().boxed().equals(event.boxed())) {
      throw new Problem(
          site,
          Message.INVALID_METHOD,
          "The filter",
          handler,
          "take the " + event + " first, and return a boolean");
    }
    return new Parameters(workspace, from, site)
        .withHandle()
        .first(new Invocation.ParentValue(TypeMapper.classOf(event, site), Optional.empty()))
        .argumentsAmong(arguments, "The filter")
        .invocation(handler);
  }

  /** The field that a {@code @Broadcast} names, which must take events of a type. */
  Subscribing.Target target(Mark broadcast, TypeName event) {
    Site site = broadcast.site();
    List<JavaMember> all =
        broadcast
            .className("in")
            .map(List::of)
            .orElseGet(() -> workspace.classes.annotatedIn(site.type().packageName()))
            .stream()
            .flatMap(each -> workspace.get(each).methods().stream())
            .filter(each -> each.has(Subscription.class) && each.is(Trait.ABSTRACT))
            .toList();
    List<JavaMember> named =
        all.stream()
            .filter(each -> Hierarchy.name(each, each.name()).equals(broadcast.string()))
            .toList();
    if (named.isEmpty()) {
      List<String> known = all.stream().map(each -> Hierarchy.name(each, each.name())).toList();
      throw new Problem(
          site,
          Message.UNKNOWN_MEMBER,
          broadcast,
          broadcast.className("in").map(ClassName::simpleName).orElse("this package"),
          "abstract @Subscription",
          broadcast.string(),
          Problem.suggest(broadcast.string(), known)
              + " Name a class of another package with in = ....");
    }
    if (named.size() > 1) {
      throw new Problem(
          site,
          Message.INVALID_VALUE,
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
      throw new Problem(
          site, Message.WRONG_TYPE, "An event of " + broadcast.string(), taken, JavaType.of(event));
    }
    return new Subscribing.Target(named.get(0).site().type(), broadcast.string());
  }
}
