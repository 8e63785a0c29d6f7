package dev.fresnel.processor.check.write;

import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Crud;
import dev.fresnel.processor.check.column.ColumnReader;
import dev.fresnel.processor.check.method.BroadcastTargetFinder;
import dev.fresnel.processor.check.type.AccessChecker;
import dev.fresnel.processor.check.type.TypeHierarchy;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.InvalidValueMessage;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Generates the mutation fields of a type with {@code @Crud}. */
public record CrudMutationGenerator(
    TypeHierarchy hierarchy,
    AccessChecker accessChecker,
    ColumnReader columnReader,
    BroadcastTargetFinder broadcastTargetFinder,
    CrudInputGenerator.Factory crudInputGeneratorFactory,
    WritePlanBuilder planBuilder,
    JavaClass table) {
  private static final FieldOwner MUTATION = new FieldOwner.RootOwner("Mutation", "");

  public List<FieldModel> read() {

    AnnotationInfo crud = table.consume(Crud.class).orElseThrow();
    if (TypeHierarchy.isAbstract(table)) {
      throw new CompileProblem(
          table.location(), ProblemMessage.WRONG_DECLARATION, crud, "an object type", table);
    }
    hierarchy.requireStored(table, crud, table.location());
    columnReader.requireKey(table, crud, table.location(), "keep the type read-only");
    List<AnnotationInfo> broadcasts = table.consumeAll(Broadcast.class);
    List<Crud.Operation> generated = crud.constants("value", Crud.Operation.class);
    for (AnnotationInfo broadcast : broadcasts) {
      for (Crud.Operation on : broadcast.constants("on", Crud.Operation.class)) {
        if (!generated.contains(on)) {
          throw new CompileProblem(
              broadcast.location(), InvalidValueMessage.BROADCAST_UNKNOWN_OPERATION, on);
        }
      }
    }
    return generated.stream()
        .distinct()
        .flatMap(
            operation ->
                mutation(operation).stream()
                    .map(mutation -> field(operation, mutation, broadcasts)))
        .toList();
  }

  /** Returns nothing for an update of a type that has no writable member besides its key. */
  private Optional<MutationModel> mutation(Crud.Operation operation) {
    if (operation == Crud.Operation.RESTORE) {
      columnReader.requireSoftDelete(table, operation, table.location());
    }
    CrudInputGenerator inputs = crudInputGeneratorFactory.create(planBuilder);
    boolean keyed = operation != Crud.Operation.CREATE && operation != Crud.Operation.UPSERT;
    List<WritePlan.GeneratedField> arguments =
        new ArrayList<>(
            keyed ? inputs.columns().key(table, List.of(), table.location()) : List.of());
    List<WritePlan.FieldMapping> slots =
        new ArrayList<>(keyed ? inputs.columns().keyMappings(table, List.of()) : List.of());
    if (!keyed || operation == Crud.Operation.UPDATE) {
      MappedInput input =
          inputs.row(table, InputPurpose.valueOf(operation.name()), Optional.empty());
      if (input.isEmpty() && keyed) {
        return Optional.empty();
      }
      if (!input.isEmpty()) {
        arguments.add(WritePlan.GeneratedField.of("input", "", input.type()));
        slots.add(new WritePlan.InnerObjectMapping("input", input.mapping(), false));
      }
    }
    return Optional.of(
        new MutationModel(
            WriteKind.of(operation),
            table.name(),
            planBuilder.addMapping(name(operation), table, () -> slots),
            Optional.empty(),
            Optional.empty(),
            false,
            arguments));
  }

  private String name(Crud.Operation operation) {
    return WriteKind.of(operation).verb() + TypeHierarchy.graphQLName(table);
  }

  private FieldModel field(
      Crud.Operation operation, MutationModel mutation, List<AnnotationInfo> broadcasts) {

    TypeRef row = new TypeRef.DeclaredRef(table.name(), TypeHierarchy.graphQLName(table), false);
    List<FieldModel.ResolverWrapper> wrappers =
        broadcasts.stream()
            .filter(
                annotation -> {
                  List<Crud.Operation> on = annotation.constants("on", Crud.Operation.class);
                  return on.isEmpty() || on.contains(operation);
                })
            .<FieldModel.ResolverWrapper>map(
                annotation ->
                    new FieldModel.BroadcastWrapper(
                        broadcastTargetFinder.target(annotation, table.name())))
            .toList();
    String subject = " a `" + TypeHierarchy.graphQLName(table) + "`";
    String description =
        switch (operation) {
          case CREATE -> "Creates" + subject + ".";
          case UPDATE ->
              "Changes" + subject + ". A field that is left out is kept, and null clears one.";
          case UPSERT -> "Changes" + subject + " that has the input's key, or else creates one.";
          case DELETE -> "Deletes" + subject + ".";
          case RESTORE -> "Brings back" + subject + " that was deleted.";
          case FORCE_DELETE -> "Deletes" + subject + " for good.";
        };
    // The result is nullable, so that a failing mutation does not discard the results of those
    // that were committed before it.
    return new FieldModel(
        MUTATION,
        name(operation),
        MUTATION.name(),
        new Documentation(description, table.docs().deprecation()),
        List.of(),
        row.nullable(true),
        mutation,
        accessChecker.typeGuards(table),
        wrappers,
        Optional.empty(),
        SchemaRestriction.NONE,
        List.of(),
        table.location());
  }

  /** Holds the collaborators that all instances share. */
  public record Factory(
      TypeHierarchy hierarchy,
      AccessChecker accessChecker,
      ColumnReader columnReader,
      BroadcastTargetFinder broadcastTargetFinder,
      CrudInputGenerator.Factory crudInputGeneratorFactory) {
    public CrudMutationGenerator create(WritePlanBuilder planBuilder, JavaClass table) {
      return new CrudMutationGenerator(
          hierarchy,
          accessChecker,
          columnReader,
          broadcastTargetFinder,
          crudInputGeneratorFactory,
          planBuilder,
          table);
    }
  }
}
