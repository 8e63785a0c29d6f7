package dev.fresnel.processor.check;

import dev.fresnel.annotation.Broadcast;
import dev.fresnel.annotation.Crud;
import dev.fresnel.processor.model.Action;
import dev.fresnel.processor.model.FieldModel;
import dev.fresnel.processor.model.Home;
import dev.fresnel.processor.model.Presence;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.model.Writing;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.JavaClass;
import dev.fresnel.processor.source.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The mutations that {@code @Crud} generates. */
record CrudFields(Planner planner, JavaClass table) {
  private static final Home MUTATION = new Home.OfRoot("Mutation", "");

  List<FieldModel> read() {
    Workspace workspace = planner.workspace();
    Mark crud = table.take(Crud.class).orElseThrow();
    if (Hierarchy.isAbstract(table)) {
      throw new Problem(table.site(), Message.WRONG_DECLARATION, crud, "an object type", table);
    }
    workspace.hierarchy.requireStored(table, crud, table.site());
    List<Mark> broadcasts = table.takeAll(Broadcast.class);
    List<Crud.Operation> generated = crud.constants("value", Crud.Operation.class);
    for (Mark broadcast : broadcasts) {
      for (Crud.Operation on : broadcast.constants("on", Crud.Operation.class)) {
        if (!generated.contains(on)) {
          throw new Problem(
              broadcast.site(), Message.INVALID_VALUE, broadcast, "the @Crud has no " + on);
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
  private Optional<Writing> writing(Crud.Operation operation) {
    if (operation == Crud.Operation.RESTORE) {
      planner.workspace().columns.requireSoftDelete(table, operation, table.site());
    }
    CrudInputs inputs = new CrudInputs(planner);
    boolean keyed = operation != Crud.Operation.CREATE && operation != Crud.Operation.UPSERT;
    List<WritePlan.Entry> arguments =
        new ArrayList<>(keyed ? inputs.key(table, List.of(), table.site()) : List.of());
    List<WritePlan.Slot> slots =
        new ArrayList<>(keyed ? inputs.keySlots(table, List.of()) : List.of());
    if (!keyed || operation == Crud.Operation.UPDATE) {
      CrudInputs.Made input =
          inputs.row(table, CrudInputs.Purpose.valueOf(operation.name()), Optional.empty());
      if (input.isEmpty() && keyed) {
        return Optional.empty();
      }
      if (!input.isEmpty()) {
        arguments.add(WritePlan.Entry.of("input", "", input.type()));
        slots.add(new WritePlan.InnerSlot("input", input.form(), false));
      }
    }
    return Optional.of(
        new Writing(
            Action.of(operation),
            table.name(),
            planner.form(name(operation), table, () -> slots),
            Optional.empty(),
            Optional.empty(),
            arguments));
  }

  private String name(Crud.Operation operation) {
    return Action.of(operation).verb() + Hierarchy.name(table);
  }

  private FieldModel field(Crud.Operation operation, Writing writing, List<Mark> broadcasts) {
    Workspace workspace = planner.workspace();
    Ref row = new Ref.Declared(table.name(), Hierarchy.name(table), false);
    List<FieldModel.Layer> layers =
        broadcasts.stream()
            .filter(
                mark -> {
                  List<Crud.Operation> on = mark.constants("on", Crud.Operation.class);
                  return on.isEmpty() || on.contains(operation);
                })
            .<FieldModel.Layer>map(
                mark ->
                    new FieldModel.Broadcasting(
                        new Subscriptions(workspace).target(mark, table.name())))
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
        new Docs(description, table.docs().deprecation()),
        List.of(),
        row.nullable(true),
        writing,
        workspace.access.typeGuards(table),
        layers,
        Optional.empty(),
        Presence.EVERYWHERE,
        List.of(),
        table.site());
  }
}
