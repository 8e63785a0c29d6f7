package dev.fresnel.processor.check.table;

import dev.fresnel.annotation.Link;
import dev.fresnel.annotation.SearchBy;
import dev.fresnel.annotation.SortBy;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.type.AccessChecker;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.check.type.TypeMapper;
import dev.fresnel.processor.model.FilterSortOptions;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.List;
import java.util.Optional;

/**
 * Reads {@code @Link} methods. In filters and sorts each is a to-one relation, which clients are
 * offered only if the method has {@code @SearchBy} or {@code @SortBy}.
 */
public record LinkReader(
    ClassLookup classLookup,
    TypeHierarchy hierarchy,
    AccessChecker accessChecker,
    MemberFinder memberFinder,
    TypeMapper typeMapper,
    ColumnReader columnReader) {

  /**
   * A link that has the Java name of a component is only a field, since members go by that name.
   */
  List<JavaMember> methods(JavaClass type) {
    return memberFinder.relationMethods(type).stream()
        .filter(each -> each.has(Link.class) && !columnReader.names(type).contains(each.name()))
        .toList();
  }

  public Optional<RelationModel> find(JavaClass type, String name) {
    return MemberFinder.named(methods(type), name).map(method -> of(type, method));
  }

  RelationModel of(JavaClass owner, JavaMember method) {
    TableMemberModel.Visibility own = accessChecker.visibility(owner, method);
    TypeRef.DeclaredRef record =
        resultType(
            owner,
            method,
            own.field().isPresent() ? TypeMapper.Position.OUTPUT : TypeMapper.Position.STORED);
    // Where clients cannot use the link, these stay unconsumed and are reported.
    boolean offered = own.field().isPresent() && !own.hasPolicy();
    Optional<AnnotationInfo> search =
        offered && own.filterSortOptions().searchable()
            ? method.consume(SearchBy.class)
            : Optional.empty();
    Optional<AnnotationInfo> sort =
        offered && own.filterSortOptions().sortable()
            ? method.consume(SortBy.class)
            : Optional.empty();
    if (sort.filter(annotation -> annotation.flag("random")).isPresent()) {
      throw new CompileProblem(
          method.location(), ProblemMessage.CONFLICT, "@SortBy(random = true)", "@Link");
    }
    FilterSortOptions options =
        new FilterSortOptions(
            search.isPresent(),
            sort.isPresent(),
            search.map(AnnotationInfo::strings).orElse(List.of()),
            sort.map(AnnotationInfo::strings).orElse(List.of()),
            List.of(),
            false);
    return new RelationModel(
        method.name(),
        record.type(),
        /* polymorphic= */ false,
        /* many= */ false,
        /* nullable= */ true,
        new RelationModel.LinkRowJoin(),
        List.of(),
        List.of(),
        /* needsArguments= */ false,
        new TableMemberModel.Visibility(
            own.field(),
            own.docs(),
            own.guards(),
            own.hasPolicy(),
            own.inaccessible(),
            own.restriction(),
            options,
            own.location()));
  }

  /** Checks the method's signature, and returns the type of the link table's record. */
  public TypeRef.DeclaredRef resultType(
      JavaClass owner, JavaMember method, TypeMapper.Position position) {
    method.consume(Link.class);
    hierarchy.requireStored(owner, "@Link", method.location());
    TypeRef type = typeMapper.rowsType(method, "@Link", position);
    if (!(type instanceof TypeRef.DeclaredRef row)
        || TypeHierarchy.isAbstract(classLookup.get(row.type()))
        || !method.parameters().isEmpty()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.INVALID_METHOD,
          "@Link",
          method.name(),
          "return the link table's record, and take no parameters");
    }
    if (!type.nullable()) {
      throw new CompileProblem(
          method.location(),
          ProblemMessage.MUST_BE_NULLABLE,
          method.name() + "()",
          "a row can be reached without the link");
    }
    return row;
  }
}
