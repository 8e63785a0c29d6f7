package dev.fresnel.processor.emit;

import com.palantir.javapoet.NameAllocator;
import dev.fresnel.processor.model.Aggregate;
import dev.fresnel.processor.model.Facet;
import dev.fresnel.processor.model.Names;
import dev.fresnel.processor.model.Relation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The constants of one type's columns, relations and aggregates. */
final class MemberNames {
  private final Map<String, String> stems = new HashMap<>();
  private final Map<String, String> kinds = new HashMap<>();

  MemberNames(List<Facet> facets) {
    NameAllocator names = new NameAllocator();
    names.newName("ROWS");
    for (Facet facet : facets) {
      stems.put(facet.name(), names.newName(Names.constant(facet.name())));
      kinds.put(
          facet.name(),
          facet instanceof Relation
              ? "_RELATION"
              : facet instanceof Aggregate ? "_AGGREGATE" : "_COLUMN");
    }
  }

  /** In the resolver class, where a plain name could hide a type called, say, {@code URL}. */
  String internal(String member) {
    return stems.get(member) + kinds.get(member);
  }

  /** In the typed model. */
  String published(String member) {
    return Objects.requireNonNull(stems.get(member));
  }
}
