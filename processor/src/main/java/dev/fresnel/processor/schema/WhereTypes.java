package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.report.Message;
import dev.fresnel.processor.sdl.Definition;
import dev.fresnel.processor.sdl.Entry;
import dev.fresnel.processor.source.Docs;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The input types of {@code where}. */
final class WhereTypes {
  private static final List<String> KEYWORDS = List.of("allOf", "anyOf", "not");

  private final Draft draft;

  WhereTypes(Draft draft) {
    this.draft = draft;
  }

  /** The filter of a type. */
  String of(ClassName rows) {
    return of(rows, draft.nameOf(rows), List.of(), Site.of(rows));
  }

  /** A filter of some members only, named after its field. */
  String of(ClassName rows, String stem, List<String> only, Site site) {
    String name = stem + "Where";
    return draft.definitions.generate(
        name,
        "filters on " + draft.nameOf(rows) + (only.isEmpty() ? "" : " by " + only),
        site,
        () -> {
          List<Entry> fields =
              draft.offers.of(rows, Offers.Use.SEARCH, only).stream()
                  .flatMap(each -> field(each).stream())
                  .toList();
          List<Entry> entries = new ArrayList<>(fields);
          if (draft.options.wrapped() && !fields.isEmpty()) {
            String inner =
                draft.definitions.generate(
                    name + "Fields",
                    "filters on " + stem,
                    site,
                    () ->
                        Definition.of(
                            Definition.Kind.INPUT,
                            name + "Fields",
                            "Tests of the fields of a `"
                                + draft.nameOf(rows)
                                + "`, all of which must hold.",
                            fields));
            entries = new ArrayList<>(List.of(Entry.of("field", inner, "Tests of fields.")));
          }
          entries.add(Entry.of("allOf", "[" + name + "!]", "All of these hold."));
          entries.add(Entry.of("anyOf", "[" + name + "!]", "At least one of these holds."));
          entries.add(Entry.of("not", name, "This does not hold."));
          return Definition.of(
              Definition.Kind.INPUT,
              name,
              "Conditions on a `" + draft.nameOf(rows) + "`, all of which must hold.",
              entries);
        });
  }

  private Optional<Entry> field(Offers.Offered offered) {
    if (!draft.options.wrapped() && KEYWORDS.contains(offered.field())) {
      draft.report.add(
          offered.site(), Message.KEYWORD_FIELD, offered.field(), "where", "@NotSearchable");
      return Optional.empty();
    }
    Optional<String> type =
        offered.facet() instanceof Relation relation
            ? Optional.of(relation(relation.target()))
            : draft.operators.of(
                offered.leaf().orElseThrow(),
                offered.facet() instanceof StoredColumn column && column.array(),
                offered.nullable(),
                offered.site());
    return type.map(
        each ->
            new Entry(
                offered.field(),
                offered.facet().exposure().docs().or(Docs.of("Tests `" + offered.field() + "`.")),
                List.of(),
                each,
                draft.subgraph.of(offered)));
  }

  private String relation(ClassName target) {
    String rows = draft.nameOf(target);
    return draft.definitions.generate(
        rows + "RelationWhere",
        "filters on relations to " + rows,
        Site.of(target),
        () ->
            Definition.of(
                Definition.Kind.INPUT,
                rows + "RelationWhere",
                "Conditions on the related `" + rows + "` rows, all of which must hold.",
                List.of(
                    Entry.of(
                        "where",
                        of(target),
                        "Only the rows that match are counted. Alone, it asks for at least one."),
                    Entry.of("count", draft.operators.count(), "Tests how many there are."),
                    Entry.of("exists", "Boolean", "Whether there is at least one."),
                    Entry.of("notExists", "Boolean", "Whether there is none."))));
  }
}
