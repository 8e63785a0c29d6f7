package dev.fresnel.processor.schema;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Leaf;
import dev.fresnel.processor.model.Offer;
import dev.fresnel.processor.model.Ref;
import dev.fresnel.processor.model.Relation;
import dev.fresnel.processor.model.Storage;
import dev.fresnel.processor.model.StoredColumn;
import dev.fresnel.processor.model.TypeModel;
import dev.fresnel.processor.source.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Which members of a type a schema's filters and sorts offer. */
final class Offers {

  /** One member; for an interface or union, what all its types have of it. */
  record Offered(String field, Facet facet, boolean nullable) {
    Optional<Leaf> leaf() {
      return Offers.type(facet).flatMap(Ref::findLeaf);
    }

    Site site() {
      return facet.exposure().site();
    }
  }

  /** A use of the members. */
  enum Use {
    SEARCH,
    SORT;

    boolean allows(Offer offer) {
      return this == SEARCH ? offer.searchable() : offer.sortable();
    }

    List<String> only(Offer offer) {
      return this == SEARCH ? offer.searchOnly() : offer.sortOnly();
    }
  }

  private final Draft draft;

  Offers(Draft draft) {
    this.draft = draft;
  }

  /** The members of some rows, and only those of a list if that is not empty. */
  List<Offered> of(ClassName rows, Use use, List<String> only) {
    List<TypeModel.OfObject> tables = tables(rows);
    TypeModel type = draft.contents.type(rows);
    List<Facet> candidates =
        type instanceof TypeModel.OfAbstract family ? family.facets() : facets(tables.get(0));
    List<Offered> offered = new ArrayList<>();
    for (Facet candidate : candidates) {
      List<Facet> each =
          tables.stream()
              .flatMap(
                  table ->
                      facets(table).stream()
                          .filter(
                              facet ->
                                  facet.name().equals(candidate.name())
                                      && isListed(facet, use.only(table.offer()))))
              .toList();
      boolean shared =
          each.size() == tables.size()
              && each.stream().map(facet -> facet.exposure().field()).distinct().count() == 1;
      if (shared
          && isListed(candidate, only)
          && isListed(candidate, use.only(offer(rows)))
          && each.stream().allMatch(facet -> isOffered(facet, use))) {
        offered.add(
            new Offered(
                each.get(0).exposure().field().orElseThrow(),
                each.get(0),
                each.stream().anyMatch(facet -> type(facet).filter(Ref::nullable).isPresent())));
      }
    }
    return offered;
  }

  /** Whether the runtime would take a name for a member, on offer or not. */
  boolean hasField(ClassName rows, String name) {
    return tables(rows).stream()
        .allMatch(
            table ->
                facets(table).stream()
                    .anyMatch(facet -> facet.exposure().field().equals(Optional.of(name))));
  }

  Offer offer(ClassName rows) {
    TypeModel type = draft.contents.type(rows);
    return type instanceof TypeModel.OfAbstract family
        ? family.offer()
        : ((TypeModel.OfObject) type).offer();
  }

  private List<TypeModel.OfObject> tables(ClassName rows) {
    TypeModel type = draft.contents.type(rows);
    return type instanceof TypeModel.OfAbstract family
        ? draft.contents.members(family)
        : List.of((TypeModel.OfObject) type);
  }

  private static List<Facet> facets(TypeModel.OfObject table) {
    return table.storage().map(Storage::facets).orElse(List.of());
  }

  private static boolean isListed(Facet facet, List<String> only) {
    return only.isEmpty() || only.contains(facet.name());
  }

  private boolean isOffered(Facet facet, Use use) {
    Facet.Exposure exposure = facet.exposure();
    if (exposure.field().isEmpty()
        || exposure.policed()
        || !exposure.presence().in(draft.contents.root())
        || !use.allows(exposure.offer())) {
      return false;
    }
    if (facet instanceof Relation relation) {
      return !relation.needsArguments()
          && !(relation.mixed() && relation.picks())
          && draft.contents.has(relation.target())
          && use.allows(offer(relation.target()));
    }
    Leaf leaf =
        type(facet)
            .flatMap(Ref::findLeaf)
            .map(each -> each instanceof Leaf.Id id ? id.of() : each)
            .orElseThrow();
    boolean allowed =
        leaf instanceof Leaf.Enumeration values
            ? use.allows(values.offer())
            : !(leaf instanceof Leaf.Custom custom) || use.allows(custom.offer());
    return allowed
        && (use == Use.SEARCH || !(facet instanceof StoredColumn column) || column.comparable());
  }

  private static Optional<Ref> type(Facet facet) {
    return facet instanceof StoredColumn column
        ? Optional.of(column.type())
        : facet instanceof Aggregate aggregate ? Optional.of(aggregate.type()) : Optional.empty();
  }
}
