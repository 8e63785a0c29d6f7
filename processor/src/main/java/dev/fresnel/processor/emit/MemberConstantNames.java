package dev.fresnel.processor.emit;

import com.palantir.javapoet.NameAllocator;
import dev.fresnel.processor.model.AggregateModel;
import dev.fresnel.processor.model.ComputedModel;
import dev.fresnel.processor.model.NamingRules;
import dev.fresnel.processor.model.RelationModel;
import dev.fresnel.processor.model.TableMemberModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Names the constants that are generated for a type's columns, relations and aggregates. */
final class MemberConstantNames {
  private final Map<String, String> names = new HashMap<>();
  private final Map<String, String> suffixes = new HashMap<>();

  MemberConstantNames(List<TableMemberModel> members) {
    NameAllocator allocator = new NameAllocator();
    allocator.newName("ROWS");
    for (TableMemberModel member : members) {
      names.put(member.name(), allocator.newName(NamingRules.constant(member.name())));
      suffixes.put(
          member.name(),
          member instanceof RelationModel
              ? "_RELATION"
              : member instanceof AggregateModel
                  ? "_AGGREGATE"
                  : member instanceof ComputedModel ? "_COMPUTED" : "_COLUMN");
    }
  }

  /**
   * The name has a suffix, because a constant such as {@code URL} would hide a type of that name.
   */
  String inResolverClass(String member) {
    return inTypedModel(member) + suffixes.get(member);
  }

  String inTypedModel(String member) {
    return Objects.requireNonNull(names.get(member));
  }
}
