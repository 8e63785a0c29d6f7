package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Writable;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.column.RelationDeclarations;
import dev.fresnel.processor.check.input.ArgumentReader;
import dev.fresnel.processor.check.table.RelationReader;
import dev.fresnel.processor.check.type.MemberFinder;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.report.ProblemReport;
import dev.fresnel.processor.source.ClassLookup;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Generates the input type of a row for {@code @Crud}, from its columns and relations. */
public record CrudInputGenerator(
    ClassLookup classLookup,
    ProblemReport report,
    TypeHierarchy hierarchy,
    MemberFinder memberFinder,
    RelationDeclarations relationDeclarations,
    ColumnReader columnReader,
    RelationReader relationReader,
    ArgumentReader argumentReader,
    WritableColumns writableColumns,
    WritePlanBuilder planBuilder) {

  MappedInput row(
      JavaClass table, InputPurpose purpose, Optional<WritePlanBuilder.RelationTarget> through) {
    String verb =
        purpose == InputPurpose.KEYED_UPDATE
            ? "Update"
            : NamingRules.capitalized(NamingRules.fromConstant(purpose.name()));
    String name =
        through.map(RelationInputGenerator::namePrefix).orElse(TypeHierarchy.graphQLName(table))
            + verb
            + "Input";
    List<String> inherited =
        through.map(WritePlanBuilder.RelationTarget::childKey).orElse(List.of());
    List<MappedField> relations =
        relationDeclarations.methods(table).stream()
            .filter(method -> method.has(Writable.class) && !method.has(Hidden.class))
            .filter(
                method ->
                    Collections.disjoint(relationReader.of(table, method).ownerKey(), inherited))
            .flatMap(
                method ->
                    report
                        .attempt(
                            method.location(),
                            () -> relations().field(table, method, purpose == InputPurpose.CREATE))
                        .flatMap(each -> each)
                        .stream())
            .toList();
    Set<String> related =
        relationDeclarations.methods(table).stream()
            .filter(method -> method.has(Writable.class))
            .flatMap(method -> relationReader.of(table, method).ownerKey().stream())
            .collect(Collectors.toSet());
    List<MappedField> lines = new ArrayList<>();
    for (JavaMember component : memberFinder.components(table)) {
      if (!inherited.contains(component.name())) {
        columns()
            .field(table, component, purpose, related.contains(component.name()))
            .ifPresent(lines::add);
      }
    }
    lines.addAll(relations);
    through.flatMap(relations()::link).ifPresent(lines::add);
    return MappedInput.create(
        planBuilder,
        name,
        "The values to "
            + verb.toLowerCase(Locale.ROOT)
            + " a `"
            + TypeHierarchy.graphQLName(table)
            + "` with.",
        table,
        lines);
  }

  ColumnInputGenerator columns() {
    return new ColumnInputGenerator(columnReader, argumentReader, writableColumns, planBuilder);
  }

  private RelationInputGenerator relations() {
    return new RelationInputGenerator(
        classLookup,
        hierarchy,
        memberFinder,
        columnReader,
        relationReader,
        planBuilder,
        columns(),
        this::row);
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      ClassLookup classLookup,
      ProblemReport report,
      TypeHierarchy hierarchy,
      MemberFinder memberFinder,
      RelationDeclarations relationDeclarations,
      ColumnReader columnReader,
      RelationReader relationReader,
      ArgumentReader argumentReader,
      WritableColumns writableColumns) {
    CrudInputGenerator create(WritePlanBuilder planBuilder) {
      return new CrudInputGenerator(
          classLookup,
          report,
          hierarchy,
          memberFinder,
          relationDeclarations,
          columnReader,
          relationReader,
          argumentReader,
          writableColumns,
          planBuilder);
    }
  }
}
