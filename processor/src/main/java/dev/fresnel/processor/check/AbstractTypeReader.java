package dev.fresnel.processor.check;

import com.palantir.javapoet.ClassName;
import dev.fresnel.annotation.GraphQLType;
import dev.fresnel.annotation.Guard;
import dev.fresnel.annotation.Interface;
import dev.fresnel.annotation.Node;
import dev.fresnel.annotation.Table;
import dev.fresnel.annotation.Union;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.StorageNames;
import dev.fresnel.processor.check.type.AccessChecker;
import dev.fresnel.processor.check.type.ClassModelLookup;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.DerivedValueModel;
import dev.fresnel.processor.model.FilterSortOptions;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TableModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an interface or union. */
record AbstractTypeReader(
    ProblemReport report,
    TypeHierarchy hierarchy,
    AccessChecker accessChecker,
    MemberFinder memberFinder,
    TypeMapper typeMapper,
    ClassModelLookup models) {

  TypeModel read(JavaClass type, TypeModel.TypeHeader header, FilterSortOptions filterSortOptions) {
    boolean union = type.has(Union.class);
    List<JavaClass> members = hierarchy.concreteTypes(type);
    boolean stored = hierarchy.isStored(type);
    // The implementing types apply the guards. Consume them here, in case there are no such
    // types yet.
    type.consumeAll(Guard.class);
    members.stream()
        .filter(member -> !member.has(GraphQLType.class))
        .forEach(
            member -> report.add(member.location(), ProblemMessage.NOT_A_MEMBER, member, type));
    if (type.has(Table.class)) {
      report.check(
          type.location(), () -> StorageNames.requireDistinctStoredNames(members, type.location()));
    }
    List<JavaMember> accessors = union ? List.of() : memberFinder.accessors(type);
    List<JavaMember> others = union ? List.of() : others(type);
    List<TypeModel.InterfaceField> fields =
        new ArrayList<>(
            report.mapValid(MemberFinder.visible(accessors), each -> accessor(type, each)));
    fields.addAll(
        report.mapValid(MemberFinder.visible(others), each -> shared(each, Optional.empty())));
    Set<String> declared =
        Stream.concat(accessors.stream(), others.stream())
            .map(JavaMember::name)
            .collect(Collectors.toSet());
    List<TableMemberModel> tableMembers =
        stored
            ? common(members).stream()
                .filter(tableMember -> union || declared.contains(tableMember.name()))
                .filter(tableMember -> !tableMember.takesArguments())
                .toList()
            : List.of();
    boolean node =
        stored
            && hierarchy.withAbstractSupertypes(type).stream()
                .anyMatch(each -> each.has(Node.class));
    List<ClassName> supertypes =
        hierarchy.abstractSupertypes(type).stream().map(JavaClass::name).toList();
    return new TypeModel.AbstractModel(
        header,
        union,
        supertypes,
        fields,
        hierarchy.possibleTypes(type),
        stored,
        tableMembers,
        filterSortOptions,
        node);
  }

  /** The relations, aggregates and field methods that an interface declares or inherits. */
  private List<JavaMember> others(JavaClass type) {
    List<JavaClass> interfaces =
        hierarchy.withAbstractSupertypes(type).stream()
            .filter(each -> each.has(Interface.class))
            .toList();
    return Stream.concat(
            memberFinder.relationMethods(type).stream(), memberFinder.fieldMethods(type).stream())
        .filter(member -> interfaces.stream().anyMatch(source -> declares(source, member)))
        .toList();
  }

  private TypeModel.InterfaceField accessor(JavaClass type, JavaMember method) {
    ColumnReader.refuseRelation(method);
    return shared(
        method,
        Optional.of(
            typeMapper.map(
                method.type(), method, TypeMapper.Position.OUTPUT, type.name().packageName())));
  }

  private boolean declares(JavaClass source, JavaMember member) {
    return source.name().equals(member.location().type())
        || memberFinder.relationMethods(source).stream()
            .anyMatch(each -> each.location().equals(member.location()));
  }

  private TypeModel.InterfaceField shared(JavaMember member, Optional<TypeRef> type) {
    return new TypeModel.InterfaceField(
        TypeHierarchy.graphQLName(member, member.name()),
        member.docs(),
        type,
        accessChecker.restriction(member),
        member.location());
  }

  /** The members of the first table that all others have too, with the same name and type. */
  private List<TableMemberModel> common(List<JavaClass> tables) {
    List<List<TableMemberModel>> all =
        tables.stream()
            .map(
                table ->
                    models
                        .find(table.name())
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
                ((DerivedValueModel) tableMember).type().leaf().java(),
                ((DerivedValueModel) tableMember).type().leaf().graphQL());
  }

  /** Holds the collaborators that all instances share. */
  record Factory(
      ProblemReport report,
      TypeHierarchy hierarchy,
      AccessChecker accessChecker,
      MemberFinder memberFinder,
      TypeMapper typeMapper) {
    AbstractTypeReader create(ClassModelLookup models) {
      return new AbstractTypeReader(
          report, hierarchy, accessChecker, memberFinder, typeMapper, models);
    }
  }
}
