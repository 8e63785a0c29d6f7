package dev.fresnel.processor.check;

import dev.fresnel.annotation.Federation;
import dev.fresnel.annotation.Id;
import dev.fresnel.processor.model.Argument;
import dev.fresnel.processor.model.Federated;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Presence;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.source.Declaration;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what a type or field says to Apollo Federation. */
record Federating(Workspace workspace) {

  static List<Federated> directives(Declaration declaration) {
    List<Federated> directives = new ArrayList<>();
    Stream.of(Federation.Shareable.class, Federation.Inaccessible.class, Federation.External.class)
        .flatMap(each -> declaration.take(each).stream())
        .forEach(
            mark ->
                directives.add(new Federated(Names.lowerCamel(mark.type().simpleName()), "", "")));
    Stream.of(Federation.Requires.class, Federation.Provides.class)
        .flatMap(each -> declaration.take(each).stream())
        .forEach(
            mark ->
                directives.add(
                    new Federated(
                        Names.lowerCamel(mark.type().simpleName()), "fields", mark.string())));
    declaration
        .take(Federation.Overrides.class)
        .ifPresent(mark -> directives.add(new Federated("override", "from", mark.string())));
    declaration
        .take(Federation.Tag.class)
        .ifPresent(
            mark ->
                mark.strings().forEach(name -> directives.add(new Federated("tag", "name", name))));
    return directives;
  }

  /** None unless the type has a key that clients can see. */
  Optional<Federated.Entity> entity(
      JavaClass type, TypeModel.Heading heading, List<FieldModel> fields) {
    List<JavaMember> components = workspace.members.components(type);
    Map<Site, FieldModel> bySite = new HashMap<>();
    fields.forEach(field -> bySite.put(field.site(), field));
    boolean stored = workspace.hierarchy.isStored(type);
    components.stream()
        .filter(
            each ->
                each.has(Federation.External.class)
                    && (stored || (!each.has(Id.class) && !each.type().unwrapped().nullable())))
        .forEach(
            each ->
                workspace.report.add(
                    each.site(),
                    Message.INVALID_VALUE,
                    "@External",
                    "it belongs on a @Nullable component of a record without a table, since it is there only when it is required"));
    List<JavaMember> key = components.stream().filter(each -> each.has(Id.class)).toList();
    if (key.isEmpty()
        || !key.stream()
            .allMatch(
                each ->
                    bySite.containsKey(each.site())
                        && bySite.get(each.site()).presence().everywhere())) {
      return Optional.empty();
    }
    boolean buildable =
        !stored
            && type.is(JavaClass.Form.RECORD)
            && components.stream()
                .allMatch(
                    each ->
                        (each.has(Id.class) || each.has(Federation.External.class))
                            && bySite.containsKey(each.site())
                            && bySite.get(each.site()).type() instanceof Ref.Value);
    Function<JavaMember, FieldModel> field =
        component -> Objects.requireNonNull(bySite.get(component.site()));
    return Optional.of(
        new Federated.Entity(
            key.stream().map(each -> field.apply(each).name()).toList(),
            !buildable
                ? Optional.empty()
                : Optional.of(
                    new TypeModel.OfInput(
                        heading,
                        false,
                        components.stream().map(each -> part(each, field.apply(each))).toList(),
                        List.of(),
                        components.stream().map(JavaMember::name).toList(),
                        Optional.empty()))));
  }

  private static Argument part(JavaMember component, FieldModel field) {
    Argument.Reader reader = new Argument.OfLeaf(field.type().findLeaf().orElseThrow());
    return new Argument(
        field.name(),
        component.name(),
        Docs.NONE,
        field.type(),
        component.type(),
        field.type().nullable() ? reader : new Argument.NotNull(reader, "is required"),
        Optional.empty(),
        List.of(),
        Presence.EVERYWHERE,
        component.site());
  }
}
