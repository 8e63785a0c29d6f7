package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.stream.Stream;

/** Restricts a declaration to the schemas that all of its {@code @OnlyIn} annotations name. */
public record SchemaRestriction(List<List<ClassName>> restrictions) {
  public static final SchemaRestriction NONE = new SchemaRestriction(List.of());

  public boolean allows(ClassName root) {
    return restrictions.stream().allMatch(roots -> roots.contains(root));
  }

  public SchemaRestriction and(SchemaRestriction other) {
    return new SchemaRestriction(
        Stream.concat(restrictions.stream(), other.restrictions.stream()).toList());
  }

  public boolean allowsAllSchemas() {
    return restrictions.isEmpty();
  }
}
