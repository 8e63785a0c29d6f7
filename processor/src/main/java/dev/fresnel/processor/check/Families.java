package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Offer;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.Storage;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.Unit;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an interface or union. */
record Families(Workspace workspace) {

  TypeModel read(JavaClass type, TypeModel.Heading heading, Offer offer) {
    boolean union = type.has(Union.class);
    List<JavaClass> members = workspace.hierarchy.concrete(type);
    boolean stored = workspace.hierarchy.isStored(type);
    // Its members apply the guards; they count as used even if it has none yet.
    type.takeAll(Guard.class);
    members.stream()
        .filter(member -> !member.has(GraphQLType.class))
        .forEach(member -> workspace.report.add(member.site(), Message.NOT_A_MEMBER, member, type));
    if (type.has(Table.class)) {
      workspace.report.check(
          type.site(), () -> Tables.requireDistinctStoredNames(members, type.site()));
    }
    List<JavaMember> accessors = union ? List.of() : workspace.members.accessors(type);
    List<JavaMember> others = union ? List.of() : others(type);
    List<TypeModel.Shared> fields =
        new ArrayList<>(
            workspace.report.each(Units.visible(accessors), each -> accessor(type, each)));
    fields.addAll(
        workspace.report.each(Units.visible(others), each -> shared(each, Optional.empty())));
    Set<String> declared =
        Stream.concat(accessors.stream(), others.stream())
            .map(JavaMember::name)
            .collect(Collectors.toSet());
    List<Facet> facets =
        stored
            ? common(members).stream()
                .filter(facet -> union || declared.contains(facet.name()))
                .toList()
            : List.of();
    boolean node =
        stored && workspace.hierarchy.lineage(type).stream().anyMatch(each -> each.has(Node.class));
    List<ClassName> supertypes =
        workspace.hierarchy.families(type).stream().map(JavaClass::name).toList();
    return new TypeModel.OfAbstract(
        heading,
        union,
        supertypes,
        fields,
        workspace.hierarchy.members(type),
        stored,
        facets,
        offer,
        node);
  }

  /** The relations, aggregates and field methods that an interface declares or inherits. */
  private List<JavaMember> others(JavaClass type) {
    List<JavaClass> interfaces =
        workspace.hierarchy.lineage(type).stream()
            .filter(each -> each.has(Interface.class))
            .toList();
    return Stream.concat(
            workspace.members.declared(type).stream(), workspace.members.methods(type).stream())
        .filter(member -> interfaces.stream().anyMatch(source -> declares(source, member)))
        .toList();
  }

  private TypeModel.Shared accessor(JavaClass type, JavaMember method) {
    Columns.refuseRelation(method);
    return shared(
        method,
        Optional.of(
            workspace.types.map(
                method.type(), method, TypeMapper.Position.OUTPUT, type.name().packageName())));
  }

  private boolean declares(JavaClass source, JavaMember member) {
    return source.name().equals(member.site().type())
        || workspace.members.declared(source).stream()
            .anyMatch(each -> each.site().equals(member.site()));
  }

  private TypeModel.Shared shared(JavaMember member, Optional<Ref> type) {
    return new TypeModel.Shared(
        Hierarchy.name(member, member.name()),
        member.docs(),
        type,
        workspace.access.presence(member),
        member.site());
  }

  /** The members of the first table that all others have too, with the same name and type. */
  private List<Facet> common(List<JavaClass> tables) {
    List<List<Facet>> all =
        tables.stream()
            .map(
                table ->
                    workspace
                        .unit(table.name())
                        .flatMap(Unit::storage)
                        .map(Storage::facets)
                        .orElse(List.of()))
            .toList();
    return all.get(0).stream()
        .filter(
            facet ->
                all.stream()
                    .allMatch(others -> others.stream().anyMatch(other -> alike(facet, other))))
        .toList();
  }

  private static boolean alike(Facet one, Facet other) {
    return one.name().equals(other.name()) && shape(one).equals(shape(other));
  }

  private static List<Object> shape(Facet facet) {
    return facet instanceof Relation relation
        ? List.of(relation.target(), relation.many())
        : facet instanceof StoredColumn column
            ? List.of(column.valueType(), column.leaf().graphQL())
            : List.of(
                ((Aggregate) facet).type().leaf().java(),
                ((Aggregate) facet).type().leaf().graphQL());
  }
}
