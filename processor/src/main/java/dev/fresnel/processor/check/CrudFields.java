package dev.fresnel.processor.check;

import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Crud;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.FieldOwner;
import dev.fresnel.processor.model.MutationModel;
import dev.fresnel.processor.model.SchemaRestriction;
import dev.fresnel.processor.model.TypeRef;
import dev.fresnel.processor.model.WriteKind;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.CompileProblem;
import dev.fresnel.processor.report.ProblemMessage;
import dev.fresnel.processor.source.AnnotationInfo;
import dev.fresnel.processor.source.Documentation;
import dev.fresnel.processor.source.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mutations that {@code @Crud} generates. */
record CrudFields(Planner planner, JavaClass table) {
  private static final FieldOwner MUTATION = new FieldOwner.RootOwner("Mutation", "");

  List<FieldModel> read() {
    Workspace workspace = planner.workspace();
    AnnotationInfo crud = table.consume(Crud.class).orElseThrow();
    if (Hierarchy.isAbstract(table)) {
      throw new CompileProblem(
          table.location(), ProblemMessage.WRONG_DECLARATION, crud, "an object type", table);
    }
    workspace.hierarchy.requireStored(table, crud, table.location());
    List<AnnotationInfo> broadcasts = table.consumeAll(Broadcast.class);
    List<Crud.Operation> generated = crud.constants("value", Crud.Operation.class);
    for (AnnotationInfo broadcast : broadcasts) {
      for (Crud.Operation on : broadcast.constants("on", Crud.Operation.class)) {
        if (!generated.contains(on)) {
          throw new CompileProblem(
              broadcast.location(),
              ProblemMessage.INVALID_VALUE,
              broadcast,
              "the @Crud has no " + on);
        }
      }
    }
    return generated.stream()
        .distinct()
        .flatMap(
            operation ->
                writing(operation).stream().map(writing -> field(operation, writing, broadcasts)))
        .toList();
  }

  /** None for an update where there is nothing but the key. */
  private Optional<MutationModel> writing(Crud.Operation operation) {
    if (operation == Crud.Operation.RESTORE) {
      planner.workspace().columns.requireSoftDelete(table, operation, table.location());
    }
    CrudInputs inputs = new CrudInputs(planner);
    boolean keyed = operation != Crud.Operation.CREATE && operation != Crud.Operation.UPSERT;
    List<WritePlan.GeneratedField> arguments =
        new ArrayList<>(keyed ? inputs.key(table, List.of(), table.location()) : List.of());
    List<WritePlan.FieldMapping> slots =
        new ArrayList<>(keyed ? inputs.keySlots(table, List.of()) : List.of());
    if (!keyed || operation == Crud.Operation.UPDATE) {
      CrudInputs.Made input =
          inputs.row(table, CrudInputs.Purpose.valueOf(operation.name()), Optional.empty());
      if (input.isEmpty() && keyed) {
        return Optional.empty();
      }
      if (!input.isEmpty()) {
        arguments.add(WritePlan.GeneratedField.of("input", "", input.type()));
        slots.add(new WritePlan.InnerObjectMapping("input", input.form(), false));
      }
    }
    return Optional.of(
        new MutationModel(
            WriteKind.of(operation),
            table.name(),
            planner.form(name(operation), table, () -> slots),
            Optional.empty(),
            Optional.empty(),
            arguments));
  }

  private String name(Crud.Operation operation) {
    return WriteKind.of(operation).verb() + Hierarchy.name(table);
  }

  private FieldModel field(
      Crud.Operation operation, MutationModel writing, List<AnnotationInfo> broadcasts) {
    Workspace workspace = planner.workspace();
    TypeRef row = new TypeRef.DeclaredRef(table.name(), Hierarchy.name(table), false);
    List<FieldModel.ResolverWrapper> layers =
        broadcasts.stream()
            .filter(
                annotation -> {
                  List<Crud.Operation> on = annotation.constants("on", Crud.Operation.class);
                  return on.isEmpty() || on.contains(operation);
                })
            .<FieldModel.ResolverWrapper>map(
                annotation ->
                    new FieldModel.BroadcastWrapper(
                        new Subscriptions(workspace).target(annotation, table.name())))
            .toList();
    String subject = " a `" + Hierarchy.name(table) + "`";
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
    // Nullable, so that one mutation's failure does not blank the results of those that were
    // committed before it.
    return new FieldModel(
        MUTATION,
        name(operation),
        MUTATION.name(),
        new Documentation(description, table.docs().deprecation()),
        List.of(),
        row.nullable(true),
        writing,
        workspace.access.typeGuards(table),
        layers,
        Optional.empty(),
        SchemaRestriction.NONE,
        List.of(),
        table.location());
  }
}
