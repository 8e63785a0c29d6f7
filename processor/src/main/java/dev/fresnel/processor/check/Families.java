package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.FilterSortOptions;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.ProblemMessage;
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

  TypeModel read(
      JavaClass type, TypeModel.TypeHeader heading, FilterSortOptions filterSortOptions) {
    boolean union = type.has(Union.class);
    List<JavaClass> members = workspace.hierarchy.concrete(type);
    boolean stored = workspace.hierarchy.isStored(type);
    // Its members apply the guards; they count as used even if it has none yet.
    type.consumeAll(Guard.class);
    members.stream()
        .filter(member -> !member.has(GraphQLType.class))
        .forEach(
            member ->
                workspace.report.add(member.location(), ProblemMessage.NOT_A_MEMBER, member, type));
    if (type.has(Table.class)) {
      workspace.report.check(
          type.location(), () -> Tables.requireDistinctStoredNames(members, type.location()));
    }
    List<JavaMember> accessors = union ? List.of() : workspace.members.accessors(type);
    List<JavaMember> others = union ? List.of() : others(type);
    List<TypeModel.InterfaceField> fields =
        new ArrayList<>(
            workspace.report.mapValid(Units.visible(accessors), each -> accessor(type, each)));
    fields.addAll(
        workspace.report.mapValid(Units.visible(others), each -> shared(each, Optional.empty())));
    Set<String> declared =
        Stream.concat(accessors.stream(), others.stream())
            .map(JavaMember::name)
            .collect(Collectors.toSet());
    List<TableMemberModel> tableMembers =
        stored
            ? common(members).stream()
                .filter(tableMember -> union || declared.contains(tableMember.name()))
                .toList()
            : List.of();
    boolean node =
        stored && workspace.hierarchy.lineage(type).stream().anyMatch(each -> each.has(Node.class));
    List<ClassName> supertypes =
        workspace.hierarchy.families(type).stream().map(JavaClass::name).toList();
    return new TypeModel.AbstractModel(
        heading,
        union,
        supertypes,
        fields,
        workspace.hierarchy.members(type),
        stored,
        tableMembers,
        filterSortOptions,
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

  private TypeModel.InterfaceField accessor(JavaClass type, JavaMember method) {
    Columns.refuseRelation(method);
    return shared(
        method,
        Optional.of(
            workspace.types.map(
                method.type(), method, TypeMapper.Position.OUTPUT, type.name().packageName())));
  }

  private boolean declares(JavaClass source, JavaMember member) {
    return source.name().equals(member.location().type())
        || workspace.members.declared(source).stream()
            .anyMatch(each -> each.location().equals(member.location()));
  }

  private TypeModel.InterfaceField shared(JavaMember member, Optional<TypeRef> type) {
    return new TypeModel.InterfaceField(
        Hierarchy.name(member, member.name()),
        member.docs(),
        type,
        workspace.access.restriction(member),
        member.location());
  }

  /** The members of the first table that all others have too, with the same name and type. */
  private List<TableMemberModel> common(List<JavaClass> tables) {
    List<List<TableMemberModel>> all =
        tables.stream()
            .map(
                table ->
                    workspace
                        .unit(table.name())
                        .flatMap(ClassModel::storage)
                        .map(TableModel::tableMembers)
                        .orElse(List.of()))
            .toList();
    return all.get(0).stream()
        .filter(
            tableMember ->
                all.stream()
                    .allMatch(
                        others -> others.stream().anyMatch(other -> alike(tableMember, other))))
        .toList();
  }

  private static boolean alike(TableMemberModel one, TableMemberModel other) {
    return one.name().equals(other.name()) && shape(one).equals(shape(other));
  }

  private static List<Object> shape(TableMemberModel tableMember) {
    return tableMember instanceof RelationModel relation
        ? List.of(relation.target(), relation.many())
        : tableMember instanceof ColumnModel column
            ? List.of(column.valueType(), column.leaf().graphQL())
            : List.of(
                ((AggregateModel) tableMember).type().leaf().java(),
                ((AggregateModel) tableMember).type().leaf().graphQL());
  }
}
