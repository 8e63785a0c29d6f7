package dev.fresnel.processor.emit;

import com.palantir.javapoet.NameAllocator;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The constants of one type's columns, relations and aggregates. */
final class MemberNames {
  private final Map<String, String> stems = new HashMap<>();
  private final Map<String, String> kinds = new HashMap<>();

  MemberNames(List<TableMemberModel> facets) {
    NameAllocator names = new NameAllocator();
    names.newName("ROWS");
    for (TableMemberModel facet : facets) {
      stems.put(facet.name(), names.newName(NamingRules.constant(facet.name())));
      kinds.put(
          facet.name(),
          facet instanceof RelationModel
              ? "_RELATION"
              : facet instanceof AggregateModel ? "_AGGREGATE" : "_COLUMN");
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
