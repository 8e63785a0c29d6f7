package dev.fresnel.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.stream.Stream;

/** The schemas that have something: those that every one of its {@code @OnlyIn} names. */
public record Presence(List<List<ClassName>> restrictions) {
  public static final Presence EVERYWHERE = new Presence(List.of());

  public boolean in(ClassName root) {
    return restrictions.stream().allMatch(roots -> roots.contains(root));
  }

  public Presence and(Presence other) {
    return new Presence(Stream.concat(restrictions.stream(), other.restrictions.stream()).toList());
  }

  public boolean everywhere() {
    return restrictions.isEmpty();
  }
}
