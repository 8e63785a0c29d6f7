package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.DatabaseDefault;
import dev.fresnel.annotation.Federation;
import dev.fresnel.annotation.Hidden;
import dev.fresnel.annotation.Policy;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.input.ArgumentReader;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.ArgumentModel;
import dev.fresnel.processor.model.ColumnModel;
import dev.fresnel.processor.model.StoredRecord;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.JavaMember;
import dev.fresnel.processor.source.SourceLocation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Generates the input types of embedded and JSON records, and maps their fields to their parts. */
record RecordInputGenerator(
    ColumnReader columnReader,
    ArgumentReader argumentReader,
    WritePlanBuilder planBuilder,
    JavaClass table) {

  /**
   * Returns the type of the input field for a component that holds a record, or nothing if clients
   * can set none of its parts.
   *
   * @param whole whether the input describes a new record, and not the changes to one
   */
  Optional<TypeRef> inputType(ColumnModel holder, boolean whole) {
    StoredRecord record = holder.record().orElseThrow();
    boolean creates = whole || record.isList();
    List<WritePlan.GeneratedField> fields =
        settableParts(holder).stream().flatMap(part -> field(part, creates).stream()).toList();
    if (fields.isEmpty()) {
      return Optional.empty();
    }
    String id = record.graphQL() + (creates ? "CreateInput" : "UpdateInput");
    planBuilder.addInputType(
        id,
        creates
            ? "The values of a new `" + record.graphQL() + "`."
            : "Changes to a `" + record.graphQL() + "`. A field that is left out is kept.",
        fields,
        SourceLocation.of(record.type()));
    TypeRef type = new TypeRef.GeneratedRef(id, false);
    return Optional.of(record.isList() ? new TypeRef.ListRef(type, false) : type);
  }

  /** Maps an input field that has a field for each part that clients may set. */
  WritePlan.FieldMapping mapping(String field, ColumnModel holder, boolean sameRecord) {
    String id =
        planBuilder.addMapping(
            table.name() + " " + holder.name() + " " + sameRecord,
            table,
            () ->
                settableParts(holder).stream().map(part -> partMapping(part, sameRecord)).toList());
    return new WritePlan.RecordMapping(field, holder.name(), id, sameRecord);
  }

  /** The parts that a new record cannot do without, and that clients can send. */
  Stream<JavaMember> requiredParts(ColumnModel holder) {
    return settableParts(holder).stream().filter(RecordInputGenerator::isRequired);
  }

  /**
   * A policy of the record takes that record as its parent, so a write of the row cannot ask it.
   */
  void refusePolicy(ColumnModel holder, JavaMember part) {
    if (part.has(Policy.class)
        || columnReader.recordClass(holder.record().orElseThrow()).has(Policy.class)) {
      throw new CompileProblem(
          part.location(),
          ProblemMessage.NOT_WRITABLE,
          table + "." + part.name(),
          "a write cannot ask a policy inside a stored record. Mark it @ReadOnly, or put the policy on "
              + table
              + "."
              + holder.name().split("\\.", 2)[0]);
    }
  }

  private List<JavaMember> settableParts(ColumnModel holder) {
    List<JavaMember> parts =
        columnReader.parts(holder).stream()
            .filter(part -> !part.has(Hidden.class) && WritableColumns.isSettable(part))
            .toList();
    parts.forEach(part -> refusePolicy(holder, part));
    return parts;
  }

  private static boolean isRequired(JavaMember part) {
    return !part.type().unwrapped().nullable() && !part.consumeIfPresent(DatabaseDefault.class);
  }

  private Optional<WritePlan.GeneratedField> field(JavaMember part, boolean creates) {
    ColumnModel column = columnReader.of(table, part);
    ArgumentModel input = argumentReader.column(part, column, planBuilder.fromPackage());
    Optional<TypeRef> type =
        column.record().isPresent() ? inputType(column, creates) : Optional.of(input.type());
    return type.map(
        each ->
            WritePlan.GeneratedField.ofColumn(
                input,
                each.nullable(!(creates && isRequired(part))),
                creates,
                part.findAnnotation(Federation.Inaccessible.class)
                    .map(annotation -> part.location())));
  }

  private WritePlan.FieldMapping partMapping(JavaMember part, boolean sameRecord) {
    ColumnModel column = columnReader.of(table, part);
    String field = TypeHierarchy.graphQLName(part, StoredRecord.lastStep(part.name()));
    return column.record().isPresent()
        ? mapping(field, column, sameRecord)
        : new WritePlan.ColumnMapping(field, column.name(), WritePlan.ColumnUse.VALUE);
  }
}
