package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.check.ModelReader;
import dev.fresnel.processor.model.ClassModel;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.RowQueryModel;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.report.ProblemReport;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists the object types that each interface and union of a schema can be. */
record PossibleTypeFinder(
    ModelReader modelReader,
    ProblemReport report,
    SchemaContents contents,
    ReachabilityChecker reachabilityChecker) {

  /** Returns the possible types, by the GraphQL name of the interface or union. */
  Map<String, List<SchemaModel.PossibleType>> find(List<FieldModel> fields) {
    Set<ClassName> inSql = new HashSet<>();
    fields.stream()
        .map(FieldModel::resolver)
        .forEach(
            each ->
                inSql.addAll(
                    each instanceof RowQueryModel rowQuery
                            && !(rowQuery.origin() instanceof RowQueryModel.ListMethod)
                        ? Set.of(rowQuery.rows())
                        : Set.of()));
    Map<String, List<SchemaModel.PossibleType>> families = new TreeMap<>();
    for (ClassModel classModel : contents.includedAndBacking()) {
      if (classModel.type().orElse(null) instanceof TypeModel.AbstractModel abstractType) {
        List<TypeModel.ObjectModel> members = contents.members(abstractType);
        for (TypeModel.ObjectModel member : members) {
          if (inSql.contains(classModel.source())
              && !abstractType.members().contains(member.header().source())) {
            report.add(
                member.header().location(),
                ProblemMessage.UNKNOWN_IMPLEMENTER,
                member.header().name(),
                abstractType.header().name(),
                "listed in SQL");
          }
        }
        families.put(
            abstractType.header().name(),
            members.stream()
                .map(member -> member(member, contents.has(classModel.source())))
                .toList());
      }
    }

    return families;
  }

  /** Describes possible types that only the runtime returns, so that no class test is needed. */
  List<SchemaModel.PossibleType> unmatched(Stream<TypeModel.ObjectModel> types) {
    return types.map(each -> member(each, false)).toList();
  }

  private SchemaModel.PossibleType member(TypeModel.ObjectModel type, boolean matched) {
    if (matched) {
      reachabilityChecker.check(type.header().source(), type.header().location());
    }
    return new SchemaModel.PossibleType(
        type.header().name(),
        type.header().source(),
        modelReader.supertypeCount(type.header().source()),
        matched);
  }
}
