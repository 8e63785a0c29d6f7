package dev.fresnel.processor.schema;

import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.WritePlan;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.report.Problem;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.source.Site;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The input types of generated mutations, as far as a schema uses them. */
final class WriteTypes {
  private final Draft draft;
  private final Map<String, WritePlan.Shape> shapes = new HashMap<>();

  WriteTypes(Draft draft) {
    this.draft = draft;
    draft
        .contents
        .shown()
        .forEach(
            unit ->
                unit.writes()
                    .shapes()
                    .forEach(
                        (name, shape) -> {
                          WritePlan.Shape twin = shapes.putIfAbsent(name, shape);
                          if (twin != null && !twin.site().equals(shape.site())) {
                            draft.report.add(
                                shape.site(),
                                Message.DUPLICATE_TYPE,
                                name,
                                "Fresnel, for the inputs of " + twin.site());
                          }
                        }));
  }

  List<Entry> entries(List<WritePlan.Entry> all, Site site) {
    Set<String> names = new HashSet<>();
    return present(all).stream()
        .map(
            each -> {
              if (!names.add(each.name())) {
                throw new Problem(
                    site,
                    Message.DUPLICATE_FIELD,
                    "A generated input",
                    "a field " + each.name(),
                    "Fresnel");
              }
              if (each.type().named() instanceof Ref.Generated generated) {
                use(generated.name());
              }
              Entry entry =
                  new Entry(
                      each.name(),
                      each.docs(),
                      List.of(),
                      draft.leaves.use(each.type(), site),
                      draft.subgraph.of(each));
              return each.column()
                  .map(
                      column ->
                          entry.withDefault(
                              new Defaults(draft.contents, column, column.fallback().orElseThrow())
                                  .literal()))
                  .orElse(entry);
            })
        .toList();
  }

  private List<WritePlan.Entry> present(List<WritePlan.Entry> all) {
    return all.stream()
        .filter(
            each ->
                each.presence().in(draft.contents.root())
                    && each.about().map(draft.contents::has).orElse(true))
        .toList();
  }

  private void use(String name) {
    WritePlan.Shape shape = shapes.get(name);
    if (shape != null) {
      draft.definitions.generate(
          name,
          "the inputs of " + shape.site(),
          shape.site(),
          () -> {
            draft.subgraph.checkInput(name, present(shape.entries()), shape.site());
            return Definition.of(
                Definition.Kind.INPUT,
                name,
                shape.description(),
                entries(shape.entries(), shape.site()));
          });
    }
  }
}
