package dev.fresnel.processor.source;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A component, field, enum constant, method, constructor or parameter.
 *
 * @param accessor the method that reads a component; otherwise the name again
 */
public record JavaMember(
    String name,
    String accessor,
    JavaType type,
    List<JavaMember> parameters,
    Set<Trait> traits,
    List<Mark> marks,
    Docs docs,
    Site site)
    implements Declaration {

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /**
   * This member with the annotations, and if it has none the description, of one that it stands
   * for.
   */
  public JavaMember inheriting(Declaration other) {
    return new JavaMember(
        name,
        accessor,
        type,
        parameters,
        traits,
        Stream.concat(marks.stream(), other.marks().stream()).distinct().toList(),
        docs.or(other.docs()),
        site);
  }

  public JavaMember named(String other) {
    return new JavaMember(other, accessor, type, parameters, traits, marks, docs, site);
  }

  public JavaMember typed(JavaType other) {
    return new JavaMember(name, accessor, other, parameters, traits, marks, docs, site);
  }
}
