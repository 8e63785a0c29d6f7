package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import dev.fresnel.processor.source.JavaType;
import java.util.List;
import java.util.Map;

/**
 * How the values of a type travel to other processes.
 *
 * @param records the parts of each record that is not stored, which may hold one another
 */
public record Carrying(Value root, Map<ClassName, List<Part>> records) {

  /** One type. */
  public sealed interface Value {}

  public record OfLeaf(Leaf leaf) implements Value {}

  public record OfList(Value element, boolean set) implements Value {}

  public record OfObject(ClassName type, boolean stored) implements Value {}

  public record OfFamily(List<OfObject> members) implements Value {}

  /** A component. */
  public record Part(String name, JavaType declared, Value value) {}
}
